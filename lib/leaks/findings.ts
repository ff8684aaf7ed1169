import type { TSESLint } from "@typescript-eslint/utils";
import type * as TS from "typescript";
import type { RuleContext } from "../rule/create-rule.ts";
import { settingsOf } from "../settings/settings.ts";
import type { Settings } from "../settings/types.ts";
import { cachedBy, remember } from "../types/cache.ts";
import { type Semantics, semanticsOf } from "../types/semantics.ts";
import { builtInStarters, PACKAGE_NAME } from "./catalog/catalog.ts";
import { analyseLifetimes, mayHaveLifetimes } from "./lifetimes/analyse.ts";
import type { CleanupFault } from "./lifetimes/cleanups/fault.ts";
import type { Project } from "./model/project.ts";
import { analysePaths, type PathFindings } from "./paths/analyse.ts";
import { projectOf } from "./project.ts";
import type { LifetimeLeak } from "./report.ts";
import { shareAmongRules } from "./share.ts";

export interface ResourceFindings extends PathFindings {
  /** The leaks with a lasting owner that are the asking rule's to report. */
  readonly outlived: readonly LifetimeLeak[];
  readonly cleanupFaults: readonly CleanupFault[];
}

/** The rules of the family that are on for a file, and what they share. */
interface Run {
  readonly rulesOn: Set<string>;
  findings?: Omit<ResourceFindings, "outlived"> & { readonly outlived: Map<string, LifetimeLeak[]> };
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
      run.findings ??= analyse(semanticsOf(context), settings, run.rulesOn);
      report({ ...run.findings, outlived: run.findings.outlived.get(rule) ?? [] });
    },
    // The same tree may be linted again, under other rules and settings.
    "Program:exit": () => void runsByAst.delete(sourceCode.ast),
  };
}

/** The command lints a file a second time if it has a report. */
const lastFileOf = cachedBy<Project, { file?: TS.SourceFile; findings?: PathFindings }>(() => ({}));

function analyse(semantics: Semantics, settings: Settings, rulesOn: Run["rulesOn"]): NonNullable<Run["findings"]> {
  const { checker, sourceFile: file } = semantics;
  const project = projectOf(semantics, settings);
  const last = lastFileOf(project);
  const onPaths = last.file === file && last.findings ? last.findings : analysePaths(project, file);
  Object.assign(last, { file, findings: onPaths });
  const lifetimes = analyseLifetimes(
    { project, checker, file, settings },
    onPaths.acquisitions.filter(({ inherited }) => !inherited),
  );
  return { ...onPaths, ...shareAmongRules(onPaths, lifetimes, rulesOn), cleanupFaults: lifetimes.faults };
}

/** Without type information, only a file that names an acquisition or a close is worth a program of its own. */
function showsResources(text: string, { resources = [] }: Settings): boolean {
  return ACQUIRING_CALL.test(text) || resources.some(({ acquire }) => text.includes(acquire));
}
