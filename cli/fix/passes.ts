import type { Linter, Rule } from "eslint";
import { withoutBom } from "../../lib/text/encoding.ts";
import type { Fixing } from "../arguments.ts";
import type { Judged } from "../check/lint.ts";
import { type Baseline, shownOf } from "../report/baseline.ts";

/** As in ESLint: fixes that overlap wait for the next pass, and some rules could take turns for ever. */
const MOST_PASSES = 10;

export function isLeakError({ ruleId, severity }: Linter.LintMessage): boolean {
  return severity === 2 && /\/no-(leaked-|unclosed-|ineffective-cleanup|use-after-close)/.test(ruleId ?? "");
}

function applied(text: string, fixes: readonly Rule.Fix[]): string {
  const code = withoutBom(text);
  let [result, position] = [text.slice(0, text.length - code.length), -1];
  for (const { range, text: replacement } of fixes.toSorted(
    (a, b) => a.range[0] - b.range[0] || a.range[1] - b.range[1],
  )) {
    if (range[0] <= position) continue;
    result += code.slice(Math.max(position, 0), range[0]) + replacement;
    position = range[1];
  }
  return result + code.slice(Math.max(position, 0));
}

/** Fixes a text and judges it again, until nothing is left to fix. Only what would be shown is fixed. Undefined if nothing is. */
export async function withFixes(
  found: Judged,
  judge: (text: string) => Promise<Judged>,
  { safe, leaks }: Fixing,
  baseline: Baseline | undefined,
): Promise<Judged | undefined> {
  let current = found;
  // A remedy may bring a new report with a remedy of its own, which must not go on for ever either.
  let [passes, remedies] = [MOST_PASSES, MOST_PASSES + 2 * found.result.messages.filter(isLeakError).length];
  for (;;) {
    const { messages } = shownOf(current, baseline);
    const fixes = passes > 0 ? messages.flatMap((each) => (safe || isLeakError(each) ? (each.fix ?? []) : [])) : [];
    // One a pass, since each may write the cleanup, the import or the name that the next builds on.
    const remedy =
      leaks && remedies > 0
        ? messages.filter(isLeakError).find(({ suggestions }) => suggestions?.[0])?.suggestions?.[0]?.fix
        : undefined;
    if (fixes.length > 0) passes--;
    else remedies--;
    const text = applied(current.text, fixes.length > 0 ? fixes : remedy ? [remedy] : []);
    if (text === current.text) break;
    const next = await judge(text);
    if (next.result.fatalErrorCount > 0) {
      await judge(current.text);
      break;
    }
    current = next;
  }
  return current.text === found.text ? undefined : current;
}
