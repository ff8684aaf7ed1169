import type * as TS from "typescript";
import type { Attribute, Host, Spread } from "../../markup/element.ts";
import { attributesOfObject } from "../../markup/native.ts";
import { definitionOf } from "../../types/checker/definition.ts";
import { declarationOf } from "../../types/checker/symbols.ts";
import { ts } from "../../types/compiler.ts";
import { isLogical } from "../../types/syntax/expressions.ts";
import { isConst, unwrap } from "../../types/syntax/nodes.ts";
import { readsIn, type Reference, referenceOf } from "./references.ts";

/** What a spread passes. */
interface Contents {
  /** The members of the objects that were written for this element alone. */
  readonly written: Attribute[];
  /** The values that serve other ends too. */
  readonly others: Reference[];
  /** Something in it cannot be looked into. */
  isOpaque: boolean;
  /** It chooses between several values. */
  isConditional: boolean;
}

const VERSION_TEST = /(?:version|major)[^<>=!&|]{0,40}(?:[<>]=?|[!=]==?|\.startsWith\()\s*["']?\d/i;

export function contentsOf(spread: Spread, host: Host): Contents {
  const contents: Contents = { written: [], others: [], isOpaque: false, isConditional: false };
  const { checker } = host.semantics;
  const pending = [spread.value];
  const seen = new Set<TS.Node>();
  const follow = (...nodes: TS.Expression[]): void =>
    void pending.push(...nodes.map((node) => ({ kind: "code", node }) as const));
  for (let value = pending.pop(); value; value = pending.pop()) {
    const reference = referenceOf(host, value);
    const node = value.kind === "code" ? withoutParentheses(value.node) : undefined;
    const declaration =
      node && ts.isIdentifier(node)
        ? declarationOf(checker, node)
        : value.kind === "name"
          ? reference?.node
          : undefined;
    const initializer = declaration && !seen.has(declaration) ? soleUseOf(checker, declaration, host, node) : undefined;
    if (declaration) seen.add(declaration);
    const choice = node && choiceOf(node);
    if (initializer) follow(initializer);
    else if (node && ts.isObjectLiteralExpression(node)) {
      for (const member of attributesOfObject(node)) {
        if (member.kind === "spread") pending.push(member.value);
        else contents.written.push(member);
      }
    } else if (choice) {
      contents.isConditional = true;
      if (testsVersion(checker, choice.test)) contents.isOpaque = true;
      else follow(...choice.branches);
    } else if (reference) contents.others.push(reference);
    else contents.isOpaque ||= value.kind !== "literal";
  }
  return contents;
}

function withoutParentheses(node: TS.Expression): TS.Expression {
  const inner = unwrap(node);
  let outer = node;
  while (ts.isParenthesizedExpression(outer)) outer = outer.expression;
  // An assertion on a literal leaves its keys as they are, unless it says `any`. On anything else it is the only word on them.
  return ts.isObjectLiteralExpression(inner) && !(ts.isAsExpression(outer) && isAny(outer.type)) ? inner : outer;
}

const isAny = (type: TS.TypeNode | undefined): boolean => type?.kind === ts.SyntaxKind.AnyKeyword;

function choiceOf(node: TS.Expression): { test: TS.Expression; branches: TS.Expression[] } | undefined {
  if (ts.isConditionalExpression(node)) return { test: node.condition, branches: [node.whenFalse, node.whenTrue] };
  if (!isLogical(node)) return undefined;
  const isGuard = node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return { test: node.left, branches: isGuard ? [node.right] : [node.right, node.left] };
}

/** `major >= 7 ? { slots } : { components }` serves several versions of a library, and we see the props of one. */
function testsVersion(checker: TS.TypeChecker, test: TS.Expression): boolean {
  const condition = ts.isIdentifier(test) ? definitionOf(checker, test) : test;
  return ts.isExpression(condition) && VERSION_TEST.test(condition.getText());
}

/** The value of a constant that nothing reads but `use`, or spreads into elements of the same tag. */
function soleUseOf(
  checker: TS.TypeChecker,
  node: TS.Node,
  { site }: Host,
  use: TS.Node | undefined,
): TS.Expression | undefined {
  if (!ts.isVariableDeclaration(node) || !node.initializer || !isConst(node) || !ts.isIdentifier(node.name))
    return undefined;
  const value = withoutParentheses(node.initializer);
  const isLiteral = ts.isObjectLiteralExpression(value) || choiceOf(value) !== undefined;
  if (!isLiteral || isAny(node.type) || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) return undefined;
  if (node.getSourceFile() !== site.getSourceFile()) return undefined;
  const tag = use && spreadTargetOf(use);
  const isSole = (readsIn(node.parent.parent.parent).get(node.name.text) ?? []).every(
    (read) =>
      read === use || declarationOf(checker, read) !== node || (tag !== undefined && spreadTargetOf(read) === tag),
  );
  return isSole ? value : undefined;
}

function spreadTargetOf({ parent }: TS.Node): string | undefined {
  return ts.isJsxSpreadAttribute(parent) ? parent.parent.parent.tagName.getText() : undefined;
}
