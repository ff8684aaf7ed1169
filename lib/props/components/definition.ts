import type * as TS from "typescript";
import { rendererExportOf } from "../../markup/packages.ts";
import { cachedBy } from "../../types/cache.ts";
import { definitionsOf } from "../../types/checker/definition.ts";
import { returnsOf } from "../../types/checker/trace.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { type FunctionWithBody, hasBody } from "../../types/syntax/calls.ts";
import { ownMember } from "../../types/syntax/classes.ts";
import { isConst, nameOf, walk } from "../../types/syntax/nodes.ts";

export type Body = FunctionWithBody | TS.ClassLikeDeclaration;

/** What the source shows of a component. */
export interface Component {
  /** Undefined where it is declared without a body, or made by something that we do not know. */
  readonly body: Body | undefined;
  /** The declarations passed on the way to the body, on any of which `propTypes` may be set. */
  readonly holders: readonly TS.Node[];
  /** Where the trail ends: at the body, or at what hides it. */
  readonly end: TS.Node;
  /** It is wrapped in `memo`, with the default comparison. */
  readonly isMemo: boolean;
  /** A declaration on the way states its type. */
  readonly isAnnotated: boolean;
}

const MAX_WRAPPERS = 8;

/** Follows a tag, or a declaration, through aliases, `memo`, `forwardRef` and `Object.assign`. */
export function componentOf(checker: TS.TypeChecker, start: TS.Node): Component {
  const holders: TS.Node[] = [];
  let [isMemo, isAnnotated] = [false, false];
  let node = start;
  for (let wrappers = 0; wrappers < MAX_WRAPPERS; wrappers++) {
    for (node of definitionsOf(checker, node)) {
      if (!ts.isVariableDeclaration(node) && !ts.isFunctionDeclaration(node) && !ts.isClassLike(node)) continue;
      holders.push(node);
      isAnnotated ||= ts.isVariableDeclaration(node) && (node.type ?? ts.getJSDocType(node)) !== undefined;
      if (ts.isVariableDeclaration(node) && !isConst(node) && isAssignedAgain(node)) break;
    }
    if (isBody(node)) return { body: node, end: node, holders, isMemo, isAnnotated };
    if (!ts.isCallExpression(node)) break;
    const wrapper: string | undefined = rendererExportOf(checker, node.expression)?.name;
    if (wrapper !== "memo" && wrapper !== "forwardRef" && node.expression.getText() !== "Object.assign") break;
    isMemo ||= wrapper === "memo" && node.arguments.length === 1;
    isAnnotated ||= node.typeArguments !== undefined;
    node = node.arguments[0] ?? node;
  }
  return { body: undefined, end: node, holders, isMemo, isAnnotated };
}

/** The value of a static member such as `propTypes`, be it declared in a class or assigned later. */
export function staticOf({ holders }: Component, name: string): TS.Node | undefined {
  for (const holder of holders) {
    const member = ts.isClassLike(holder) ? ownMember(holder, name) : undefined;
    if (member && ts.isGetAccessor(member)) return returnsOf(member)[0] ?? member;
    if (member) return ts.isPropertyDeclaration(member) ? member.initializer : member;

    const { parent } = ts.isVariableDeclaration(holder) ? holder.parent.parent : holder;
    const target = `${nameOf((holder as TS.NamedDeclaration).name) ?? ""}.${name}`;
    const assigned = assignmentsIn(parent).get(target);
    if (assigned) return assigned;
  }
  return undefined;
}

function isBody(node: TS.Node): node is Body {
  if (!ts.isClassLike(node)) return hasBody(node) && !ts.isAccessor(node);
  return !tsutils.isModifierFlagSet(node, ts.ModifierFlags.Ambient) && !node.getSourceFile().isDeclarationFile;
}

function isAssignedAgain(declaration: TS.VariableDeclaration): boolean {
  return assignmentsIn(declaration.getSourceFile()).has(declaration.name.getText());
}

/** The value of each assignment under a node, by the text of its target. */
const assignmentsIn = cachedBy((root: TS.Node) => {
  const assignments = new Map<string, TS.Expression>();
  walk(root, (node) => {
    if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return true;
    assignments.set(node.left.getText(), node.right);
    return true;
  });
  return assignments;
});
