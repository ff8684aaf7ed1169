import type { ESLint } from "eslint";
import watertight from "../../index.ts";
import { messageOf, SetupError } from "../../lib/errors/setup-error.ts";
import { createESLint, loadStylishAlone } from "../check/engine.ts";
import { annotations } from "./github.ts";
import { printable } from "./printable.ts";
import { sarifOf } from "./sarif.ts";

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
  const formatter = /^@|^eslint-formatter-/.test(name) ? name : `eslint-formatter-${name}`;
  return `Unknown format \`${name}\`. Use \`stylish\`, \`json\`, \`html\`, \`sarif\` or \`github\`, or install ${formatter}.`;
}

function withPrintableText(result: ESLint.LintResult): ESLint.LintResult {
  const messages = result.messages.map((each) => ({
    ...each,
    message: printable(each.message),
    ruleId: each.ruleId && printable(each.ruleId),
  }));
  return { ...result, filePath: printable(result.filePath), messages };
}

async function loadESLintFormatter(name: string, cwd: string): Promise<ESLint.LoadedFormatter> {
  const eslint = await createESLint({ cwd });
  // ESLint looks rules up only for results of its own, and ours come from other instances and threads.
  eslint.getRulesMetaForResults = rulesMetaFor;
  try {
    return await eslint.loadFormatter(name);
  } catch (error) {
    throw new SetupError(whyNotLoaded(name, error));
  }
}

export async function loadFormatter(name: string, cwd: string): Promise<ESLint.LoadedFormatter> {
  if (name === "github") {
    // Under ESLint's naming, the name belongs to eslint-formatter-github for whoever has installed that.
    return loadESLintFormatter(name, cwd).catch(() => ({ format: (results) => annotations(results, cwd) }));
  }
  if (name === "sarif") return { format: (results) => sarifOf(results, cwd) };
  if (name !== "stylish") return loadESLintFormatter(name, cwd);
  return {
    async format(results, meta) {
      if (results.every(({ messages }) => messages.length === 0)) return "";
      // It is read on terminals and in logs, and escapes nothing itself.
      const shown = results.map(withPrintableText).sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
      return loadStylishAlone()?.(shown) ?? (await loadESLintFormatter(name, cwd)).format(shown, meta);
    },
  };
}
