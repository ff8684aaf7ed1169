import type * as TS from "typescript";
import { cachedBy } from "../../../lib/types/cache.ts";
import { ts } from "../../../lib/types/compiler.ts";
import { searchFor } from "../../../lib/types/syntax/by-kind.ts";
import { isWrapper, parseErrorsOf } from "../../../lib/types/syntax/nodes.ts";
import { isAssignment } from "../../../lib/types/syntax/scopes.ts";
import { loadSyntaxCheck } from "./estree-package.ts";

/** What the compiler's tree tells of the ESTree that it would be converted to. */
export interface Survey {
  /** The conversion would meet no syntax error. */
  readonly isSurelyValid: boolean;
  mayHold(type: string): boolean;
}

const { SyntaxKind } = ts;
const JSX = [SyntaxKind.JsxElement, SyntaxKind.JsxSelfClosingElement, SyntaxKind.JsxFragment];

/** Types of ESTree node that most files lack, with the compiler's nodes that they come from. */
const SOURCES: Partial<Record<string, readonly TS.SyntaxKind[]>> = {
  ClassBody: [SyntaxKind.ClassDeclaration, SyntaxKind.ClassExpression],
  TaggedTemplateExpression: [SyntaxKind.TaggedTemplateExpression],
  TryStatement: [SyntaxKind.TryStatement],
};

/** Tokens and these make up most of a tree, and none of them can be wrong once it is parsed. */
const BLAMELESS = new Set([
  SyntaxKind.AwaitExpression,
  SyntaxKind.Block,
  SyntaxKind.ConditionalExpression,
  SyntaxKind.ExpressionStatement,
  SyntaxKind.IfStatement,
  SyntaxKind.ImportSpecifier,
  SyntaxKind.JsxAttribute,
  SyntaxKind.JsxAttributes,
  SyntaxKind.JsxClosingElement,
  SyntaxKind.JsxExpression,
  SyntaxKind.LiteralType,
  SyntaxKind.NamedImports,
  SyntaxKind.ParenthesizedExpression,
  SyntaxKind.PropertyAccessExpression,
  SyntaxKind.ReturnStatement,
  SyntaxKind.UnionType,
]);

const judgedNodesIn = searchFor(
  Object.values(SyntaxKind)
    .filter((kind) => typeof kind === "number")
    .filter((kind) => kind > SyntaxKind.LastToken && !BLAMELESS.has(kind)),
);

const UNKNOWN: Survey = { isSurelyValid: false, mayHold: () => true };

export const surveyOf = cachedBy((file: TS.SourceFile): Survey => {
  const { check } = loadSyntaxCheck();
  if (!check || parseErrorsOf(file).length > 0) return UNKNOWN;
  const kinds = new Set<TS.SyntaxKind>();
  try {
    for (const node of judgedNodesIn(file)) {
      kinds.add(node.kind);
      check(node, node.parent, false);
      if (isJudgedInConversion(node)) return UNKNOWN;
    }
  } catch {
    return UNKNOWN;
  }
  const mayHold = (type: string): boolean =>
    (type.startsWith("JSX") ? JSX : SOURCES[type])?.some((kind) => kinds.has(kind)) ?? true;
  return { isSurelyValid: true, mayHold };
});

/** The syntax that the check cannot judge alone: `[a, ...b] = list`, an empty `<>`, and `function(): void` as a type. */
function isJudgedInConversion(
  node: TS.Node & { typeArguments?: readonly unknown[]; typeParameters?: readonly unknown[] },
): boolean {
  if (ts.isArrayLiteralExpression(node)) return isAssignedTo(node) && !node.elements.every(isPlainTarget);
  if (ts.isObjectLiteralExpression(node)) return isAssignedTo(node) && !node.properties.every(isPlainTarget);
  return node.typeArguments?.length === 0 || node.typeParameters?.length === 0 || ts.isJSDocFunctionType(node);
}

function isAssignedTo(node: TS.Expression): boolean {
  const { parent } = node;
  if (ts.isForInStatement(parent) || ts.isForOfStatement(parent)) return parent.initializer === node;
  return isAssignment(parent) ? parent.left === node : isWrapper(parent) && isAssignedTo(parent);
}

function isPlainTarget(node: TS.Node): boolean {
  if (ts.isPropertyAssignment(node)) return isPlainTarget(node.initializer);
  if (ts.isShorthandPropertyAssignment(node)) return !node.objectAssignmentInitializer;
  return ts.isIdentifier(node) || (ts.isPropertyAccessExpression(node) && !ts.isOptionalChain(node));
}
