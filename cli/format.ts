import type { ESLint } from "eslint";
import { messageOf, SetupError } from "../lib/errors/setup-error.ts";
import watertight from "../index.ts";
import { createESLint } from "./engine.ts";

// Not a dependency, because it would bring every user a second copy of ESLint.
const SARIF_FORMATTER = "@microsoft/eslint-formatter-sarif";

function rulesMetaFor(results: ESLint.LintResult[]): ESLint.LintResultData["rulesMeta"] {
  const messages = results.flatMap((result) => [...result.messages, ...result.suppressedMessages]);
  const reported = new Set(messages.map(({ ruleId }) => ruleId));
  return Object.fromEntries(
    Object.entries(watertight.rules)
      .map(([name, { meta = {} }]) => [`watertight/${name}`, meta] as const)
      .filter(([id]) => reported.has(id)),
  );
}

function whyNotLoaded(name: string, error: unknown): string {
  const isMissing = error instanceof Error && "code" in error && String(error.code).endsWith("MODULE_NOT_FOUND");
  if (!isMissing || name.startsWith(".")) return messageOf(error);
  if (name === "sarif") return `SARIF output needs its formatter. Run \`npm install -D ${SARIF_FORMATTER}\`.`;
  const formatter = /^@|^eslint-formatter-/.test(name) ? name : `eslint-formatter-${name}`;
  return `Unknown format \`${name}\`. Use \`stylish\`, \`json\`, \`html\` or \`sarif\`, or install ${formatter}.`;
}

export async function loadFormatter(name: string, cwd: string): Promise<ESLint.LoadedFormatter> {
  const eslint = createESLint({ cwd });
  // ESLint looks rules up only for results of its own, and ours come from other instances and threads.
  eslint.getRulesMetaForResults = rulesMetaFor;
  try {
    return await eslint.loadFormatter(name === "sarif" ? SARIF_FORMATTER : name);
  } catch (error) {
    throw new SetupError(whyNotLoaded(name, error));
  }
}
