import type * as TS from "typescript";
import { definitionsOf } from "../../types/checker/definition.ts";
import { GLOBAL } from "../../types/checker/libraries.ts";
import { declarationOf } from "../../types/checker/symbols.ts";
import { ts } from "../../types/compiler.ts";
import { branchesOf } from "../../types/syntax/expressions.ts";
import { isConst, unwrap } from "../../types/syntax/nodes.ts";
import { packageExportOf } from "../packages.ts";
import type { Literal } from "../strings/source.ts";
import type { SinkUse } from "./find.ts";

type Flaw = "concatenated" | "spliced" | "computed" | "calledTag";

/** The one literal that an expression is, or that a constant holds. */
export function literalOf(checker: TS.TypeChecker, markup: TS.Expression): Literal | undefined {
  const value = constantValueOf(checker, markup);
  if (ts.isStringLiteralLike(value)) return value;
  if (!ts.isTaggedTemplateExpression(value) || ts.isTemplateExpression(value.template)) return undefined;
  const tag = packageExportOf(checker, value.tag);
  return tag?.module === GLOBAL && tag.name === "String.raw" ? value.template : undefined;
}

/** Why the markup is not one literal. */
export function flawOf({ semantics: { checker }, sink, site, markup }: SinkUse): Flaw | undefined {
  if (ts.isTaggedTemplateExpression(site)) return undefined;
  if (sink.isTag) return isTemplateStrings(checker, markup) ? undefined : "calledTag";
  if (literalOf(checker, markup)) return undefined;
  const value = constantValueOf(checker, markup);
  const isForRunTime = sink.dialect.name === "react-jsx-parser";
  for (const branch of isForRunTime && ts.isExpression(value) ? branchesOf(value) : [value]) {
    // Its markup is made for run time, and text that is only joined lets no value in.
    if (isForRunTime && joinsOnlyText(branch)) continue;
    if (isConcatenation(branch)) return "concatenated";
    if (ts.isTemplateExpression(branch)) return "spliced";
  }
  // A constant in a module that we cannot read may well hold a literal.
  const isUnresolved = ts.isIdentifier(value) && !declarationOf(checker, value);
  const isDeclaredLiteral = ts.isVariableDeclaration(value) && checker.getTypeAtLocation(value).isStringLiteral();
  return isForRunTime || isUnresolved || isDeclaredLiteral ? undefined : "computed";
}

export function isConcatenation(node: TS.Node): node is TS.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken;
}

function joinsOnlyText(node: TS.Node): boolean {
  let left = node;
  while (isConcatenation(left) && ts.isStringLiteralLike(left.right)) left = left.left;
  return ts.isStringLiteralLike(left);
}

function constantValueOf(checker: TS.TypeChecker, markup: TS.Expression): TS.Node {
  let value: TS.Node = markup;
  for (value of definitionsOf(checker, markup)) {
    if (ts.isVariableDeclaration(value) && !isConst(value)) break;
    if (ts.isPropertyDeclaration(value) && !(ts.getCombinedModifierFlags(value) & ts.ModifierFlags.Readonly)) break;
  }
  return value;
}

/** A wrapper hands its own first parameter, or all of its arguments, on to the tag. */
function isTemplateStrings(checker: TS.TypeChecker, markup: TS.Expression): boolean {
  const value = unwrap(ts.isSpreadElement(markup) ? markup.expression : markup);
  const type = checker.getTypeAtLocation(value);
  if (type.getProperty("raw") || (ts.isIdentifier(value) && value.text === "arguments")) return true;
  const declaration = declarationOf(checker, ts.isElementAccessExpression(value) ? value.expression : value);
  if (!declaration || !ts.isParameter(declaration) || declaration.parent.parameters[0] !== declaration) return false;
  if (type.flags & ts.TypeFlags.StringLike) return false;
  // In JavaScript, `(markup) => html(markup)` passes no values, as a tag would.
  const { dotDotDotToken, type: annotation, parent } = declaration;
  return dotDotDotToken !== undefined || annotation !== undefined || parent.parameters.length > 1;
}
