import { nearMiss } from "./near-miss.ts";

/** The remedy for a word that is none of `choices`: the one that was meant, or else all of them. */
export function offerChoices(word: string, choices: readonly string[]): string {
  const meant = nearMiss(word, choices);
  return meant ? `Did you mean \`${meant}\`?` : `Use one of ${choices.map((each) => `\`${each}\``).join(", ")}.`;
}
