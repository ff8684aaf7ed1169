import { rowOf, type Sign } from "../grading/grade.ts";

/** A fault's message, with the strongest reason for doubt put in before its remedy. */
export function describeSuspect(
  template: string,
  data: Readonly<Record<string, string | number>>,
  signs: readonly Sign[],
): Record<string, string> {
  const fill = (text: string): string => text.replaceAll(/\{\{(\w+)\}\}/g, (_, key: string) => String(data[key] ?? ""));
  const lastStop = template.lastIndexOf(". ") + 1;
  const rows = signs.map(rowOf).toSorted((a, b) => a.weight - b.weight);
  const doubt = rows.find(({ atMost, weight }) => atMost ?? weight < 0)?.says;
  return {
    problem: fill(template.slice(0, lastStop)),
    doubt: doubt ? `It may do no harm: ${doubt}.` : "It may do no harm.",
    remedy: fill(template.slice(lastStop + 1)),
  };
}
