import type { TSESLint } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import type { RuleContext } from "../rule/create-rule.ts";
import { settingsOf } from "../settings/settings.ts";
import type { Settings } from "../settings/types.ts";
import { cachedBy, remember } from "../types/cache.ts";
import { semanticsOf } from "../types/semantics.ts";
import { preparedContext } from "./ahead.ts";
import { builtInStarters, PACKAGE_NAME } from "./catalog/catalog.ts";
import type { Grade } from "./grading/table.ts";
import { analyseLifetimes, type LifetimeFindings, mayHaveLifetimes } from "./lifetimes/analyse.ts";
import type { CleanupFault } from "./lifetimes/cleanups/fault.ts";
import type { Hunch } from "./lifetimes/judge/hunch.ts";
import type { Leak } from "./lifetimes/judge/leak.ts";
import { audienceOf } from "./model/account.ts";
import type { Context } from "./model/context.ts";
import type { Project } from "./model/project.ts";
import { analysePaths, type PathFindings } from "./paths/analyse.ts";
import type { LeakFinding } from "./paths/judge/leaks.ts";
import { projectOf } from "./project.ts";
import { type Found, shareAmongRules, SUSPECT_RULE } from "./share.ts";
import { accountsOf } from "./wording/accounts.ts";

/** What the analysis has for one rule. */
export interface ResourceFindings extends Pick<PathFindings, "misuses" | "overBudget"> {
  /** The analysis that found them, which messages and remedies draw on. */
  readonly analysis: Context;
  /** The leaks on the paths of one call, and those with a lasting owner, that are this rule's to report. */
  readonly leaks: readonly LeakFinding[];
  readonly outlived: readonly Leak[];
  readonly hunches: readonly Hunch[];
  readonly cleanupFaults: readonly CleanupFault[];
}

interface Analysed {
  readonly onPaths: PathFindings;
  readonly lifetimes: LifetimeFindings;
  readonly rules: ReadonlyMap<Found, string>;
}

/** The rules of the family that are on for a file, and what they share. */
interface Run {
  readonly rulesOn: Set<string>;
  analysed?: Analysed;
}

const runsByAst = new WeakMap<object, Run>();
const ACQUIRING_CALL = new RegExp(
  `\\b(${[...builtInStarters].filter((name) => name !== "default").join("|")}|clearTimeout|fetch)\\b|${PACKAGE_NAME.source}|` +
    "[cC]lose|[dD]ispos|[rR]elease|[uU]nlock|unlink|[cC]ommit|COMMIT|\\.(destroy|quit|disconnect|acquire)\\(|@cleanup|@owning",
);

/** Calls `report` with the file's findings. The analysis runs once, for all the rules of the family. */
export function onResourceFindings(
  context: RuleContext,
  report: (findings: ResourceFindings) => void,
): TSESLint.RuleListener {
  const { sourceCode } = context;
  const settings = settingsOf(context);
  const isWorthIt = (text: string): boolean => showsResources(text, settings) || mayHaveLifetimes(text, settings);
  if (!sourceCode.parserServices?.program && !isWorthIt(sourceCode.text)) return {};
  const rule = context.id.slice(context.id.lastIndexOf("/") + 1);
  const run = remember(runsByAst, sourceCode.ast, (): Run => ({ rulesOn: new Set() }));
  run.rulesOn.add(rule);
  return {
    Program() {
      const { onPaths, lifetimes, rules } = (run.analysed ??= analyse(context, settings, run.rulesOn));
      const isOurs = (found: Found): boolean => rules.get(found) === rule;
      report({
        ...onPaths,
        analysis: lifetimes.context,
        leaks: onPaths.leaks.filter(isOurs),
        outlived: lifetimes.leaks.filter(isOurs),
        hunches: lifetimes.hunches.filter(isOurs),
        cleanupFaults: lifetimes.faults,
      });
    },
    // The same tree may be linted again, under other rules and settings.
    "Program:exit": () => void runsByAst.delete(sourceCode.ast),
  };
}

/** The command may lint a file a second time, under ESLint. */
const lastFileOf = cachedBy<Project, { file?: TS.SourceFile; least?: Grade; findings?: PathFindings }>(() => ({}));

function analyse(host: RuleContext, settings: Settings, rulesOn: Run["rulesOn"]): Analysed {
  const semantics = semanticsOf(host);
  const { checker, sourceFile: file } = semantics;
  const audience = audienceOf(host);
  const least = audience?.wantsAll ? "sound" : rulesOn.has(SUSPECT_RULE) ? "suspect" : "fault";
  const context = preparedContext({ project: projectOf(semantics, settings), checker, file, settings, least });
  const last = lastFileOf(context.project);
  const onPaths = last.file === file && last.least === least && last.findings ? last.findings : analysePaths(context);
  Object.assign(last, { file, least, findings: onPaths });
  const lifetimes = analyseLifetimes(
    context,
    onPaths.acquisitions.filter(({ inherited }) => !inherited),
  );
  const rules = shareAmongRules(onPaths, lifetimes, rulesOn);
  audience?.hear(accountsOf(onPaths, lifetimes, rules));
  return { onPaths, lifetimes, rules };
}

/** Without type information, only a file that names an acquisition or a close is worth a program of its own. */
function showsResources(text: string, { resources = [] }: Settings): boolean {
  return ACQUIRING_CALL.test(text) || resources.some(({ acquire }) => text.includes(acquire));
}
