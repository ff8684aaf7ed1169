// A rule's report as ESLint would word it. To load ESLint takes longer than to check most projects' changed files.
import type { TSESLint } from "@typescript-eslint/utils";
import type { Linter } from "eslint";
import type { Edit } from "../../../lib/edits/text.ts";
import { askForESLint, only } from "./giving-up.ts";

export interface Reporter {
  readonly id: string;
  readonly severity: 1 | 2;
  readonly templates: Readonly<Record<string, string>>;
}

const FIXER = only({
  replaceTextRange: (range: Edit["range"], text: string): Edit => ({ range, text }),
}) as TSESLint.RuleFixer;

export function messageFrom(
  report: TSESLint.ReportDescriptor<string>,
  { id, severity, templates }: Reporter,
  text: string,
): Linter.LintMessage {
  const worded = ({ messageId, data = {} }: Pick<typeof report, "messageId" | "data">): string =>
    (templates[messageId] ?? askForESLint()).replaceAll(/\{\{(\w+)\}\}/g, (whole, key: string) =>
      key in data ? String(data[key]) : whole,
    );
  const place = report.loc ?? ("node" in report ? report.node.loc : askForESLint());
  const { start, end } = "start" in place ? place : askForESLint();
  const fix = editOf(report.fix, text);
  const suggestions = (report.suggest ?? []).flatMap((each) => {
    const edit = editOf(each.fix, text);
    return edit ? { ...each, desc: worded(each), fix: edit } : [];
  });
  return {
    ruleId: id,
    severity,
    message: worded(report),
    line: start.line,
    column: start.column + 1,
    messageId: report.messageId,
    endLine: end.line,
    endColumn: end.column + 1,
    ...(fix && { fix }),
    ...(suggestions.length > 0 && { suggestions }),
  };
}

/** The edits of a fix as one. */
function editOf(fix: TSESLint.ReportFixFunction | null | undefined, text: string): Linter.LintMessage["fix"] {
  const given = fix?.(FIXER) ?? [];
  const edits = ("range" in given ? [given] : [...given]).sort(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  );
  const start = edits[0]?.range[0];
  if (start === undefined) return undefined;
  let [end, joined] = [start, ""];
  for (const { range, text: replacement } of edits) {
    if (range[0] < end) askForESLint();
    [end, joined] = [range[1], joined + text.slice(end, range[0]) + replacement];
  }
  return { range: [start, end], text: joined };
}
