import type { ESLint, Linter } from "eslint";
import fs from "node:fs";
import path from "node:path";
import { messageOf, SetupError } from "../../lib/errors/setup-error.ts";
import { parseJson } from "../../lib/settings/json.ts";
import { decode } from "../../lib/text/encoding.ts";
import { remember } from "../../lib/types/cache.ts";
import type { Request } from "../arguments.ts";
import type { Judged } from "../check/lint.ts";
import { withMessages } from "../check/results.ts";
import { foldersUpFrom, pathFrom, repositoryOf } from "../choose/folders.ts";
import type { RuleSet } from "../choose/rules.ts";
import { writeSafely } from "../fix/write.ts";
import { counted } from "./counted.ts";
import { printable } from "./printable.ts";

/** A number of errors for each rule. */
type Counts = Map<string, number>;

/** The errors that an old codebase is allowed, from ESLint's `eslint-suppressions.json`, which may hold other plugins' too. */
export interface Baseline {
  readonly file: string;
  readonly cwd: string;
  /** By the path from the working folder. */
  readonly allowed: Map<string, Counts>;
}

function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (typeof value === "object" && value !== null && !Array.isArray(value)) return Object.entries(value);
  throw new Error(`${what} must be an object, as in { "src/a.ts": { "watertight/rule": { "count": 1 } } }.`);
}

function countIn(entry: unknown, what: string): number {
  const count = new Map(entriesOf(entry, what)).get("count");
  if (typeof count === "number" && Number.isInteger(count) && count >= 0) return count;
  throw new Error(`${what} must have a whole number as its \`count\`.`);
}

function parse(text: string): Baseline["allowed"] {
  if (text.includes("\uFFFD")) throw new Error("It is not UTF-8. Save it as UTF-8.");
  const countsIn = (rules: unknown, name: string): Counts =>
    new Map(entriesOf(rules, `\`${name}\``).map(([id, entry]) => [id, countIn(entry, `\`${id}\` in \`${name}\``)]));
  return new Map(entriesOf(parseJson(text) ?? {}, "It").map(([name, rules]) => [name, countsIn(rules, name)]));
}

export function readBaseline({ file: given, update }: Request["baseline"], cwd: string): Baseline {
  const file = path.resolve(cwd, given ?? "eslint-suppressions.json");
  if (!fs.existsSync(file)) {
    if (update === "record" || (given === undefined && !update)) return { file, cwd, allowed: new Map() };
    throw new SetupError(`There is no ${file}. Create it with \`--suppress-all\`.`);
  }
  try {
    return { file, cwd, allowed: parse(decode(fs.readFileSync(file))) };
  } catch (error) {
    throw new SetupError(`Cannot use ${file}. ${messageOf(error)}`);
  }
}

function errorCounts({ messages }: ESLint.LintResult): Counts {
  const counts: Counts = new Map();
  for (const { ruleId, severity } of messages) {
    if (ruleId && severity === 2) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
  }
  return counts;
}

/** Each allowance that is higher than what was found. Only a rule that ran, on a file that could be read, shows that. */
function* surpluses(
  { allowed, cwd }: Baseline,
  results: ESLint.LintResult[],
  rules: ReadonlyMap<string, RuleSet>,
): Generator<{ counts: Counts; id: string; found: number; surplus: number }> {
  for (const result of results) {
    const counts = allowed.get(pathFrom(cwd, result.filePath));
    if (!counts || result.fatalErrorCount > 0) continue;
    const errors = errorCounts(result);
    for (const [id, [severity]] of Object.entries(rules.get(result.filePath)?.rules ?? {})) {
      const found = errors.get(id) ?? 0;
      const surplus = (counts.get(id) ?? 0) - found;
      if (severity === 2 && surplus > 0) yield { counts, id, found, surplus };
    }
  }
}

/** How many of the allowed errors are gone. */
function countMended(baseline: Baseline, results: ESLint.LintResult[], rules: ReadonlyMap<string, RuleSet>): number {
  return [...surpluses(baseline, results, rules)].reduce((sum, { surplus }) => sum + surplus, 0);
}

