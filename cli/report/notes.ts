import { listOfNames } from "../../lib/text/list-of-names.ts";
import type { Outcome } from "../check/lint.ts";
import type { Selection } from "../choose/files.ts";
import { pathFrom } from "../choose/folders.ts";
import { UPPER_CASE } from "../choose/kinds.ts";
import { counted } from "./counted.ts";
import { printable } from "./printable.ts";

/** The files that were passed over, and why. */
export function notesOnFiles(
  { namedButOtherKind, namedButIgnored, upperCase, generated }: Selection,
  cwd: string,
): string[] {
  const groups: [string[], string][] = [
    [namedButOtherKind, "Only JavaScript, TypeScript, Vue, Svelte, Astro and HTML files are read."],
    [upperCase, UPPER_CASE],
    [namedButIgnored, "See .eslintignore."],
    [generated, "Generated and minified files are checked only if you name them."],
  ];
  return groups.flatMap(([files, reason]) => {
    const names = files.map((file) => printable(pathFrom(cwd, file)));
    return files.length > 0 ? `Not checked: ${listOfNames(names)}. ${reason}` : [];
  });
}

/** The imports that did not resolve, the commonest first, and each notice of the rules once. */
export function notesOnOutcomes(outcomes: readonly Outcome[]): string[] {
  const notices = [...new Set(outcomes.flatMap(({ notices }) => notices))];
  const affected = outcomes.filter(({ unresolvedImports }) => unresolvedImports.length > 0);
  if (affected.length === 0) return notices;

  const uses = new Map<string, number>();
  for (const name of affected.flatMap(({ unresolvedImports }) => unresolvedImports)) {
    uses.set(name, (uses.get(name) ?? 0) + 1);
  }
  const names = [...uses].sort(([, a], [, b]) => b - a).map(([name]) => printable(name));
  return [
    `Imports did not resolve in ${counted(affected.length, "file")}, so the rules find less there: ${listOfNames(names)}. ` +
      "Install the dependencies and their types, or correct the paths.",
    ...notices,
  ];
}
