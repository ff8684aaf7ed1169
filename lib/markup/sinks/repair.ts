import type * as TS from "typescript";
import type { Edit } from "../../edits/text.ts";
import { ts } from "../../types/compiler.ts";
import { memberOf } from "../../types/syntax/nodes.ts";
import { rangeOf } from "../element.ts";
import { escapeFor } from "../strings/source.ts";
import type { SinkUse } from "./find.ts";
import { isConcatenation } from "./literal.ts";

type Part = string | TS.Expression;

/** `"<p>" + "</p>"` as one literal. */
export function joinLiterals(use: SinkUse): Edit[] | undefined {
  const parts = partsOf(use.markup);
  if (!parts?.every((part) => typeof part === "string")) return undefined;
  return [{ range: rangeOf(use.markup), text: literalLike(use.markup, parts.join("")) }];
}

/** `html("<p />")` as a tagged template. */
export function tagTemplate({ site, markup }: SinkUse): Edit[] | undefined {
  if (!ts.isCallExpression(site) || site.arguments.length > 1 || site.questionDotToken) return undefined;
  const parts = partsOf(markup);
  const outside = site.getText().replace(markup.getText(), "");
  if (!parts || hasComment(outside) || !parts.some((part) => typeof part === "string")) return undefined;
  const body = parts.map((part) => (typeof part === "string" ? inTemplate(part) : `\${${part.getText()}}`)).join("");
  return [{ range: [site.expression.end, site.end], text: `\`${body}\`` }];
}

/** One literal in which each spliced value is a `{name}`, bound for react-jsx-parser in its `bindings`. */
export function bindValues({ sink, site, markup }: SinkUse): Edit[] | undefined {
  const parts = partsOf(markup);
  if (!parts || sink.dialect.values !== "braces") return undefined;
  const bindings = new Map<string, string>();
  const pieces = parts.map((part) => {
    if (typeof part === "string") return part;
    const code = part.getText();
    return `\0${ts.isJsxAttribute(site) ? bind(bindings, part, code) : code}\0`;
  });
  const text = inBraces(pieces.join(""));
  if (text === undefined) return undefined;
  const literal = { range: rangeOf(markup), text: literalLike(markup, text) };
  if (!ts.isJsxAttribute(site)) return [literal];
  const members = [...bindings].map(([name, code]) => (name === code ? name : `${name}: ${code}`)).join(", ");
  const addition = addBindings(site, members, [...bindings.keys()]);
  return addition && [addition, literal];
}

/** Puts the values, which stand between NULs, in braces. Undefined unless each is a child or a whole attribute value. */
function inBraces(marked: string): string | undefined {
  const text = marked.replaceAll(/=(["'])\0([^\0]*)\0\1/g, (_, _quote, code: string) => `={${code}}`);
  let [result, place] = ["", ""];
  for (const [index, piece] of text.split("\0").entries()) {
    if (index % 2 === 0) place = (place + piece).replaceAll(/<[^<>]*>|\{[^{}]*\}/g, "");
    else if (/[<{]/.test(place)) return undefined;
    result += index % 2 === 0 ? piece : `{${piece}}`;
  }
  // Outside any element, the value is most likely markup itself.
  return /^\s*</.test(result) && />\s*$/.test(result) ? result : undefined;
}

function bind(bindings: Map<string, string>, node: TS.Expression, code: string): string {
  const own = ts.isIdentifier(node) ? node.text : memberOf(node)?.name;
  const base = own && /^[a-zA-Z]\w*$/.test(own) && own !== "class" && own !== "default" ? own : "value";
  let name = base;
  for (let count = 2; (bindings.get(name) ?? code) !== code; count++) name = `${base}${count}`;
  bindings.set(name, code);
  return name;
}

function addBindings(site: TS.JsxAttribute, members: string, names: string[]): Edit | undefined {
  const { properties } = site.parent;
  if (properties.some(ts.isJsxSpreadAttribute) || site.name.getText() !== "jsx") return undefined;
  const existing = properties.filter(ts.isJsxAttribute).find(({ name }) => name.getText() === "bindings");
  if (!existing) return { range: [site.getStart(), site.getStart()], text: `bindings={{ ${members} }} ` };
  const object = existing.initializer && ts.isJsxExpression(existing.initializer) && existing.initializer.expression;
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  if (object.properties.some(({ name }) => !name || names.includes(name.getText()))) return undefined;
  const inside = object.getStart() + 1;
  return { range: [inside, inside], text: ` ${members}${object.properties.length > 0 ? "," : " "}` };
}

/** The text and the values that make up a string. Undefined where rewriting it would lose a comment. */
function partsOf(markup: TS.Expression): Part[] | undefined {
  const parts: Part[] = [];
  const pending: Part[] = [markup];
  let between = "";
  let position = markup.getStart();
  const { text } = markup.getSourceFile();
  const keep = (node: TS.Node): void => {
    between += text.slice(position, node.getStart());
    position = node.end;
  };
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") parts.push(next);
    else if (ts.isParenthesizedExpression(next) && isText(next.expression)) pending.push(next.expression);
    else if (isConcatenation(next) && isText(next)) pending.push(next.right, next.left);
    else if (ts.isTemplateExpression(next)) {
      keep(next);
      const spans = next.templateSpans;
      between += spans.map(({ expression, literal }) => triviaBefore(expression) + triviaBefore(literal)).join("");
      parts.push(next.head.text, ...spans.flatMap(({ expression, literal }) => [valueOf(expression), literal.text]));
    } else {
      keep(next);
      parts.push(valueOf(next));
    }
  }
  return hasComment(between + text.slice(position, markup.end)) ? undefined : parts;
}

/** In `1 + 2 + "px"`, the first `+` adds. */
function isText(node: TS.Expression): boolean {
  let left = node;
  for (; isConcatenation(left); left = left.left) if (isText(left.right)) return true;
  return ts.isParenthesizedExpression(left)
    ? isText(left.expression)
    : ts.isStringLiteralLike(left) || ts.isTemplateExpression(left);
}

const valueOf = (node: TS.Expression): Part => (ts.isStringLiteralLike(node) ? node.text : node);
const triviaBefore = (node: TS.Node): string => node.getSourceFile().text.slice(node.pos, node.getStart());
const hasComment = (code: string): boolean => /\/[/*]/.test(code);
const inTemplate = (text: string, lineEnd = "\n"): string =>
  text
    .split("\n")
    .map((line) =>
      line
        .split("\t")
        .map((piece) => escapeFor("`", piece))
        .join("\t"),
    )
    .join(lineEnd);

/** `text` in the quotes that `markup` starts with. */
function literalLike(markup: TS.Expression, text: string): string {
  const written = markup.getText();
  const quote = /["'`]/.exec(written)?.[0] ?? '"';
  const body = quote === "`" ? inTemplate(text, /\r?\n/.exec(written)?.[0]) : escapeFor(quote, text);
  return quote + body + quote;
}
