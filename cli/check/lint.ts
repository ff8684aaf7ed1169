import type { Linter } from "eslint";
import fs from "node:fs";
import { decodeSource, encodingOf } from "../../lib/text/encoding.ts";
import type { Fixing } from "../arguments.ts";
import type { Change } from "../choose/changes.ts";
import type { RuleSet } from "../choose/rules.ts";
import { withFixes } from "../fix/passes.ts";
import type { Baseline } from "../report/baseline.ts";
import { inheritedReports, type Version } from "./inherited.ts";
import { failureOf, FileLinter, type Linted, type Wishes } from "./lint-file.ts";
import {
  classicCompiler,
  type Compiler,
  type CompilerChoice,
  nativeCompiler,
  NativeFailure,
  takesNative,
} from "./compilers.ts";
import type { ProjectProgram } from "./program.ts";
import type { FilesByProject } from "./projects.ts";

/** What to lint, and how. It is plain data, so that it can be sent to a thread. */
export interface Job extends Wishes {
  readonly projects: FilesByProject;
  /** For all files, or for each. */
  readonly rules: RuleSet | Map<string, RuleSet>;
  readonly fix?: Fixing | undefined;
  /** The errors that it hides are not fixed. */
  readonly baseline?: Baseline;
  readonly change?: Change | undefined;
  /** The classic one by default. */
  readonly compiler?: CompilerChoice;
}

/** A text with its reports, and those of them that it had before the job's change. */
export interface Judged extends Linted {
  readonly text: string;
  readonly inherited: readonly Linter.LintMessage[];
}

/** What came of one file. */
export interface Outcome extends Judged {
  /** The modules that the file imports and the compiler did not find, as they are written. */
  readonly unresolvedImports: readonly string[];
  /** The same file after its fixes, if it has any. */
  readonly fixed?: Judged | undefined;
}

export type OnResult = (outcome: Outcome) => void;

const NO_RULES: RuleSet = { rules: {}, hasOwnOptions: false };

function readText(file: string): string {
  const bytes = fs.readFileSync(file);
  if (encodingOf(bytes) === "UTF-32") throw new Error("The file is UTF-32, not UTF-8. Save it as UTF-8.");
  return decodeSource(bytes);
}

/** Lints one project after another, so that memory holds two programs at most. Returns the last, for another job to share. */
export async function lint(
  job: Job,
  onResult: OnResult,
  earlier?: ProjectProgram,
): Promise<ProjectProgram | undefined> {
  const shared = { last: earlier };
  const isNative = takesNative(job.compiler ?? "classic", [...job.projects.values()].flat(), job.fix !== undefined);
  for (const [project, files] of job.projects) {
    const left = new Set(files);
    const notices: string[] = [];
    const tell: OnResult = (outcome) => {
      left.delete(outcome.result.filePath);
      onResult({ ...outcome, notices: [...project.notices, ...notices, ...outcome.notices] });
    };
    try {
      if (isNative) await lintWith(nativeCompiler(project), job, files, tell);
    } catch (error) {
      if (!(error instanceof NativeFailure)) throw error;
      notices.push(error.message);
    }
    if (left.size > 0) await lintWith(classicCompiler(project, shared), job, [...left], tell);
  }
  return shared.last;
}

async function lintWith(compiler: Compiler, job: Job, files: readonly string[], onResult: OnResult): Promise<void> {
  try {
    await lintFiles(compiler, job, files, (outcome) => {
      compiler.assertSound();
      onResult(outcome);
    });
  } catch (error) {
    compiler.assertSound();
    throw error;
  } finally {
    compiler.close();
  }
}

async function lintFiles(compiler: Compiler, job: Job, files: readonly string[], onResult: OnResult): Promise<void> {
  const { change, rules } = job;
  const program = compiler.programFor(files, change?.after);
  program.expectAll?.();
  const linter = new FileLinter(program, job);
  let oldLinter: FileLinter | undefined;

  /** The old code gets its program only once a file has a report. */
  async function oldVersionOf(file: string, ruleSet: RuleSet): Promise<Version> {
    const name = change?.files.get(file);
    const text = name === undefined ? undefined : change?.before.get(name);
    if (!change || name === undefined || text === undefined) return { text: "", reports: [] };
    oldLinter ??= new FileLinter(
      compiler.programFor(
        files.flatMap((each) => change.files.get(each) ?? []),
        change.before,
      ),
      job,
    );
    return { text, reports: (await oldLinter.lint(name, text, ruleSet)).result.messages };
  }

  async function outcomeOf(file: string, text: string): Promise<Outcome> {
    const ruleSet = (rules instanceof Map ? rules.get(file) : rules) ?? NO_RULES;
    let old: Version | undefined;
    const judge = async (code: string): Promise<Judged> => {
      const linted = await linter.lint(file, code, ruleSet);
      const reports = linted.result.messages;
      const inherited =
        change && reports.length > 0
          ? inheritedReports((old ??= await oldVersionOf(file, ruleSet)), { text: code, reports })
          : [];
      return { ...linted, text: code, inherited };
    };
    const found = await judge(text);
    const unresolvedImports = program.unresolvedImportsOf(file);
    const fixed = job.fix && (await withFixes(found, judge, job.fix, job.baseline));
    return { ...found, unresolvedImports, fixed };
  }

  for (const file of files) {
    let text: string;
    try {
      text = change?.after.get(file) ?? readText(file);
    } catch (error) {
      onResult({ ...failureOf(file, error), text: "", inherited: [], unresolvedImports: [] });
      continue;
    }
    onResult(await outcomeOf(file, text));
  }
}
