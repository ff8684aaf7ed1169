// The ways in which code says, by custom, that there is only one of something.
import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, type Call, calleeName, hasBody, isCall, wrapped } from "../../../types/syntax/calls.ts";
import { isStatic } from "../../../types/syntax/classes.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { isAssignment, namesWithin, writerOf } from "../../../types/syntax/scopes.ts";
import { frameworks, LIVES_WITH_THE_APP, ROOT_COMPONENT_FILE } from "../../catalog/lifetimes/frameworks.ts";
import { ENDS_THE_WHOLE, ENTRY_POINT, NAMES_THE_ONLY_ONE, RUNS_ONCE } from "../../model/vocabulary.ts";
import { nameAround } from "../../wording/quote.ts";
import { identityOf } from "./identities.ts";
import type { Identity } from "./mentions.ts";

export const MOUNT_METHODS = new Set(frameworks.flatMap(({ mountMethods = [] }) => mountMethods));

export function isRootByConvention(unit: TS.Node): boolean {
  const decorators = ts.isClassLike(unit) ? (ts.getDecorators(unit) ?? []) : [];
  if (decorators.some((each) => LIVES_WITH_THE_APP.test(each.getText()))) return true;
  return ROOT_COMPONENT_FILE.test(unit.getSourceFile().fileName) && identityOf(unit)?.isDefault === true;
}

/** A function that nothing in sight calls: a program's `main`, or a set-up that fills a variable of its module. */
export function isEntryPoint(unit: TS.Node, { file, name = "" }: Identity): boolean {
  const variables = file.statements.filter(ts.isVariableStatement).flatMap((each) => each.declarationList.declarations);
  const isFilled = (variable: TS.VariableDeclaration): boolean =>
    namesWithin(unit, nameOf(variable.name) ?? "").some((each) => isAssignment(writerOf(each) ?? each));
  return hasBody(unit) && (ENTRY_POINT.test(name) || (RUNS_ONCE.test(name) && variables.some(isFilled)));
}

export function isExported(unit: TS.Node, { file, name = "", isDefault }: Identity): boolean {
  const statement = ts.findAncestor(unit, ts.isStatement);
  return (
    isDefault ||
    !!statement?.getText().startsWith("export") ||
    namesWithin(file, name).some(
      ({ parent }) =>
        ts.isExportSpecifier(parent) ||
        /^(module\.)?exports\b/.test(ts.findAncestor(parent, ts.isStatement)?.getText() ?? ""),
    )
  );
}

/** `instance ??= new Registry()`, or the same behind an `if`. */
export function isKeptAsTheOnlyOne(creation: Call): boolean {
  const { parent } = wrapped(awaitOf(creation) ?? creation);
  if (!isAssignment(parent) || !NAMES_THE_ONLY_ONE.test(parent.left.getText())) return false;
  const method = ts.findAncestor(parent, ts.isClassElement);
  return !parent.left.getText().startsWith("this.") || (!!method && isStatic(method));
}

/** Whether a call is made by another teardown, or when the process or the page ends. */
export function isPartOfAnEnd(call: TS.Node): boolean {
  const isEnd = (node: TS.Node): boolean =>
    (hasBody(node) && ENDS_THE_WHOLE.test(nameAround(node) ?? "")) ||
    (isCall(node) &&
      node !== call &&
      ENDS_THE_WHOLE.test(
        node.arguments?.[0] && ts.isStringLiteralLike(node.arguments[0]) ? node.arguments[0].text : "",
      ));
  return ts.findAncestor(call, isEnd) !== undefined;
}

/** In the `providers` of an Angular module or application, where those of a component or a route come and go. */
export function isProvidedForTheApp(use: TS.Node): boolean {
  const list = ts.findAncestor(use, (node) => ts.isPropertyAssignment(node) && nameOf(node.name) === "providers");
  const taker = list?.parent.parent;
  return (
    !!taker &&
    (isCall(taker)
      ? /^(NgModule|bootstrapApplication)$/.test(calleeName(taker) ?? "")
      : ts.isVariableDeclaration(taker))
  );
}
