import type * as TS from "typescript";
import { cachedPerChecker } from "../../types/cache.ts";
import { referencesTo, variableOf } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import { callOf } from "../../types/syntax/calls.ts";
import { isConst, memberOf, nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { writerOf } from "../../types/syntax/scopes.ts";

const MAX_HOPS = 16;
const SHRINKS = /^(?:pop|shift|splice|delete|clear)$/;

/**
 * A text that is the same for two reads of one value, through constants and destructuring: `jars.length`, and the
 * `count` of `const count = jars?.length`. Undefined where two reads may differ.
 */
export function pathOf(checker: TS.TypeChecker, expression: TS.Expression, hops = 0): string | undefined {
  if (hops > MAX_HOPS) return undefined;
  const node = unwrap(expression);
  const pathInto = (object: TS.Expression | undefined, name: string | undefined): string | undefined => {
    const start = object && pathOf(checker, object, hops + 1);
    return start && name && `${start}.${name}`;
  };
  const member = memberOf(node);
  if (member) return pathInto(member.object, member.name);
  if (node.kind === ts.SyntaxKind.ThisKeyword) return "this";
  if (!ts.isIdentifier(node)) return undefined;
  const variable = variableOf(checker, node);
  if (!variable) return node.text;
  if (isChanged(checker, variable)) return undefined;

  const own = `${variable.text}@${variable.pos}`;
  const { parent: declaration } = variable;
  if (!ts.isBindingElement(declaration)) {
    const value = constantValueOf(checker, node);
    return (value && pathOf(checker, value, hops + 1)) ?? own;
  }
  const { parent: pattern, propertyName, initializer, dotDotDotToken } = declaration;
  if (initializer || dotDotDotToken || !ts.isObjectBindingPattern(pattern)) return own;
  const whole = ts.isVariableDeclaration(pattern.parent) ? pattern.parent.initializer : undefined;
  return pathInto(whole, nameOf(propertyName ?? variable)) ?? own;
}

/** The value of the constant of this file that `node` names. */
export function constantValueOf(checker: TS.TypeChecker, node: TS.Node): TS.Expression | undefined {
  const declaration = variableOf(checker, node)?.parent;
  return declaration && ts.isVariableDeclaration(declaration) && isConst(declaration)
    ? declaration.initializer
    : undefined;
}

/** Whether a variable or a member of it is written, or loses items. */
const isChanged = cachedPerChecker((checker, variable: TS.Identifier): boolean =>
  referencesTo(checker, variable).some((reference) => {
    let node: TS.Node = reference;
    while (memberOf(node.parent)?.object === node) node = node.parent;
    return writerOf(node) !== undefined || (callOf(node) !== undefined && SHRINKS.test(memberOf(node)?.name ?? ""));
  }),
);
