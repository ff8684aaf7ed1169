import { describe, expect, it } from "vitest";
import { applyEdits, lintFiles } from "./lint.ts";
import { marked, unmarked } from "./marked.ts";
import { compileErrors } from "./program.ts";

/**
 * Tests a rule on many samples in one program, which is far quicker than a program each.
 * A sample is code in which each expected report is «marked», or `withIds` «messageId:marked», or a list of that code, the text that every message
 * contains, and the code after the first report's suggestion. Samples are a list, or an object that names them.
 * `header` is put before each.
 * TypeScript samples must compile, with their suggestions, unless `compiles` is false.
 */
export function testSamples(
  title,
  rules,
  samples,
  { header = "", extension = "ts", files = {}, compiles = true, withIds = false, ...options } = {},
) {
  const cases = Object.entries(samples).map(([key, sample], index) => {
    const [code, text, suggested] = [sample].flat();
    const label = Array.isArray(samples) ? code : key;
    return {
      label,
      name: `sample${index}.${extension}`,
      code,
      text,
      suggested,
      source: `${header}\n${unmarked(code, withIds)}`,
    };
  });
  const sources = Object.fromEntries(cases.map(({ name, source }) => [name, source]));
  let results;

  describe(title, () => {
    it.each(cases)("$label", ({ name, code, text, suggested, source }) => {
      results ??= lintFiles({ ...files, ...sources }, rules, options);
      const messages = results[name];
      expect(marked(source, messages, withIds)).toBe(`${header}\n${code}`);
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
