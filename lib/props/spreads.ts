import type * as TS from "typescript";
import { annotatedTypeOf } from "../markup/annotated-type.ts";
import type { Attribute, Host, Spread } from "../markup/element.ts";
import { attributesOfObject } from "../markup/native.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { declarationOf, libraryOf } from "../types/origin.ts";
import { isConst, unwrap } from "../types/syntax.ts";
import { hasGenericKeys } from "./generics.ts";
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
    if (initializer) follow(initializer);
    else if (node && ts.isObjectLiteralExpression(node)) {
      for (const member of attributesOfObject(node)) {
        if (member.kind === "spread") pending.push(member.value);
        else contents.written.push(member);
      }
    } else if (node && branchesOf(node).length > 0) {
      contents.isConditional = true;
      follow(...branchesOf(node));
    } else if (reference) contents.others.push(reference);
    else contents.isOpaque ||= value.kind !== "literal";
  }
  return contents;
}

/** The object types that a spread value may have. `false` and `undefined` spread nothing. */
export function objectTypesOf(checker: TS.TypeChecker, type: TS.Type): TS.Type[] {
  const isObject = (each: TS.Type): boolean => tsutils.isObjectType(each) || each.isIntersection();
  return tsutils.unionConstituents(checker.getBaseConstraintOfType(type) ?? type).filter(isObject);
}

/** The keys of a spread value. */
export interface Keys {
  readonly members: readonly TS.Symbol[];
  /** `tsc` stops checking the names of attributes beside such a spread. */
  readonly isAnyOrGeneric: boolean;
}

export function keysOf(checker: TS.TypeChecker, { node, type: exactType }: Reference): Keys {
  const omitted = new Set<string | undefined>();
  const declared = node && annotatedTypeOf(checker, node, omitted);
  const mayBeNarrowed = !declared || declared.getNonNullableType().isUnion() || declared.flags & ts.TypeFlags.Unknown;
  const type = mayBeNarrowed ? exactType() : declared;
  return {
    members: objectTypesOf(checker, type)
      .flatMap(ownProperties)
      .filter(({ name }) => !omitted.has(name)),
    isAnyOrGeneric: tsutils.isTypeFlagSet(type, ts.TypeFlags.Any) || hasGenericKeys(type),
  };
}

/** The names that a spread copies: not methods of a class, nor its private members. */
export function ownProperties(type: TS.Type): TS.Symbol[] {
  return type.getProperties().filter(({ name, valueDeclaration: declaration }) => {
    if (/^(?:__@|__#|#)/.test(name)) return false;
    return !declaration || !ts.isClassElement(declaration) || ts.isPropertyDeclaration(declaration);
  });
}

export function isFromLibrary({ declarations }: TS.Symbol): boolean {
  return declarations?.some((declaration) => libraryOf(declaration) !== undefined) ?? false;
}

function withoutParentheses(node: TS.Expression): TS.Expression {
  const inner = unwrap(node);
  // An assertion on a literal leaves its keys as they are. On anything else it is the only word on them.
  return ts.isObjectLiteralExpression(inner) || (ts.isParenthesizedExpression(node) && node.expression === inner)
    ? inner
    : node;
}

function branchesOf(node: TS.Expression): TS.Expression[] {
  if (ts.isConditionalExpression(node)) return [node.whenFalse, node.whenTrue];
  if (!ts.isBinaryExpression(node)) return [];
  const { kind } = node.operatorToken;
  if (kind === ts.SyntaxKind.AmpersandAmpersandToken) return [node.right];
  return kind === ts.SyntaxKind.BarBarToken || kind === ts.SyntaxKind.QuestionQuestionToken
    ? [node.right, node.left]
    : [];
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
  const isLiteral = ts.isObjectLiteralExpression(value) || branchesOf(value).length > 0;
  if (!isLiteral || ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) return undefined;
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
