import type * as TS from "typescript";
import { type Formula, formulaOf } from "./formula.ts";
import { pathOf } from "./paths.ts";
import { premisesOf } from "./premises.ts";

type Answers = ReadonlyMap<string, boolean>;

/** Each question doubles the cases to try. */
const MAX_QUESTIONS = 10;

/** Whether the conditions on the way to all of `sites` cannot be met while `value` is 0. Types do not narrow so. */
export function isZeroRuledOut(checker: TS.TypeChecker, value: TS.Expression, sites: readonly TS.Node[]): boolean {
  const premises = sites.flatMap(premisesOf);
  const zero = premises.length > 0 ? pathOf(checker, value) : undefined;
  if (zero === undefined) return false;
  const formulas = premises.map(({ condition, holds }) => {
    const formula = formulaOf(checker, condition, zero);
    return holds ? formula : { not: formula };
  });
  // A question that is asked once can contradict nothing.
  const questions = formulas.flatMap(questionsIn);
  const repeated = new Set(questions.filter((question, index) => questions.indexOf(question) < index));
  return !canAllHold(formulas, [...repeated].slice(0, MAX_QUESTIONS), new Map());
}

function questionsIn(formula: Formula): string[] {
  if (typeof formula !== "object") return typeof formula === "string" ? [formula] : [];
  return "not" in formula ? questionsIn(formula.not) : [...questionsIn(formula.left), ...questionsIn(formula.right)];
}

function canAllHold(formulas: readonly Formula[], [question, ...others]: readonly string[], answers: Answers): boolean {
  if (formulas.some((formula) => truthOf(formula, answers) === false)) return false;
  if (question === undefined) return true;
  return [true, false].some((answer) => canAllHold(formulas, others, new Map(answers).set(question, answer)));
}

/** Undefined where the answers do not tell. */
function truthOf(formula: Formula, answers: Answers): boolean | undefined {
  if (typeof formula !== "object") return typeof formula === "string" ? answers.get(formula) : formula;
  if ("not" in formula) {
    const truth = truthOf(formula.not, answers);
    return truth === undefined ? undefined : !truth;
  }
  const decisive = formula.operator === "||";
  const sides = [truthOf(formula.left, answers), truthOf(formula.right, answers)];
  return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
}
