import { htmlVoidElements } from "html-void-elements";
import { skimCode } from "./code.ts";
import type { Framework, Templates } from "./frameworks.ts";
import { readPage } from "./page.ts";
import { matchAt, readTag, type Tag } from "./tags.ts";

/** The code between the tags of a `<script>` at the top of a component's file. */
export interface Script {
  readonly start: number;
  readonly end: number;
  readonly language: "js" | "jsx" | "ts" | "tsx";
  readonly runsPerInstance: boolean;
  /** It is Astro's front matter, which a server runs for each page that it renders. */
  readonly runsPerRequest?: boolean;
  /** It is a module of its own, which shares no variable with the other scripts. */
  readonly isApart?: boolean;
}

export interface Component {
  readonly framework: Framework;
  /** The whole file, with its markup. */
  readonly text: string;
  readonly scripts: readonly Script[];
  /** The variables that the markup may read, and its members as `.name`. */
  readonly names: ReadonlySet<string>;
  /** Something that is never closed, and so hides the rest of the file. */
  readonly fault: { readonly offset: number; readonly message: string } | undefined;
}

/** An element, or one of Svelte's blocks such as `{#if}`. */
interface Opening {
  readonly name: string;
  readonly start: number;
  /** Vue's `v-pre`: braces inside it are text. */
  readonly isVerbatim?: boolean;
}

const LANGUAGES = new Map<string, Script["language"]>([
  ["js", "js"],
  ["javascript", "js"],
  ["jsx", "jsx"],
  ["ts", "ts"],
  ["typescript", "ts"],
  ["tsx", "tsx"],
]);
const TEXT_ONLY = new Set(["textarea"]);
const NEXT_SYNTAX = /<!--|<\/([^\s>]+)\s*>|<[a-zA-Z]|\{/g;
const BLOCK_MARK = /\{\s*([#/])(\w+)/y;
/** A `<p>` may be ended by the element that follows it. */
const NEEDS_NO_END = new Set([...htmlVoidElements, "p"]);

/** Finds a component's scripts, and the names in its markup. It does not check the markup, as the framework does. */
export function readComponent(framework: Framework, text: string): Component {
  return "opensCode" in framework
    ? readTemplates(framework, text)
    : { framework, text, ...readPage(text, framework.name === "astro") };
}

function readTemplates(framework: Templates, text: string): Component {
  const scripts: Script[] = [];
  const names = new Set<string>();
  const open: Opening[] = [];
  const hasCodeInTags = framework.opensCode === "{";

  function neverClosed(name: string, start: number): number {
    open.splice(0, open.length, { name, start });
    return text.length;
  }

  function close(name: string): void {
    const index = open.findLastIndex((each) => each.name === name);
    if (index >= 0) open.length = index;
  }

  function skipComment(start: number): number {
    const end = text.indexOf("-->", start + 2);
    return end < 0 ? neverClosed("<!--", start) : end;
  }

  function readInterpolation(start: number): number {
    const isCode = text.startsWith("{{", start) && open.length > 0 && !open.some(({ isVerbatim }) => isVerbatim);
    const end = isCode ? text.indexOf("}}", start) : -1;
    if (end < 0) return start + 1;
    skimCode(text.slice(start + 2, end), 0, names);
    return end;
  }

  function readBraces(start: number): number {
    const [mark = "{", sign, block] = matchAt(BLOCK_MARK, text, start) ?? [];
    if (sign === "#") open.push({ name: `{#${block ?? ""}}`, start });
    if (sign === "/") close(`{#${block ?? ""}}`);
    return skimCode(text, start + mark.length, names) ?? neverClosed("{", start);
  }

  function readBlock(tag: Tag): number {
    const name = tag.name.replaceAll(/\W/g, "\\$&");
    const end = matchAt(new RegExp(`</${name}\\s*>`, "g"), text, tag.end)?.index;
    if (end === undefined) return neverClosed(`<${tag.name}>`, tag.start);
    const language = LANGUAGES.get(tag.attributes.get("lang") || "js");
    if (tag.name === "script" && open.length === 0 && language) {
      scripts.push({ start: tag.end, end, language, runsPerInstance: framework.runsPerInstance(tag) });
    }
    for (const each of framework.namesInBlock(tag, text.slice(tag.end, end))) names.add(each);
    return end;
  }

  /** What looks like a tag or a comment is text there, but braces still hold code. */
  function readText(tag: Tag): number {
    const end = matchAt(new RegExp(`</${tag.name}\\s*>`, "g"), text, tag.end)?.index;
    if (end === undefined) return neverClosed(`<${tag.name}>`, tag.start);
    for (const [code] of text.slice(tag.end, end).matchAll(/\{[^]*?\}/g)) skimCode(code, 1, names);
    return end;
  }

  function readElement(start: number): number {
    // The `generics="T extends { id: string }"` of a script is no expression.
    const tag = readTag(text, start, hasCodeInTags && !text.startsWith("<script", start) ? names : undefined);
    if (!tag) return neverClosed("<", start);
    framework.addNamesInTag(tag, names);
    if (tag.closesItself) return tag.end;
    const isForeign = open.length === 0 && framework.isForeignBlock(tag);
    if (isForeign || tag.name === "script" || tag.name === "style") return readBlock(tag);
    if (TEXT_ONLY.has(tag.name)) return readText(tag);
    if (!NEEDS_NO_END.has(tag.name))
      open.push({ name: `<${tag.name}>`, start, isVerbatim: tag.attributes.has("v-pre") });
    return tag.end;
  }

  function readPast({ 0: syntax, 1: closed, index }: RegExpExecArray): number {
    if (syntax === "<!--") return skipComment(index);
    if (syntax === "{") return hasCodeInTags ? readBraces(index) : readInterpolation(index);
    if (closed === undefined) return readElement(index);
    close(`<${closed}>`);
    return index + syntax.length;
  }

  for (let next = matchAt(NEXT_SYNTAX, text, 0); next;) next = matchAt(NEXT_SYNTAX, text, readPast(next));
  const [unclosed] = open;
  const fault = unclosed && { offset: unclosed.start, message: `This \`${unclosed.name}\` is never closed.` };
  return { framework, text, scripts, names, fault };
}
