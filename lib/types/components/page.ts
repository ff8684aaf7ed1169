// The scripts of an HTML page or an Astro file. Their markup is loose, so only what hides a script is followed.
import { wordsIn } from "./code.ts";
import type { Component, Script } from "./component.ts";
import { matchAt, readTag, type Tag } from "./tags.ts";

const FRONT_MATTER = /^(\s*(?:<!--[^]*?-->\s*)*---[ \t]*(?=\r?\n))([^]*?\n)[ \t]*---/;
/** A comment, a tag, and in Astro's expressions a template literal or a comment. */
const HTML_SYNTAX = /<!--[^]*?-->|<[a-z]/gi;
const ASTRO_SYNTAX = /<!--[^]*?-->|[{(]\s*(?:`(?:\\.|[^`\\])*`|\/\*[^]*?\*\/)|<[a-zA-Z]/g;
const HOLDS_NO_TAGS = /^(script|style|textarea|title|noscript)$/;
const SCRIPT_TYPE = /^(|module|(text|application)\/(java|ecma)script)$/i;

export function readPage(text: string, isAstro: boolean): Pick<Component, "scripts" | "names" | "fault"> {
  const scripts: Script[] = [];
  const [matter = "", opening = "", code] = (isAstro ? FRONT_MATTER.exec(text) : undefined) ?? [];
  if (code !== undefined)
    scripts.push({
      start: opening.length,
      end: opening.length + code.length,
      language: "ts",
      runsPerInstance: false,
      runsPerRequest: true,
    });
  let fault: Component["fault"];
  if (isAstro && code === undefined && /^\s*---\s*\n/.test(text))
    fault = { offset: text.indexOf("---"), message: "This front matter is never closed." };

  const syntax = isAstro ? ASTRO_SYNTAX : HTML_SYNTAX;
  for (let next = matchAt(syntax, text, matter.length); next && !fault;) {
    const tag = /^<\w$/.test(next[0]) ? readTag(text, next.index, isAstro ? new Set() : undefined) : undefined;
    // In Astro, a capital starts the name of a component.
    const name = (isAstro ? tag?.name : tag?.name.toLowerCase()) ?? "";
    let at = tag?.end ?? next.index + next[0].length;
    if (tag && HOLDS_NO_TAGS.test(name) && !tag.closesItself) {
      const end = matchAt(new RegExp(`</${name}\\s*>`, "gi"), text, at)?.index;
      if (end === undefined && name === "script")
        fault = { offset: tag.start, message: "This `<script>` is never closed." };
      if (end !== undefined && name === "script") scripts.push(...scriptOf(tag, end, isAstro));
      at = end ?? at;
    }
    next = matchAt(syntax, text, at);
  }
  const markup = [...scripts, { start: text.length }].map(({ start }, index) =>
    text.slice(scripts[index - 1]?.end ?? 0, start),
  );
  return { scripts, names: new Set(markup.flatMap(wordsIn)), fault };
}

function scriptOf({ attributes: written, end: start }: Tag, end: number, isAstro: boolean): Script[] {
  const attributes = new Map([...written].map(([key, value]) => [key.toLowerCase(), value]));
  const type = attributes.get("type") ?? "";
  if (attributes.has("src") || !SCRIPT_TYPE.test(type)) return [];
  // Astro compiles a script that has no attribute, and leaves any other as it is.
  const isCompiled = isAstro && attributes.size === 0;
  return [
    { start, end, language: isCompiled ? "ts" : "js", runsPerInstance: false, isApart: isAstro || type === "module" },
  ];
}
