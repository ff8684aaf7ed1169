import type { ESLint, Linter } from "eslint";
import { pathFrom, repositoryOf } from "../choose/folders.ts";
import { printable } from "./printable.ts";

// The escapes of GitHub's workflow commands. Without them, a file's text could end one command and begin another.
const escapeData = (text: string): string => text.replaceAll(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => escapeData(text).replaceAll(/[:,]/g, encodeURIComponent);

function annotation(file: string, report: Linter.LintMessage): string {
  const { endLine, ruleId, severity, message } = report;
  const line = report.line || 1;
  // GitHub takes columns only within one line, and counts the last one in.
  const isOneLine = (endLine ?? line) === line;
  const col = isOneLine ? report.column : undefined;
  const endColumn = col && report.endColumn ? Math.max(col, report.endColumn - 1) : undefined;
  const properties = Object.entries({ file, line, endLine, col, endColumn, title: ruleId ?? "watertight" })
    .flatMap(([name, value]) => (value ? `${name}=${escapeProperty(printable(String(value)))}` : []))
    .join(",");
  // The job's log shows the message alone, so it names the place too.
  const text = printable(`${message} (${file}:${line})`);
  return `::${severity === 2 ? "error" : "warning"} ${properties}::${escapeData(text)}`;
}

/** One workflow command for each report, errors first. GitHub finds a file by its path in the repository. */
export function annotations(results: ESLint.LintResult[], cwd: string): string {
  const root = repositoryOf(cwd) ?? cwd;
  return results
    .flatMap(({ filePath, messages }) => messages.map((report) => ({ file: pathFrom(root, filePath), report })))
    .sort((a, b) => b.report.severity - a.report.severity)
    .map(({ file, report }) => annotation(file, report))
    .join("\n");
}
