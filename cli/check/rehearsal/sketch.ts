// Several rules listen to every JSX node or call, and read little more than its name. To convert a whole file for that
// costs more than all the rules do. So they are shown a sketch of each node, which has only those members.
import { AST_NODE_TYPES as Type } from "@typescript-eslint/types";
import type { TSESTree } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import { ts } from "../../../lib/types/compiler.ts";
import { searchFor } from "../../../lib/types/syntax/by-kind.ts";
import type { BareTree } from "./bare-tree.ts";
import { estreeTypeOf } from "./estree-types.ts";
import { only } from "./giving-up.ts";

const { SyntaxKind } = ts;

/** The types that can be sketched, with the compiler's nodes that they come from. */
const SOURCES: Partial<Record<string, readonly TS.SyntaxKind[]>> = {
  CallExpression: [SyntaxKind.CallExpression],
  JSXAttribute: [SyntaxKind.JsxAttribute],
  JSXExpressionContainer: [SyntaxKind.JsxExpression],
  JSXOpeningElement: [SyntaxKind.JsxOpeningElement, SyntaxKind.JsxSelfClosingElement],
  JSXText: [SyntaxKind.JsxText],
  TaggedTemplateExpression: [SyntaxKind.TaggedTemplateExpression],
};

export class NeedsConversion extends Error {}

function askForConversion(): never {
  throw new NeedsConversion();
}

/** A member that it lacks, or that is read on another kind of node than these, has the file converted after all. */
class Sketch {
  readonly #node: TS.Node;
  readonly #type: Type | undefined;

  constructor(node: TS.Node, type = estreeTypeOf(node)) {
    this.#node = node;
    this.#type = type;
  }

  static nodeOf(sketch: object): TS.Node {
    return #node in sketch ? sketch.#node : askForConversion();
  }

  #as<Kind extends TS.Node>(is: (node: TS.Node) => node is Kind): Kind {
    return is(this.#node) && this.#type !== Type.ChainExpression ? this.#node : askForConversion();
  }

  get type(): Type {
    return this.#type ?? askForConversion();
  }

  get range(): TSESTree.Range {
    const node = this.type === Type.JSXEmptyExpression ? askForConversion() : this.#node;
    return [ts.isJsxText(node) ? node.pos : node.getStart(), node.end];
  }

  get name(): Sketch | string {
    const node = this.#node;
    if (ts.isIdentifier(node)) return node.text;
    if (ts.isJsxAttribute(node) || ts.isJsxNamespacedName(node)) return nameInJsx(node.name);
    if (this.#type === Type.JSXOpeningElement) return nameInJsx(this.#as(ts.isJsxOpeningLikeElement).tagName);
    return this.#type === Type.JSXIdentifier ? "this" : askForConversion();
  }

  get attributes(): Sketch[] {
    return this.#as(ts.isJsxOpeningLikeElement).attributes.properties.map(partOf);
  }

  get value(): Sketch | string | number | boolean | null {
    const node = this.#node;
    if (ts.isJsxAttribute(node)) return node.initializer ? partOf(node.initializer) : null;
    if (ts.isNumericLiteral(node)) return Number(node.text);
    if (node.kind === SyntaxKind.NullKeyword) return null;
    if (node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword)
      return node.kind === SyntaxKind.TrueKeyword;
    // In an attribute, entities would have to be decoded.
    return ts.isJsxAttribute(node.parent) ? askForConversion() : this.#as(ts.isStringLiteral).text;
  }

  get expression(): Sketch {
    const container = this.#as(ts.isJsxExpression);
    return container.expression ? partOf(container.expression) : new Sketch(container, Type.JSXEmptyExpression);
  }

  get parent(): Sketch {
    return partOf(this.#as(ts.isJsxExpression).parent);
  }

  get callee(): Sketch {
    const { expression } = this.#as(ts.isCallExpression);
    // A chain has one node around all of its links.
    const isLink = ts.isOptionalChain(this.#node) && !ts.isParenthesizedExpression(expression);
    return isLink ? new Sketch(expression, estreeTypeOf(expression, true)) : partOf(expression);
  }

  get arguments(): Sketch[] {
    return this.#as(ts.isCallExpression).arguments.map(partOf);
  }

  get property(): Sketch {
    if (ts.isElementAccessExpression(this.#node))
      return partOf(this.#as(ts.isElementAccessExpression).argumentExpression);
    const { name } = this.#as(ts.isPropertyAccessExpression);
    return this.#type === Type.JSXMemberExpression ? nameInJsx(name) : partOf(name);
  }

  get left(): Sketch {
    return this.#type === Type.BinaryExpression ? partOf(this.#as(ts.isBinaryExpression).left) : askForConversion();
  }

  get tag(): Sketch {
    return partOf(this.#as(ts.isTaggedTemplateExpression).tag);
  }

  get quasi(): Sketch {
    return partOf(this.#as(ts.isTaggedTemplateExpression).template);
  }

  get quasis(): unknown[] {
    const template = this.#as(ts.isTemplateLiteral);
    const pieces = ts.isTemplateExpression(template)
      ? [template.head, ...template.templateSpans.map(({ literal }) => literal)]
      : [template];
    return pieces.map(({ rawText: raw }) => only({ value: only({ raw }) }));
  }
}
Object.setPrototypeOf(Sketch.prototype, new Proxy({}, { get: askForConversion }));

function partOf(node: TS.Node): Sketch {
  return ts.isParenthesizedExpression(node) ? partOf(node.expression) : new Sketch(node);
}

function nameInJsx(node: TS.Node): Sketch {
  if (ts.isJsxNamespacedName(node)) return new Sketch(node, Type.JSXNamespacedName);
  return new Sketch(node, ts.isPropertyAccessExpression(node) ? Type.JSXMemberExpression : Type.JSXIdentifier);
}

/** The file's nodes of these types. Undefined unless all of them can be sketched. */
export function sketchOf(file: TS.SourceFile, types: readonly string[]): BareTree | undefined {
  if (!types.every((type) => type in SOURCES)) return undefined;
  const sketches = searchFor(types.flatMap((type) => SOURCES[type] ?? []))(file).map(
    (node) => new Sketch(node, ts.isJsxOpeningLikeElement(node) ? Type.JSXOpeningElement : estreeTypeOf(node, true)),
  );
  return {
    // Each has some of the members of ESLint's node.
    nodes: sketches.filter(({ type }) => types.includes(type)) as unknown as TSESTree.Node[],
    holds: (outer, node) => Sketch.nodeOf(node).pos < Sketch.nodeOf(outer).end,
    tsNodeOf: (node) => Sketch.nodeOf(node),
  };
}
