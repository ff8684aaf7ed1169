import { expect } from "vitest";
import { applyEdits, lintFiles, underlined } from "./lint.ts";
import { compileErrors } from "./program.ts";

/** Takes the marks out of `«messageId:underlined text»`. */
export const unmarked = (code, withIds = true) => code.replaceAll(withIds ? /«\w+:|»/g : /[«»]/g, "");

/** `code` with a mark around what each message underlines. */
export function marked(code, messages, withIds = true) {
  const lineStarts = [
    0,
    ...[...code.matchAll(/\r\n|[\r\n\u2028\u2029]/g)].map(({ 0: end, index }) => index + end.length),
  ];
  // Half a place earlier, a mark closes before its neighbour opens.
  const marks = messages.flatMap((message) => {
    const start = lineStarts[message.line - 1] + message.column - 1;
    return [
      [start, withIds ? `«${message.messageId}:` : "«"],
      [start + underlined(code, message).length - 0.5, "»"],
    ];
  });
  return marks
    .sort(([a], [b]) => b - a)
    .reduce((text, [at, mark]) => text.slice(0, Math.ceil(at)) + mark + text.slice(Math.ceil(at)), code);
}

/**
 * Asserts that `rules` report exactly what is marked in `code`, and that the code compiles as well as it did with all
 * the fixes applied, and with all the suggestions. Returns the messages, and the code after each.
 */
export function expectMarks(rules, code, { filename = "file.tsx", files = {}, ...options } = {}) {
  const plain = unmarked(code);
  const messages = lintFiles({ ...files, [filename]: plain }, rules, options)[filename];
  expect(marked(plain, messages)).toBe(code);
  const fixed = applyEdits(
    plain,
    messages.map(({ fix }) => fix),
  );
  const suggested = applyEdits(
    plain,
    messages.map(({ suggestions }) => suggestions?.[0].fix),
  );
  if (options.typed !== false) {
    for (const version of new Set([plain, fixed, suggested])) {
      expect(compileErrors({ ...files, [filename]: version }, options.compilerOptions)).toEqual([]);
    }
  }
  return { messages: messages.map(({ message }) => message), fixed, suggested };
}

/** A template tag for code that holds templates: `´` stands for a backtick, and `#{` for `${`. Escapes stay as written. */
export const code = (strings, ...values) =>
  String.raw(strings, ...values)
    .replaceAll("´", "`")
    .replaceAll("#{", "${");
