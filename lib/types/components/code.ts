// JavaScript as it stands in markup. It is only skimmed: the frameworks add syntax that no JavaScript parser reads.

const COMMENT = String.raw`//.*|/\*[^]*?\*/`;
const STRING = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'`;
/** A slash starts a regular expression where no value stands before it. */
const REGEXP = String.raw`/(?<=(?:[(,=:[!&|?{;>]|(?<![\w$.])(?:if|each|await|key|html|render|return|typeof|in|of))\s*/)(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+/`;
const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
const TOKEN = new RegExp(`${COMMENT}|${STRING}|${REGEXP}|\\.{3}|(?<name>\\.?${NAME})|[{}\`]`, "gu");
const TEMPLATE_TEXT = /(?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)?/y;

/**
 * Adds to `names` the variables that the code from `start` may read, and its members as `.name`.
 * It stops at the first `}` that closes nothing, and returns the offset after it, or undefined if the text ends first.
 */
export function skimCode(text: string, start: number, names: Set<string>): number | undefined {
  const open: ("brace" | "template")[] = [];
  TOKEN.lastIndex = start;
  for (let token = TOKEN.exec(text); token; token = TOKEN.exec(text)) {
    const [written] = token;
    if (token.groups?.name) names.add(written);
    else if (written === "{") open.push("brace");
    else if (written === "}" && open.length === 0) return TOKEN.lastIndex;
    else if (written === "`" || (written === "}" && open.pop() === "template")) {
      TEMPLATE_TEXT.lastIndex = TOKEN.lastIndex;
      if (TEMPLATE_TEXT.exec(text)?.[0].endsWith("${")) open.push("template");
      TOKEN.lastIndex = TEMPLATE_TEXT.lastIndex;
    }
  }
  return undefined;
}

/** Every word of `text` that could be a variable, for a language that we do not read. */
export function wordsIn(text: string): string[] {
  return text.match(new RegExp(NAME, "gu")) ?? [];
}
