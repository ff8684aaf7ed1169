import type * as TS from "typescript";
import { type Grade, type Row, type SignName, SIGNS, THRESHOLDS } from "./table.ts";

/** Something that the code shows of a leak. */
export interface Sign {
  readonly name: SignName;
  /** The other place that shows it. */
  readonly at?: TS.Node | undefined;
}

type Named = Pick<Sign, "name">;

/** For each sign, whether a case shows it, or the place that does. */
export type Tests<Case> = Readonly<Partial<Record<SignName, (subject: Case) => TS.Node | boolean | undefined>>>;

const ORDER: readonly Grade[] = ["sound", "suspect", "fault"];

export function isAtLeast(grade: Grade, least: Grade): boolean {
  return ORDER.indexOf(grade) >= ORDER.indexOf(least);
}

export function rowOf({ name }: Named): Row {
  return SIGNS[name];
}

export function scoreOf(signs: readonly Named[]): number {
  return signs.reduce((sum, sign) => sum + rowOf(sign).weight, 0);
}

/** The order of suspects: the higher, the likelier. */
export function likelihoodOf(signs: readonly Named[]): number {
  return scoreOf(signs) - (signs.some((sign) => rowOf(sign).ranksLast) ? 50 : 0);
}

/** Whether more signs could still lift these to a grade. */
export function mayReach(signs: readonly Named[], grade: Grade): boolean {
  return signs.every((sign) => isAtLeast(rowOf(sign).atMost ?? "fault", grade));
}

export function gradeOf(signs: readonly Named[]): Grade {
  const grades = ["fault", "suspect"] as const;
  return grades.find((grade) => scoreOf(signs) >= THRESHOLDS[grade] && mayReach(signs, grade)) ?? "sound";
}

/** The first of those with the highest grade. Among suspects, the likeliest. */
export function worstOf<Graded extends { readonly signs: readonly Named[] }>(
  all: readonly Graded[],
): Graded | undefined {
  const rank = ({ signs }: Graded): number =>
    gradeOf(signs) === "fault" ? 1000 : scoreOf(signs) + (gradeOf(signs) === "suspect" ? 100 : 0);
  return all.toSorted((a, b) => rank(b) - rank(a))[0];
}

/** `known`, and the signs that a case shows. It stops once the grade `least` is out of reach, since tests ask for types. */
export function signsOf<Case>(least: Grade, subject: Case, tests: Tests<Case>, known: readonly Sign[] = []): Sign[] {
  const signs = [...known];
  // The keys of `tests` are names of signs, which `entries` forgets.
  for (const [name, test] of Object.entries(tests) as [SignName, Tests<Case>[SignName]][]) {
    if (!mayReach(signs, least)) break;
    const shown = test?.(subject);
    if (shown) signs.push({ name, at: shown === true ? undefined : shown });
  }
  return signs;
}
