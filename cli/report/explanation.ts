import type { ESLint } from "eslint";
import wrapAnsi from "wrap-ansi";
import { gradeOf, rowOf, scoreOf } from "../../lib/leaks/grading/grade.ts";
import { THRESHOLDS } from "../../lib/leaks/grading/table.ts";
import type { Account } from "../../lib/leaks/model/account.ts";
import { printable } from "./printable.ts";

const LABEL_WIDTH = 11;

/** Those that start on a line, or else the innermost that goes on over it. */
function accountsOn(line: number, accounts: readonly Account[]): Account[] {
  const starting = accounts.filter((each) => each.line === line).sort((a, b) => a.column - b.column);
  const around = accounts.filter((each) => each.line < line && line <= each.endLine).sort((a, b) => b.line - a.line);
  return starting.length > 0 ? starting : around.slice(0, 1);
}

function describeSign(sign: Account["signs"][number]): string {
  const { weight, atMost, says } = rowOf(sign);
  const effects = [
    weight !== 0 && `${weight > 0 ? "+" : ""}${weight}`,
    atMost && (atMost === "sound" ? "sound" : "a suspect at most"),
  ];
  return `${sign.name} (${effects.filter(Boolean).join(", ")}): ${says}${sign.line === undefined ? "" : `, on line ${sign.line}`}`;
}

function describeGrade(
  { signs, rule, line, column }: Account,
  { messages, suppressedMessages }: ESLint.LintResult,
): string {
  if (signs.length === 0) return "sound: no way was found in which it stays open";
  const grade = gradeOf(signs);
  const sum = `${grade}, with a sum of ${scoreOf(signs)} (a suspect needs ${THRESHOLDS.suspect}, and a fault ${THRESHOLDS.fault})`;
  if (grade === "sound") return sum;
  if (rule === undefined) return `${sum}. The report of a cleanup that does nothing stands for it`;
  const isAmong = (reports: typeof messages): boolean =>
    reports.some((each) => each.ruleId === `watertight/${rule}` && each.line === line && each.column === column);
  if (isAmong(messages)) return `${sum}. ${rule} reports it${grade === "suspect" ? ", under --preset audit" : ""}`;
  return `${sum}. ${isAmong(suppressedMessages) ? "A comment turns off" : "Failures in tests are left out by"} ${rule}`;
}

/** What `--explain` prints: each duty on a line, with its owner, endings, signs and grade. */
export function explanationOf(
  file: string,
  line: number,
  accounts: readonly Account[],
  result: ESLint.LintResult,
  columns = 0,
): string {
  const width = Math.max(columns || 100, 40) - LABEL_WIDTH;
  const rows = (label: string, items: readonly string[]): string[] =>
    (items.length > 0 ? items : ["none"])
      .flatMap((item) =>
        wrapAnsi(printable(item), width - 2)
          .split("\n")
          .map((row, index) => (index > 0 ? `  ${row}` : row)),
      )
      .map((row, index) => (index === 0 ? `  ${label}` : "").padEnd(LABEL_WIDTH) + row);
  const blocks = accountsOn(line, accounts).map((account) => [
    `${printable(file)}:${account.line}:${account.column}`,
    ...rows("Duty", [account.subject]),
    ...rows("Owner", [
      account.owner ? `${account.owner.name}, on line ${account.owner.line}` : "the module, which never ends",
    ]),
    ...rows("Endings", account.endings),
    ...rows("Signs", account.signs.map(describeSign)),
    ...rows("Grade", [describeGrade(account, result)]),
  ]);
  if (blocks.length > 0) return blocks.map((block) => `${block.join("\n")}\n`).join("\n");
  const nearest = [...new Set(accounts.map((each) => each.line))].sort(
    (a, b) => Math.abs(a - line) - Math.abs(b - line),
  );
  const hint = nearest.length > 0 ? ` The nearest that does is line ${nearest[0] ?? 0}.` : "";
  return `${printable(file)}:${line}\n  Nothing that the leak rules know to need an ending, and to have an owner, starts on this line.${hint}\n`;
}
