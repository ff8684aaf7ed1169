import type { RuleContext } from "./create-rule.ts";

let warned = false;

/** Tells the user, once a run, that TypeScript files are being linted with less than the rules could know. */
export function warnIfUntyped({ filename, sourceCode }: RuleContext): void {
  if (warned || sourceCode.parserServices?.program || !/\.[cm]?tsx?$/.test(filename)) return;
  warned = true;
  process.emitWarning(
    `${filename} is linted without type information, so watertight reports only what syntax and imports prove. ` +
      'Extend "watertight/typed", or set `languageOptions.parserOptions.projectService` to true.',
    "WatertightWarning",
  );
}
