import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { cachedBy, cachedPerChecker, remember } from "../../types/cache.ts";
import { ts } from "../../types/compiler.ts";
import { calleeName, isCall, statementsOf, wrapped } from "../../types/syntax/calls.ts";
import { isLogical, isNullish, valueOfProperty } from "../../types/syntax/expressions.ts";
import { isOutsideClosures, nameOf, someNode, unwrap, walk } from "../../types/syntax/nodes.ts";
import { contains, firstIndex, isAssignment } from "../../types/syntax/scopes.ts";
import { type Slot, isWriteTo, mayRead, slotOf } from "./slot.ts";

/** An assignment to `ca` that replaces certificates which nothing has read. */
export function overwriteFault(
  checker: TS.TypeChecker,
  write: TS.BinaryExpression,
): Finding<"overwritten" | "overwrittenInLoop"> | undefined {
  const slot = write.operatorToken.kind === ts.SyntaxKind.EqualsToken ? slotOf(checker, write) : undefined;
  if (!slot || !holdsCertificates(write.right) || mayRead(slot, write.right)) return undefined;
  const earlier = unreadValueBefore(slot, write.parent);
  if (earlier) {
    const line = earlier.getSourceFile().getLineAndCharacterOfPosition(earlier.getStart()).line + 1;
    return { node: write, messageId: "overwritten", data: { line: String(line) } };
  }
  return isRepeatedUnread(slot, write) ? { node: write, messageId: "overwrittenInLoop" } : undefined;
}

/** To start from nothing, or to clear the option, loses no certificate by mistake. */
function holdsCertificates(value: TS.Expression): boolean {
  const node = unwrap(value);
  return !isNullish(node) && nameOf(node) !== "" && !(ts.isArrayLiteralExpression(node) && node.elements.length === 0);
}

/** The value of an earlier statement of the same block. A write in a branch of its own is an override, and meant. */
function unreadValueBefore(slot: Slot, statement: TS.Node): TS.Expression | undefined {
  const siblings = (ts.isExpressionStatement(statement) && statementsOf(statement.parent)) || [];
  for (let index = firstIndex(siblings, ({ pos }) => pos >= statement.pos) - 1; index >= 0; index--) {
    const sibling = siblings[index];
    if (!sibling) break;
    if (slot.variable && contains(sibling, slot.variable))
      return [initialValueOf(slot)].find((value) => value && holdsCertificates(value));
    if (mayLeave(sibling) || mayRead(slot, sibling)) break;
    const last = within(sibling, (node) => isWriteTo(slot, node))
      .filter(isAssignment)
      .at(-1);
    if (last) return holdsCertificates(last.right) ? last.right : undefined;
  }
  return undefined;
}

/** The `ca` in the literal that the variable starts as. */
function initialValueOf({ variable, path }: Slot): TS.Expression | undefined {
  let value = variable && ts.isVariableDeclaration(variable.parent) ? variable.parent.initializer : undefined;
  for (const name of path) {
    const literal = value && unwrap(value);
    const property =
      literal && ts.isObjectLiteralExpression(literal)
        ? literal.properties.find((each) => nameOf(each.name) === name)
        : undefined;
    value = property && valueOfProperty(property);
  }
  return value;
}

/** Conditions that pick certificate files from a folder, where others pick one entry among many. */
const FILE_FILTER = /\b(existsSync|isFile|extname)\(|\bendsWith\(.\.|\\\.\(?(pem|crt)/;

function isRepeatedUnread(slot: Slot, write: TS.BinaryExpression): boolean {
  const loop = ts.findAncestor(write.parent, (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node));
  if (!loop || (slot.variable && contains(loop, slot.variable))) return false;
  const isOptional = isLogical(wrapped(write).parent) || ts.isConditionalExpression(wrapped(write).parent);
  return !isOptional && write.pos < runsEachTurnUntil(loop) && !isReadInLoop(slot, loop);
}

const readsByLoop = cachedPerChecker<TS.Node, Map<string, boolean>>(() => new Map());

/** The answer is the same for each write to one slot, so the loop is searched once for them all. */
function isReadInLoop(slot: Slot, loop: TS.Node): boolean {
  const { checker, root, path, variable, isShared } = slot;
  const key = JSON.stringify([root, variable?.pos, path, isShared]);
  return remember(readsByLoop(checker, loop), key, () => mayRead(slot, loop));
}

/** The offset up to which a loop's statements run for every item of its list. */
const runsEachTurnUntil = cachedBy((loop: TS.Node): number => {
  const body = repeatedBodyOf(loop);
  const stops = (node: TS.Node): boolean =>
    ts.isBreakStatement(node) || (ts.isReturnStatement(node) && !ts.isFunctionLike(loop));
  if (!body || someNode(body, stops, isOutsideClosures)) return -1;
  const picksOne = (node: TS.Node): boolean =>
    ts.isSwitchStatement(node) || (ts.isIfStatement(node) && !FILE_FILTER.test(node.expression.getText()));
  return within(body, picksOne)[0]?.pos ?? Infinity;
});

/** The body of a loop over a list. A loop that minds no length more often retries or reloads. */
function repeatedBodyOf(node: TS.Node): TS.Node | undefined {
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return ts.isForOfStatement(node) && node.awaitModifier ? undefined : node.statement;
  if (ts.isForStatement(node) || ts.isWhileStatement(node)) {
    const condition = ts.isForStatement(node) ? node.condition : node.expression;
    return /\.length\b/.test(condition?.getText() ?? "") ? node.statement : undefined;
  }
  const isCallback = isCall(node.parent) && /^(forEach|map)$/.test(calleeName(node.parent) ?? "");
  return isCallback && (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) ? node.body : undefined;
}

function mayLeave(statement: TS.Node): boolean {
  return someNode(
    statement,
    (node) => ts.isReturnStatement(node) || ts.isBreakOrContinueStatement(node),
    isOutsideClosures,
  );
}

/** The nodes that pass `test` and run when `root` does. */
function within(root: TS.Node, test: (node: TS.Node) => boolean): TS.Node[] {
  const found: TS.Node[] = [];
  walk(root, (node) => {
    if (test(node)) found.push(node);
    return isOutsideClosures(node);
  });
  return found;
}
