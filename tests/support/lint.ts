import tsParser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import path from "node:path";
import watertight from "../../index.ts";
import { createProgram, projectRoot } from "./program.ts";

/**
 * Lints `files` (name → text) as one project and returns each file's messages. `rules` maps a rule's name to its
 * options, or to `true`. With `typed: false`, JavaScript is read by ESLint's own parser.
 */
export function lintFiles(files, rules, { typed = true, compilerOptions, settings } = {}) {
  const programs = typed ? [createProgram(files, compilerOptions)] : undefined;
  const entries = Object.entries(rules).map(([name, options]) => [
    `watertight/${name}`,
    options === true ? 2 : [2, options],
  ]);
  const linter = new Linter({ cwd: projectRoot });
  const lintOne = (name) => {
    const languageOptions =
      typed || /\.[cm]?tsx?$/.test(name)
        ? { parser: tsParser, parserOptions: { programs } }
        : { parserOptions: { ecmaFeatures: { jsx: true } } };
    const config = {
      files: ["**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}"],
      plugins: { watertight },
      languageOptions,
      settings: settings ? { watertight: settings } : {},
      rules: Object.fromEntries(entries),
    };
    const messages = linter.verify(files[name], config, path.join(projectRoot, name));
    const fatal = messages.find((message) => message.fatal);
    if (fatal) throw new Error(`${name}:${fatal.line}: ${fatal.message}\n${files[name]}`);
    return messages;
  };
  const linted = Object.keys(files).filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !name.includes("node_modules/"));
  return Object.fromEntries(linted.map((name) => [name, lintOne(name)]));
}

/** The messages for one file. `files` are its neighbours. */
export function lint(code, rules, { filename = "file.ts", files = {}, ...options } = {}) {
  return lintFiles({ ...files, [filename]: code }, rules, options)[filename];
}

/** Applies one pass of edits (`message.fix`, or a suggestion's), leaving out those that overlap as ESLint does. */
export function applyEdits(code, edits) {
  let result = "";
  let position = -1;
  for (const { range, text } of edits.filter(Boolean).sort((a, b) => a.range[0] - b.range[0])) {
    if (range[0] <= position) continue;
    result += code.slice(Math.max(position, 0), range[0]) + text;
    position = range[1];
  }
  return result + code.slice(Math.max(position, 0));
}

/** The code as `eslint --fix` leaves it. */
export function fix(code, rules, options) {
  let current = code;
  for (let pass = 0; pass < 10; pass++) {
    const next = applyEdits(
      current,
      lint(current, rules, options).map((message) => message.fix),
    );
    if (next === current) break;
    current = next;
  }
  return current;
}

/** The text that a message underlines. */
export function underlined(code, { line, column, endLine, endColumn }) {
  const lineStarts = [
    0,
    ...[...code.matchAll(/\r\n|[\r\n\u2028\u2029]/g)].map((match) => match.index + match[0].length),
  ];
  return code.slice(lineStarts[line - 1] + column - 1, lineStarts[endLine - 1] + endColumn - 1);
}
