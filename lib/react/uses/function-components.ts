import type * as TS from "typescript";
import { referencesTo } from "../../types/checker/references.ts";
import { returnsOf } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { type FunctionWithBody, hasBody, wrapped } from "../../types/syntax/calls.ts";
import { branchesOf, isUndefined } from "../../types/syntax/expressions.ts";
import { memberOf, nameOf } from "../../types/syntax/nodes.ts";
import { functionNameOf, isFunctionComponent, isRenderMethod } from "../components.ts";
import { SYNTAX } from "../features.ts";
import { rendersWithReact } from "../renderer.ts";
import type { Search } from "./use.ts";

/** Finds what a component takes and returns: `ref` among its props, and `undefined` as its result. */
export function findInComponent({ semantics, checker, isLacking, found }: Search, node: TS.Node): void {
  const { refAsProp, undefinedResult } = SYNTAX;
  if (!hasBody(node) || !rendersWithReact(semantics)) return;
  const ref = isLacking(refAsProp) ? refPropOf(checker, node) : undefined;
  if (ref && isFunctionComponent(checker, node)) found({ node: ref, feature: refAsProp });
  const results = isLacking(undefinedResult) ? undefinedResultsOf(node) : [];
  if (results.length > 0 && (isRenderMethod(checker, node) || isFunctionComponent(checker, node))) {
    for (const result of results) found({ node: result, feature: undefinedResult });
  }
}

/** The first place where a component reads `ref` from its props. */
export function refPropOf(checker: TS.TypeChecker, { parameters, body }: FunctionWithBody): TS.Node | undefined {
  const props = parameters[0]?.name;
  if (!props || !ts.isIdentifier(props)) return props && refIn(props);
  if (!/\.ref\b|\bref\s*[:,}]/.test(body.getText())) return undefined;
  for (const reference of referencesTo(checker, props)) {
    const { parent } = wrapped(reference);
    if (memberOf(parent)?.name === "ref") return parent;
    const ref = ts.isVariableDeclaration(parent) ? refIn(parent.name) : undefined;
    if (ref) return ref;
  }
  return undefined;
}

function refIn(pattern: TS.BindingName): TS.Node | undefined {
  if (!ts.isObjectBindingPattern(pattern)) return undefined;
  return pattern.elements.map(({ propertyName, name }) => propertyName ?? name).find((key) => nameOf(key) === "ref");
}

function undefinedResultsOf(render: FunctionWithBody): TS.Node[] {
  const returned = returnsOf(render);
  const results = returned.flatMap<TS.Node>((each) =>
    ts.isReturnStatement(each) ? [each] : branchesOf(each).filter(isUndefined),
  );
  // With more returns than one, the conditions may cover every case between them.
  const last = ts.isBlock(render.body) && returned.length === 1 ? render.body.statements.at(-1) : undefined;
  const name = functionNameOf(render) ?? render.name;
  const fallsOffTheEnd =
    last && ts.isIfStatement(last) && !last.elseStatement && returned.every((each) => each.pos >= last.pos);
  return fallsOffTheEnd && name ? [...results, name] : results;
}
