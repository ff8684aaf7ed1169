// The native compiler's kinds of node and their children, in the terms of our own compiler.
import type * as TS from "typescript";
import { remember } from "../cache.ts";
import { ts } from "../compiler.ts";

const { SyntaxKind } = ts;

/** Runs of kinds that are in the same order in both: the first and last native number, and our kind for the first. */
const RUNS = [
  [1, 1, SyntaxKind.EndOfFileToken],
  [8, 164, SyntaxKind.NumericLiteral],
  [167, 302, SyntaxKind.QualifiedName],
  [303, 306, SyntaxKind.PropertyAssignment],
] as const;

/** Our kind for each native one; `Unknown` where there is none. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- each number of a run is a kind
export const KINDS: readonly TS.SyntaxKind[] = Array.from({ length: 512 }, (_, native) => {
  const run = RUNS.find(([first, last]) => first <= native && native <= last);
  return run ? run[2] + native - run[0] : SyntaxKind.Unknown;
});

/** The children in the order of a row's mask. `mark` is a `?` or a `!`, and `-` is one that only the native tree has. */
const CHILDREN: Record<string, readonly (keyof typeof TS.SyntaxKind)[]> = {
  // Expressions
  expression: [
    "AwaitExpression",
    "ComputedPropertyName",
    "Decorator",
    "DeleteExpression",
    "ExpressionStatement",
    "ExternalModuleReference",
    "JsxSpreadAttribute",
    "NonNullExpression",
    "ParenthesizedExpression",
    "ReturnStatement",
    "SpreadAssignment",
    "SpreadElement",
    "ThrowStatement",
    "TypeOfExpression",
    "VoidExpression",
  ],
  operand: ["PrefixUnaryExpression", "PostfixUnaryExpression"],
  "- left - operatorToken right": ["BinaryExpression"],
  "condition questionToken whenTrue colonToken whenFalse": ["ConditionalExpression"],
  "asteriskToken expression": ["YieldExpression"],
  "expression type": ["AsExpression", "SatisfiesExpression"],
  "type expression": ["TypeAssertionExpression"],
  "expression questionDotToken name": ["PropertyAccessExpression"],
  "expression questionDotToken argumentExpression": ["ElementAccessExpression"],
  "expression questionDotToken typeArguments arguments": ["CallExpression"],
  "expression typeArguments arguments": ["NewExpression"],
  "expression typeArguments": ["ExpressionWithTypeArguments"],
  "tag questionDotToken typeArguments template": ["TaggedTemplateExpression"],
  "head templateSpans": ["TemplateExpression", "TemplateLiteralType"],
  "expression literal": ["TemplateSpan"],
  elements: [
    "ArrayBindingPattern",
    "ArrayLiteralExpression",
    "ImportAttributes",
    "NamedExports",
    "NamedImports",
    "ObjectBindingPattern",
    "TupleType",
  ],
  properties: ["ObjectLiteralExpression", "JsxAttributes"],
  "modifiers name mark - initializer": ["PropertyAssignment"],
  "modifiers name mark - equalsToken objectAssignmentInitializer": ["ShorthandPropertyAssignment"],
  name: ["MetaProperty", "NamespaceExport", "NamespaceImport"],

  // Statements
  statements: ["Block", "DefaultClause", "ModuleBlock"],
  "expression thenStatement elseStatement": ["IfStatement"],
  "statement expression": ["DoStatement"],
  "expression statement": ["WhileStatement", "WithStatement"],
  "initializer condition incrementor statement": ["ForStatement"],
  "awaitModifier initializer expression statement": ["ForInStatement", "ForOfStatement"],
  label: ["BreakStatement", "ContinueStatement"],
  "label statement": ["LabeledStatement"],
  "expression caseBlock": ["SwitchStatement"],
  clauses: ["CaseBlock"],
  "expression statements": ["CaseClause"],
  "tryBlock catchClause finallyBlock": ["TryStatement"],
  "variableDeclaration block": ["CatchClause"],

  // Declarations
  "modifiers declarationList": ["VariableStatement"],
  declarations: ["VariableDeclarationList"],
  "name exclamationToken type initializer": ["VariableDeclaration"],
  "dotDotDotToken propertyName name initializer": ["BindingElement"],
  "modifiers dotDotDotToken name questionToken type initializer": ["Parameter"],
  "modifiers asteriskToken name typeParameters parameters type body": ["FunctionDeclaration", "FunctionExpression"],
  "modifiers typeParameters parameters type equalsGreaterThanToken body": ["ArrowFunction"],
  "modifiers name typeParameters heritageClauses members": [
    "ClassDeclaration",
    "ClassExpression",
    "InterfaceDeclaration",
  ],
  "modifiers typeParameters parameters type body": ["Constructor"],
  "modifiers name typeParameters parameters type body": ["GetAccessor", "SetAccessor"],
  "modifiers asteriskToken name mark typeParameters parameters type body": ["MethodDeclaration"],
  "modifiers name mark type initializer": ["PropertyDeclaration", "PropertySignature"],
  "modifiers body": ["ClassStaticBlockDeclaration"],
  "modifiers name members": ["EnumDeclaration"],
  "name initializer": ["EnumMember", "JsxAttribute"],
  "modifiers name - body": ["ModuleDeclaration"],

  // Imports and exports
  "modifiers importClause moduleSpecifier attributes": ["ImportDeclaration"],
  "modifiers exportClause moduleSpecifier attributes": ["ExportDeclaration"],
  "modifiers name moduleReference": ["ImportEqualsDeclaration"],
  "modifiers - expression": ["ExportAssignment"],
  "modifiers name": ["NamespaceExportDeclaration"],
  "name namedBindings": ["ImportClause"],
  "propertyName name": ["ImportSpecifier", "ExportSpecifier"],
  "name value": ["ImportAttribute"],

  // Types
  type: ["OptionalType", "ParenthesizedType", "RestType", "TypeOperator"],
  types: ["HeritageClause", "IntersectionType", "UnionType"],
  "modifiers name typeParameters type": ["TypeAliasDeclaration"],
  "modifiers name constraint expression default": ["TypeParameter"],
  "typeName typeArguments": ["TypeReference"],
  "left right": ["QualifiedName"],
  "exprName typeArguments": ["TypeQuery"],
  "argument attributes qualifier typeArguments": ["ImportType"],
  "typeParameters parameters type": ["CallSignature", "ConstructSignature", "FunctionType"],
  "modifiers typeParameters parameters type": ["ConstructorType"],
  "modifiers name mark typeParameters parameters type": ["MethodSignature"],
  "modifiers parameters type": ["IndexSignature"],
  "assertsModifier parameterName type": ["TypePredicate"],
  "checkType extendsType trueType falseType": ["ConditionalType"],
  "readonlyToken typeParameter nameType questionToken type members": ["MappedType"],
  "dotDotDotToken name questionToken type": ["NamedTupleMember"],
  "objectType indexType": ["IndexedAccessType"],
  "type literal": ["TemplateLiteralTypeSpan"],
  typeParameter: ["InferType"],
  elementType: ["ArrayType"],
  literal: ["LiteralType"],
  members: ["TypeLiteral"],

  // JSX
  "openingElement children closingElement": ["JsxElement"],
  "openingFragment children closingFragment": ["JsxFragment"],
  "tagName typeArguments attributes": ["JsxOpeningElement", "JsxSelfClosingElement"],
  tagName: ["JsxClosingElement"],
  "namespace name": ["JsxNamespacedName"],
  "dotDotDotToken expression": ["JsxExpression"],
};

/** For each child's name, and each kind: its place in the mask, or -1. */
export const PLACES = new Map<string, Int8Array>();
for (const [names, kinds] of Object.entries(CHILDREN)) {
  for (const [place, written] of names.split(" ").entries()) {
    for (const name of written === "mark" ? ["questionToken", "exclamationToken"] : written === "-" ? [] : [written]) {
      const places = remember(PLACES, name, () => new Int8Array(SyntaxKind.Count).fill(-1));
      for (const kind of kinds) places[SyntaxKind[kind]] = place;
    }
  }
}
