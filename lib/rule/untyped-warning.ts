import { frameworkOf } from "../types/components/frameworks.ts";
import { isReadable } from "../types/semantics.ts";
import { isTypeScript, type LintedFile } from "./components.ts";

let warned = false;

function remedyFor(file: LintedFile): string | undefined {
  const program = file.sourceCode.parserServices?.program;
  if (program) {
    return isReadable(program)
      ? undefined
      : "ESLint's parser and watertight load different versions of TypeScript. " +
          "Install `@typescript-eslint/parser` as a direct dependency, or dedupe `typescript`.";
  }
  if (!isTypeScript(file)) return undefined;
  if (/oxlint/.test(process.argv[1] ?? "")) return "oxlint gives plugins no types. The `watertight` command has them.";
  if (frameworkOf(file.filename))
    return "Set `projectService` and `extraFileExtensions` in `languageOptions.parserOptions`.";
  return 'Extend "watertight/typed", or set `languageOptions.parserOptions.projectService` to true.';
}

/** Tells the user, once a run, that TypeScript files are being linted with less than the rules could know. */
export function warnIfUntyped(file: LintedFile): void {
  const remedy = warned ? undefined : remedyFor(file);
  if (!remedy) return;
  warned = true;
  process.emitWarning(
    `${file.filename} is linted without type information, so watertight reports only what syntax and imports prove. ${remedy}`,
    "WatertightWarning",
  );
}
