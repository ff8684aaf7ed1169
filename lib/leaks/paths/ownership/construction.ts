import type * as TS from "typescript";
import { variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import {
  type Call,
  calleeName,
  implementationOf,
  isCall,
  receiverOf,
  withoutAwait,
} from "../../../types/syntax/calls.ts";
import { memberOf, someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { homeOf, isCatalogued } from "../../catalog/catalog.ts";
import { type Closable, closableOf } from "../../kinds/closable.ts";
import { someCall } from "../../kinds/closer-body.ts";
import { valueTypes } from "../../kinds/type-shape.ts";
import { isCloser, memberName } from "../../model/closers.ts";
import { isOwned, type Verdict } from "../../model/evidence.ts";
import { JOINING } from "../../model/vocabulary.ts";
import type { Project } from "../../model/project.ts";
import { needsNoOwner } from "./compiled/read.ts";

/** Who owns what `new` makes, where the catalog does not say. */
export function constructed(project: Project, call: TS.NewExpression, constructor: TS.Signature): Verdict {
  const type = constructor.getReturnType();
  const declaration = type.getSymbol()?.declarations?.[0];
  const closable = declaration && isCatalogued(homeOf(declaration)) ? undefined : closableOf(project, type);
  if (!closable) return [];
  if (registersItself(project, constructor) || wrapsBorrowed(project, call, closable)) return "borrowed";
  if (declaration && needsNoOwner(declaration, closable.kind)) return "borrowed";
  // `new Binder(connection);` is made to run by itself, for as long as what it was given.
  const runsByItself =
    closable.kind.inferred && !closable.demandsIt && ts.isExpressionStatement(call.parent) && !!call.arguments?.length;
  const evidence = closable.kind.closing?.onFailure ? "habit" : closable.isDoubtful || runsByItself ? "shape" : "new";
  return [{ kind: closable.kind, path: [], evidence }];
}

/** `manager.sessions.add(this)`: the manager that it was given owns it from the start. */
function registersItself(project: Project, { declaration }: TS.Signature): boolean {
  const constructor = declaration && implementationOf(declaration);
  const isGiven = (node: TS.Expression | undefined): boolean => {
    // `this.#world.tasks` is a registry of something else, while `this.tasks` is its own.
    if (node && ts.isPropertyAccessExpression(node))
      return isThis(memberOf(node.expression)?.object ?? node) || isGiven(node.expression);
    const variable = node && variableOf(project.checker, node);
    return variable !== undefined && constructor !== undefined && contains(constructor, variable);
  };
  const registers = (call: Call): boolean =>
    JOINING.test(calleeName(call) ?? "") &&
    call.arguments?.at(-1)?.kind === ts.SyntaxKind.ThisKeyword &&
    isGiven(receiverOf(call));
  return constructor !== undefined && someNode(constructor.body, (node) => isCall(node) && registers(node));
}

/** A view of something that is not ours, whose closer would close that thing. */
function wrapsBorrowed(project: Project, call: TS.NewExpression, { closer }: Closable): boolean {
  const { checker } = project;
  const body = closer && implementationOf(closer);
  const symbolOfValue = (node: TS.Node): TS.Symbol | undefined =>
    valueTypes(checker, checker.getTypeAtLocation(node))[0]?.getSymbol();
  return (body ? (call.arguments ?? []) : []).some((argument) => {
    const inner =
      ts.isIdentifier(argument) || ts.isPropertyAccessExpression(argument)
        ? closableOf(project, checker.getTypeAtLocation(argument))
        : undefined;
    if (!inner || !body || isAcquiredHere(project, argument)) return false;
    return someCall(project, body, (each) => {
      const receiver = isCloser(inner.kind, memberName(unwrap(each.expression)) ?? "") ? receiverOf(each) : undefined;
      return receiver !== undefined && symbolOfValue(receiver) === symbolOfValue(argument);
    });
  });
}

function isAcquiredHere(project: Project, value: TS.Expression): boolean {
  const declaration = variableOf(project.checker, value)?.parent;
  const isPlain =
    declaration && ts.isVariableDeclaration(declaration) && !(declaration.parent.flags & ts.NodeFlags.Using);
  const first = isPlain && declaration.initializer ? withoutAwait(declaration.initializer) : undefined;
  return first !== undefined && isCall(first) && first.end <= value.pos && isOwned(project.resultOf(first));
}