/** Lowers the allowances to what was found, and forgets files that are gone. */
function prune(baseline: Baseline, results: ESLint.LintResult[], rules: ReadonlyMap<string, RuleSet>): void {
  for (const { counts, id, found } of surpluses(baseline, results, rules)) {
    if (found > 0) counts.set(id, found);
    else counts.delete(id);
  }
  for (const [name, counts] of baseline.allowed) {
    if (counts.size === 0 || !fs.existsSync(path.resolve(baseline.cwd, name))) baseline.allowed.delete(name);
  }
}

/** Allows every error that was found. */
function record({ allowed, cwd }: Baseline, results: ESLint.LintResult[]): void {
  for (const result of results) {
    for (const [id, count] of errorCounts(result)) {
      remember(allowed, pathFrom(cwd, result.filePath), (): Counts => new Map()).set(id, count);
    }
  }
}

function sortedObject<Value>(map: Map<string, Value>, convert: (value: Value) => object): object {
  const entries = [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, value]) => [key, convert(value)]));
}

/** Laid out as ESLint does it, so that the two tools can take turns without a diff. */
async function saveBaseline({ file, allowed }: Baseline): Promise<void> {
  const json = sortedObject(allowed, (counts) => sortedObject(counts, (count) => ({ count })));
  const [cause] = (await writeSafely(new Map([[file, Buffer.from(JSON.stringify(json, undefined, 2))]]))).values();
  if (cause) throw new SetupError(`Cannot write ${file}: ${cause}.`);
}

/** Hides a rule's reports in a file unless there are more than allowed. Then all show, since nothing tells which is new. */
function applyBaseline({ allowed, cwd }: Baseline, result: ESLint.LintResult): ESLint.LintResult {
  const counts = allowed.get(pathFrom(cwd, result.filePath));
  if (!counts) return result;
  const errors = errorCounts(result);
  const isAllowed = ({ ruleId }: Linter.LintMessage): boolean =>
    ruleId !== null && (errors.get(ruleId) ?? Infinity) <= (counts.get(ruleId) ?? 0);
  const suppressions = [{ kind: "file", justification: "" }];
  const hidden = result.messages.filter(isAllowed).map((message) => ({ ...message, suppressions }));
  const shown = result.messages.filter((message) => !isAllowed(message));
  return { ...withMessages(result, shown), suppressedMessages: [...result.suppressedMessages, ...hidden] };
}

/** How many reports the baseline hid. */
export function countHidden(results: ESLint.LintResult[]): number {
  const suppressed = results.flatMap(({ suppressedMessages }) => suppressedMessages);
  return suppressed.filter(({ suppressions }) => suppressions.some(({ kind }) => kind === "file")).length;
}

/** The reports to show: neither those that the baseline hides, nor those that a change has only inherited. */
export function shownOf(
  { result, inherited }: Pick<Judged, "result" | "inherited">,
  baseline: Baseline | undefined,
): ESLint.LintResult {
  const shown = baseline ? applyBaseline(baseline, result) : result;
  const old = new Set(inherited);
  return old.size === 0
    ? shown
    : withMessages(
        shown,
        shown.messages.filter((each) => !old.has(each)),
      );
}

/** Updates the baseline if that was asked for. Returns what the user should know of it. */
export async function tendBaseline(
  baseline: Baseline,
  { file, update }: Request["baseline"],
  results: ESLint.LintResult[],
  rules: ReadonlyMap<string, RuleSet>,
): Promise<string[]> {
  const above = file === undefined && !fs.existsSync(baseline.file) ? baselineAbove(baseline) : undefined;
  if (update) {
    if (update === "record") record(baseline, results);
    prune(baseline, results, rules);
    await saveBaseline(baseline);
  }
  const mended = countMended(baseline, results, rules);
  return [
    above &&
      `There is a suppressions file above, ${printable(above)}, which is not used from here. Run the command in its folder.`,
    mended > 0 &&
      `The suppressions file allows ${counted(mended, "error")} more than there are. Run with \`--prune-suppressions\`.`,
  ].filter((note) => typeof note === "string");
}

function baselineAbove({ file, cwd }: Baseline): string | undefined {
  const folders = foldersUpFrom(cwd);
  const end = folders.indexOf(repositoryOf(cwd) ?? "") + 1;
  const above = folders
    .slice(1, end || undefined)
    .map((folder) => path.join(folder, path.basename(file)))
    .find((each) => fs.existsSync(each));
  return above && pathFrom(cwd, above);
}
