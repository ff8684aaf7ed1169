import { cachedBy, remember } from "../../types/cache.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import type { Semantics } from "../../types/semantics.ts";
import { type Child, type Element, type Host, rangeOf } from "../element.ts";
import type { Container } from "../nested.ts";
import { readTokens } from "./content.ts";
import { Cursor, type OpeningTag, type TextRun } from "./cursor.ts";
import { type Fault, MAX_LENGTH } from "./faults.ts";
import type { SinkUse } from "../sinks/find.ts";
import { literalOf } from "../sinks/literal.ts";
import { nest } from "./nesting.ts";
import { settlePairs } from "./pairing.ts";
import { checkForSolid } from "./solid.ts";
import { isVoidTag } from "./void-tags.ts";
import { type Literal, type Source, decodeLiteral } from "./source.ts";

/** A parsed JSX string. One over a limit has that fault and nothing else. */
export interface JsxString {
  readonly host: Host & Required<Pick<Host, "dialect">>;
  readonly roots: readonly Child[];
  /** Every element, in the order written. */
  readonly elements: readonly Element[];
  readonly faults: readonly Fault[];
  /** The braces that hold JSX. */
  readonly containers: readonly Container[];
  readonly text?: { readonly source: Source; readonly runs: readonly TextRun[] };
}

const stringsIn = cachedBy<Semantics, Map<Literal, JsxString>>(() => new Map());

/** The markup that is given to a sink, if it is one literal in the linted file. */
export function jsxStringOf(use: SinkUse): JsxString | undefined {
  const { checker, sourceFile } = use.semantics;
  const isTemplate = ts.isTaggedTemplateExpression(use.site);
  if (use.sink.isTag !== isTemplate) return undefined;
  const literal = isTemplate ? use.site.template : literalOf(checker, use.markup);
  if (literal?.getSourceFile() !== sourceFile) return undefined;
  return remember(stringsIn(use.semantics), literal, () => parse(use, literal));
}

function parse({ semantics, site, sink: { dialect, renderer } }: SinkUse, literal: Literal): JsxString {
  const nothing = { host: { semantics, site, dialect, renderer }, roots: [], elements: [], containers: [] };
  const [start, end] = rangeOf(literal);
  if (end - start - 2 > MAX_LENGTH) return { ...nothing, faults: [{ kind: "tooLarge", range: [start, start + 1] }] };

  const isRaw = literal.parent !== site && ts.isTaggedTemplateExpression(literal.parent);
  const source = decodeLiteral(literal, isRaw);
  const cursor = new Cursor(source, dialect);
  const tokens = settlePairs(cursor, readTokens(cursor));
  const tree = nest(cursor, tokens);
  if ("kind" in tree) return { ...nothing, faults: [{ kind: "tooDeep", range: cursor.rangeOf(tree.start, tree.end) }] };

  const { faults, containers, runs, controlNames } = cursor;
  const host = { ...nothing.host, controlNames };
  if (source.invalidEscape && literal.parent === site)
    faults.push({ kind: "invalidEscape", range: source.invalidEscape });
  // A hand-written `h` may well take "" for a fragment, or look components up by name.
  if (dialect.values === "holes" && renderer) for (const tag of tree.tags) checkTagForRenderer(cursor, tag, host);
  if (dialect.name === "solid") checkForSolid(cursor, tokens, tree.tags);
  if (renderer === "react") for (const tag of tree.tags) checkVoidTagForReact(cursor, tag);
  const elements = tree.tags.map(({ element }) => element);
  return { host, roots: tree.roots, elements, faults, containers, text: { source, runs } };
}

/** React throws on the children of a void tag, and react-jsx-parser drops them. */
function checkVoidTagForReact(cursor: Cursor, token: OpeningTag): void {
  const { element, start, end } = token;
  const hasContent = element.children.some(({ value }) => value.kind !== "text" || value.text.trim() !== "");
  if (hasContent && isVoidTag(token))
    cursor.fault("childrenOfVoidTag", start, end, { data: { name: element.tag.name } });
}

function checkTagForRenderer(
  cursor: Cursor,
  token: OpeningTag,
  { semantics: { checker }, site, renderer }: Host,
): void {
  const { element, start, end, closer, doubtful } = token;
  const { tag, tagRange: range } = element;
  if (doubtful) return;
  if (tag.kind === "fragment" && renderer !== "solid") cursor.fault("shortFragment", start, end);
  if (tag.kind === "component" && tag.value.kind === "code" && renderer === "solid") {
    const isString = tsutils.isTypeFlagSet(checker.getTypeAtLocation(tag.value.node), ts.TypeFlags.StringLike);
    if (isString) cursor.faults.push({ kind: "stringAsTag", range });
  }
  if (tag.kind !== "intrinsic" || !/^[A-Z][\w$.]*$|^[\w$]+\.[A-Z][\w$.]*$/.test(tag.name)) return;
  const root = tag.name.replace(/\..*/, "");
  const isInScope = checker.resolveName(root, site, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, true) !== undefined;
  // `<DIV>` is HTML.
  if (!isInScope && !/[a-z]/.test(tag.name)) return;
  const closing = closer?.name === undefined ? [] : [cursor.edit(closer.start, closer.end, "<//>")];
  const canFix = isInScope && root === tag.name && cursor.source.takesHoles;
  const fix = canFix ? [{ range, text: `\${${tag.name}}` }, ...closing] : undefined;
  cursor.faults.push({ kind: "componentAsText", range, data: { name: tag.name, hole: `\${${tag.name}}` }, fix });
  element.damaged = true;
}
