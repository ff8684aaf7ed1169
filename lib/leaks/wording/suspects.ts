import { rowOf, type Sign } from "../grading/grade.ts";

/** The messages for the patterns that are never more than a suspect. */
export const HUNCH_MESSAGES = {
  pipedAway: "`{{name}}` stays open if `{{destination}}` is closed early. Use `pipeline`, which ends both.",
  pipedInto: "`{{name}}` stays open if `{{source}}` fails. Use `pipeline`, which ends both.",
  sleepInRace:
    "The timer in `{{name}}` runs on when something else wins the race on line {{line}}. Use a timer that you can clear.",
  droppedDeadline:
    "This timeout waits for `{{delay}}` even if the work is over sooner. Keep its token, and call `clearTimeout` then.",
  neverCleared:
    "The token of this {{noun}} is kept, and nothing clears it. Give it to `{{clear}}` when its work is over.",
  neverRemoved: "Nothing in this file removes this listener from `{{target}}`. Remove it in `{{teardown}}`.",
  givenUpAtDeadline: "`{{name}}` stays open when this deadline rejects the promise. End it there.",
  impliedListener:
    "`{{name}}` adds its callback as a `{{event}}` listener, which stays if the work fails. Remove it on every outcome.",
  unansweredClient: "With a `clientError` listener, Node no longer closes `{{name}}`. Call its `destroy()`.",
  untypedHandle: "`{{name}}`, which `{{module}}` makes, outlives this {{owner}}. End it in the cleanup.",
  handlerProperty: "The handler in `{{name}}` outlives this {{owner}}. Set it to `null` in the cleanup.",
} as const;

/** A fault's message, with the strongest reason for doubt put in before its remedy. */
export function describeSuspect(
  template: string,
  data: Readonly<Record<string, string | number>>,
  signs: readonly Sign[],
): Record<string, string> {
  const fill = (text: string): string => text.replaceAll(/\{\{(\w+)\}\}/g, (_, key: string) => String(data[key] ?? ""));
  const lastStop = template.lastIndexOf(". ") + 1;
  const rows = signs.map(rowOf).toSorted((a, b) => Number(!a.ranksLast) - Number(!b.ranksLast) || a.weight - b.weight);
  const doubt = rows.find(({ atMost, weight }) => atMost ?? weight < 0)?.says;
  return {
    problem: fill(template.slice(0, lastStop)),
    doubt: doubt ? `It may do no harm: ${doubt}.` : "It may do no harm.",
    remedy: fill(template.slice(lastStop + 1)),
  };
}
