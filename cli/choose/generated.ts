import fs from "node:fs";
import path from "node:path";

const OUTPUT_FOLDERS = new Set([
  "dist",
  "__generated__",
  "bower_components",
  "storybook-static",
  ".next",
  ".nuxt",
  ".output",
  ".svelte-kit",
  ".yarn",
]);
const OUTPUT_NAME = /(\.(min|bundle)\.[cm]?js|\.generated\.(d\.)?[cm]?[jt]sx?)$/;

const OPENING_COMMENTS = /^(?:\s|#!.*|\/\/.*|\/\*[^]*?\*\/|<!--[^]*?-->)*/;
const GENERATED = String.raw`(?:auto(?:matically)?[- ]?)?generated`;
const ADMISSIONS = [
  /@generated\b/,
  new RegExp(String.raw`\bthis (?:file|code) (?:is|was|has been) ${GENERATED}`, "i"),
  new RegExp(String.raw`^[/*! \t]*(?:code )?${GENERATED} (?:by|from|with|file)\b`, "im"),
  /^(?=[^]*generated)(?=[^]*do not (?:edit|modify))/i,
];
const HEAD_LENGTH = 2000;
const WEBPACK_RUNTIME = /^\/\*{6}\/.*__webpack_/;

/** A line this long, with this many statements run together, was not typed by a person. */
const MINIFIED_LINE = { length: 500, statements: 10 };

/** Whether a relative path leads into a folder of build output, or to a file that is named as such. */
export function namesGeneratedCode(relativePath: string): boolean {
  return OUTPUT_NAME.test(relativePath) || relativePath.split(path.sep).some((name) => OUTPUT_FOLDERS.has(name));
}

function saysItIsGenerated(text: string): boolean {
  const comments = OPENING_COMMENTS.exec(text.slice(0, HEAD_LENGTH))?.[0] ?? "";
  return ADMISSIONS.some((admission) => admission.test(comments));
}

function isMinifiedLine(line: string): boolean {
  if (line.length < MINIFIED_LINE.length) return false;
  // Ordinary code may quote minified CSS or a script.
  const code = line.replaceAll(/"[^"]*"|'[^']*'|`[^`]*`/g, "");
  return (code.match(/[;{][\w$]/g)?.length ?? 0) >= MINIFIED_LINE.statements;
}

function isCompilerOutput(text: string): boolean {
  const lines = text.trimEnd().split(/[\r\n]+/);
  if (lines.at(-1)?.startsWith("//# sourceMappingURL=") || lines.some((line) => WEBPACK_RUNTIME.test(line)))
    return true;
  return lines.filter(isMinifiedLine).join("").length > text.length / 2;
}

/** Whether a tool wrote the file, judged by its path from `folder` and by its text. A fix there would be lost. */
export function isGenerated(file: string, folder: string): boolean {
  if (namesGeneratedCode(path.relative(folder, file))) return true;
  let text: string;
  try {
    text = fs.readFileSync(file, "utf8");
  } catch {
    // Linting it will report the cause.
    return false;
  }
  return saysItIsGenerated(text) || (/\.[cm]?js$/.test(file) && isCompilerOutput(text));
}
