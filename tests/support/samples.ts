import { describe, expect, it } from "vitest";
import { applyEdits, lintFiles, underlined } from "./lint.ts";
import { compileErrors } from "./program.ts";

const unmarked = (code) => code.replaceAll(/[«»]/g, "");

/** The offset of a message's start in `code`. */
const offsetOf = (code, { line, column }) =>
  underlined(code, { line: 1, column: 1, endLine: line, endColumn: column }).length;

/** `code` with «marks» around what each message underlines. */
function marked(code, messages) {
  const marks = messages.flatMap((message) => {
    const start = offsetOf(code, message);
    return [
      [start, "«"],
      [start + underlined(code, message).length, "»"],
    ];
  });
  return marks.sort(([a], [b]) => b - a).reduce((text, [at, mark]) => text.slice(0, at) + mark + text.slice(at), code);
}

/**
 * Tests a rule on many samples in one program, which is far quicker than a program each.
 * A sample is code in which each expected report is «marked», or a list of that code, the text that every message
 * contains, and the code after the first report's suggestion. `header` is put before each.
 * TypeScript samples must compile, with their suggestions, unless `compiles` is false.
 */
export function testSamples(
  title,
  rules,
  samples,
  { header = "", extension = "ts", files = {}, compiles = true, ...options } = {},
) {
  const cases = samples.map((sample, index) => {
    const [code, text, suggested] = [sample].flat();
    return { name: `sample${index}.${extension}`, code, text, suggested, source: `${header}\n${unmarked(code)}` };
  });
  const sources = Object.fromEntries(cases.map(({ name, source }) => [name, source]));
  let results;

  describe(title, () => {
    it.each(cases)("$code", ({ name, code, text, suggested, source }) => {
      results ??= lintFiles({ ...files, ...sources }, rules, options);
      const messages = results[name];
      expect(marked(source, messages)).toBe(`${header}\n${code}`);
      if (text) for (const { message } of messages) expect(message).toContain(text);
      if (suggested) expect(applyEdits(source, [messages[0].suggestions[0].fix])).toBe(`${header}\n${suggested}`);
    });

    if (!compiles || !extension.startsWith("ts")) return;
    it("compiles", () => {
      const edited = cases
        .filter(({ suggested }) => suggested)
        .map(({ name, suggested }) => [`edited-${name}`, `${header}\n${suggested}`]);
      expect(compileErrors({ ...files, ...sources, ...Object.fromEntries(edited) }, options.compilerOptions)).toEqual(
        [],
      );
    });
  });
}
