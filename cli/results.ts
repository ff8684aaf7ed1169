import type { ESLint, Linter } from "eslint";

/** ESLint also answers comments meant for another set-up: rules that it has not loaded, core rules, `eslint-env`. */
export function isOurs({ ruleId, message }: Linter.LintMessage): boolean {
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

/** The result with only our rules' reports and syntax errors. */
export function ownResult(result: ESLint.LintResult): ESLint.LintResult {
  const suppressedMessages = result.suppressedMessages.filter(isOurs);
  return { ...withMessages(result, result.messages.filter(isOurs)), suppressedMessages };
}

export function unreadableResult(filePath: string, problem: { line: number; message: string }): ESLint.LintResult {
  const message: Linter.LintMessage = { ruleId: null, fatal: true, severity: 2, column: 1, ...problem };
  return { filePath, ...tally([message]), suppressedMessages: [] };
}

export function cleanResult(filePath: string): ESLint.LintResult {
  return { filePath, ...tally([]), suppressedMessages: [] };
}
