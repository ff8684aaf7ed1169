import { skimCode } from "./code.ts";

export interface Tag {
  readonly name: string;
  /** An attribute with no value has "". */
  readonly attributes: ReadonlyMap<string, string>;
  readonly start: number;
  readonly end: number;
  readonly closesItself: boolean;
}

const TAG_START = /<([^\s/>]+)/y;
const TAG_END = /\s*(\/?)>/y;
const ATTRIBUTE_NAME = /\s*([^\s=>][^\s=/>]*)(\s*=\s*)?/y;
const BEFORE_BRACES = /\s*\{/y;
const COMMENT = /\s*(?:\/\/.*|\/\*[^]*?\*\/)/y;

export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/**
 * The opening tag at `start`, or undefined if it never ends.
 * Given `names`, braces hold code, as they do in Svelte, and the variables in them are added to it.
 */
export function readTag(text: string, start: number, names?: Set<string>): Tag | undefined {
  const name = matchAt(TAG_START, text, start)?.[1] ?? "";
  const attributes = new Map<string, string>();
  let at: number | undefined = start + 1 + name.length;
  while (at !== undefined) {
    const ending = matchAt(TAG_END, text, at);
    if (ending) return { name, attributes, start, end: TAG_END.lastIndex, closesItself: ending[1] === "/" };
    if (names && matchAt(COMMENT, text, at)) at = COMMENT.lastIndex;
    else if (names && matchAt(BEFORE_BRACES, text, at)) at = skimCode(text, BEFORE_BRACES.lastIndex, names);
    else {
      const [, key, equals] = matchAt(ATTRIBUTE_NAME, text, at) ?? [];
      if (key === undefined) return undefined;
      const valueStart = ATTRIBUTE_NAME.lastIndex;
      at = equals ? endOfValue(text, valueStart, names) : valueStart;
      attributes.set(key, text.slice(valueStart, at).replace(/^(["'])([^]*)\1$/, "$2"));
    }
  }
  return undefined;
}

function endOfValue(text: string, start: number, names?: Set<string>): number | undefined {
  const quote = /["']/.exec(text.charAt(start))?.[0];
  let at: number | undefined = quote ? start + 1 : start;
  while (at !== undefined && at < text.length) {
    const character = text.charAt(at);
    if (character === quote) return at + 1;
    if (!quote && (/[\s>]/.test(character) || text.startsWith("/>", at))) return at;
    at = names && character === "{" ? skimCode(text, at + 1, names) : at + 1;
  }
  return undefined;
}
