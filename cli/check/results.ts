import type { ESLint, Linter } from "eslint";
import { listOfNames } from "../../lib/text/list-of-names.ts";
import type { Rules } from "../choose/rules.ts";

/** ESLint also answers comments meant for another set-up: rules that it has not loaded, core rules, `eslint-env`. */
function isOurs({ ruleId, message }: Linter.LintMessage): boolean {
  return ruleId ? ruleId.startsWith("watertight/") : message.startsWith("Parsing error");
}

function tally(messages: Linter.LintMessage[]): Omit<ESLint.LintResult, "filePath" | "suppressedMessages"> {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    messages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
    usedDeprecatedRules: [],
  };
}

/** The result with these reports in place of its own. */
export function withMessages(result: ESLint.LintResult, messages: Linter.LintMessage[]): ESLint.LintResult {
  return { ...result, ...tally(messages) };
}

/** ESLint's report of a comment that turns nothing off, for those of its rules that ran here. Another may be on elsewhere. */
function asUnusedComment(report: Linter.LintMessage, rules: Rules): Linter.LintMessage[] {
  const isIt = !report.ruleId && report.message.startsWith("Unused eslint-disable directive");
  const ids = isIt ? (report.message.match(/watertight\/[\w-]+/g) ?? []).filter((id) => id in rules) : [];
  const message = `Unused eslint-disable directive: ${listOfNames(ids)} reported nothing here. Take it out of the comment.`;
  return ids.length > 0 ? [{ ...report, message, fix: undefined, suggestions: undefined }] : [];
}

/** The result with only the reports that concern our rules, and syntax errors. */
export function ownResult(result: ESLint.LintResult, rules: Rules): ESLint.LintResult {
  const messages = result.messages.flatMap((each) => (isOurs(each) ? each : asUnusedComment(each, rules)));
  const suppressedMessages = result.suppressedMessages.filter(isOurs);
  return { ...withMessages(result, messages), suppressedMessages };
}

export function unreadableResult(filePath: string, problem: { line: number; message: string }): ESLint.LintResult {
  const message: Linter.LintMessage = { ruleId: null, fatal: true, severity: 2, column: 1, ...problem };
  return { filePath, ...tally([message]), suppressedMessages: [] };
}

export function resultWith(filePath: string, source: string, messages: Linter.LintMessage[]): ESLint.LintResult {
  return { filePath, ...tally(messages), suppressedMessages: [], ...(messages.length > 0 && { source }) };
}
