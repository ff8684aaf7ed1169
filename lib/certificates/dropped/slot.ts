import type * as TS from "typescript";
import { cachedPerChecker } from "../../types/cache.ts";
import { functionOf } from "../../types/checker/definition.ts";
import { referencesTo, variableOf } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import { callOf, isCall, wrapped } from "../../types/syntax/calls.ts";
import { memberOf, someNode, unwrap } from "../../types/syntax/nodes.ts";
import { containerOf, isAssignment } from "../../types/syntax/scopes.ts";
import { isThis } from "../../types/syntax/this-scope.ts";
import { apiOf } from "../apis.ts";

/** The place that an assignment writes to: `config.tls.ca` has the root `config` and the path `tls`, `ca`. */
export interface Slot {
  readonly checker: TS.TypeChecker;
  /** A variable's name, or `this`. */
  readonly root: string;
  readonly path: readonly string[];
  /** Where the root is declared, if that is in this file. */
  readonly variable: TS.Identifier | undefined;
  /** Other code may hold the object, and read it without naming the root. */
  readonly isShared: boolean;
}

/** Calls that are made to get at certificates, and read no options. */
const BYSTANDERS = /^(fs|path|url|os|buffer|global\.(Buffer|console|process|URL))\b/;

export function slotOf(checker: TS.TypeChecker, write: TS.BinaryExpression): Slot | undefined {
  const path: string[] = [];
  let root = unwrap(write.left);
  for (let member = memberOf(root); member; member = memberOf(root)) {
    path.unshift(member.name);
    root = unwrap(member.object);
  }
  if (!ts.isIdentifier(root) && !isThis(root)) return undefined;
  const variable = variableOf(checker, root);
  return {
    checker,
    root: root.getText(),
    path,
    variable,
    isShared: !variable || sharedFrom(checker, variable) < write.pos,
  };
}

/** The offset from which other code may hold the object in a variable. Only a literal starts out as nobody else's. */
const sharedFrom = cachedPerChecker((checker, variable: TS.Identifier): number => {
  const { parent } = variable;
  const isFresh =
    ts.isVariableDeclaration(parent) && parent.initializer && ts.isObjectLiteralExpression(unwrap(parent.initializer));
  if (!isFresh || ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export) return -1;
  const references = referencesTo(checker, variable);
  if (references.some((reference) => containerOf(reference) !== containerOf(variable))) return -1;
  return references.find((reference) => !isAssignmentTarget(reference))?.pos ?? Infinity;
});

function isAssignmentTarget(root: TS.Node): boolean {
  let node = wrapped(root);
  while (memberOf(node.parent)?.object === node) node = wrapped(node.parent);
  return isAssignment(node.parent) && node.parent.left === node;
}

/** How far the members after `root` follow the slot's path. */
function follow({ path }: Slot, root: TS.Node): { node: TS.Node; leavesPath: boolean; isWhole: boolean } {
  let node = wrapped(root);
  for (const name of path) {
    const member = memberOf(node.parent);
    if (member?.object !== node) return { node, leavesPath: false, isWhole: false };
    node = wrapped(node.parent);
    if (member.name !== name) return { node, leavesPath: true, isWhole: false };
  }
  return { node, leavesPath: false, isWhole: true };
}

function isRoot({ root }: Slot, node: TS.Node): boolean {
  if (isThis(node)) return root === "this";
  return (
    ts.isIdentifier(node) &&
    node.text === root &&
    !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node)
  );
}

/** Whether a node is a plain assignment to the slot. */
export function isWriteTo(slot: Slot, node: TS.Node): boolean {
  if (!isAssignment(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return false;
  const other = slotOf(slot.checker, node);
  return other?.root === slot.root && other.variable === slot.variable && other.path.join() === slot.path.join();
}

/** Whether running `code` may read the slot, or put another object in its root. */
export function mayRead(slot: Slot, code: TS.Node): boolean {
  return someNode(code, (node) =>
    isRoot(slot, node) ? touches(slot, node) : slot.isShared && runsOtherCode(slot, node),
  );
}

function touches(slot: Slot, root: TS.Node): boolean {
  const { node, leavesPath, isWhole } = follow(slot, root);
  if (leavesPath) return callOf(node) !== undefined;
  return !(isWhole && isAssignment(node.parent) && node.parent.left === node && isWriteTo(slot, node.parent));
}

function runsOtherCode(slot: Slot, node: TS.Node): boolean {
  if (ts.isAwaitExpression(node)) return !isCall(node.expression);
  if (!isCall(node)) return ts.isYieldExpression(node);
  const { checker } = slot;
  if (
    BYSTANDERS.test(apiOf(checker, node)) ||
    /^(toString|trim|endsWith|isFile)$/.test(memberOf(node.expression)?.name ?? "")
  )
    return false;
  // What works out a new value is taken to leave the old one alone, unless its own text says otherwise.
  const write = ts.findAncestor(node, (each) => isWriteTo(slot, each) || (ts.isStatement(each) && "quit"));
  return !write || /\bca\b/.test(functionOf(checker, node.expression)?.getText() ?? "");
}
