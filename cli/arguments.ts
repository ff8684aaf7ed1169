import { parseArgs, type ParseArgsConfig } from "node:util";
import { SetupError } from "../lib/errors/setup-error.ts";
import type { Preset } from "../lib/settings/types.ts";
import { offerChoices } from "../lib/text/choices.ts";
import type { CompilerChoice } from "./check/compilers.ts";

const PRESETS = ["correctness", "recommended", "strict", "audit", "none"] as const;
const COMPILERS = ["auto", "native", "classic"] as const;

/** Which edits a run makes. */
export interface Fixing {
  /** The autofixes of every rule. */
  readonly safe: boolean;
  /** The autofix or first suggestion of each leak error. */
  readonly leaks: boolean;
}

export interface Request {
  readonly paths: string[];
  readonly fix: Fixing | undefined;
  readonly isDryRun: boolean;
  /** Where only a change is to be judged. */
  readonly change: { readonly since: string | undefined; readonly isStaged: boolean } | undefined;
  readonly reportsUnusedComments: boolean;
  readonly preset: Preset | undefined;
  readonly rules: string[];
  readonly ignorePatterns: string[];
  readonly format?: string;
  readonly quiet: boolean;
  readonly maxWarnings: number;
  readonly compiler: CompilerChoice;
  readonly concurrency: number | "auto";
  readonly baseline: { readonly file?: string; readonly update?: "record" | "prune" };
}

const options = {
  fix: { type: "boolean" },
  "fix-suggestions": { type: "boolean" },
  "fix-dry-run": { type: "boolean" },
  since: { type: "string" },
  staged: { type: "boolean" },
  "report-unused-disable-directives": { type: "boolean" },
  preset: { type: "string" },
  explain: { type: "string" },
  rule: { type: "string", multiple: true },
  "ignore-pattern": { type: "string", multiple: true },
  format: { type: "string", short: "f" },
  "max-warnings": { type: "string" },
  concurrency: { type: "string" },
  compiler: { type: "string" },
  quiet: { type: "boolean" },
  "suppress-all": { type: "boolean" },
  "prune-suppressions": { type: "boolean" },
  "suppressions-location": { type: "string" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} satisfies ParseArgsConfig["options"];

function rejectUnknownOptions(args: string[]): void {
  const known = Object.keys(options).map((name) => `--${name}`);
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== "option" || Object.hasOwn(options, token.name)) continue;
    throw new SetupError(`Unknown option \`${token.rawName}\`. ${offerChoices(token.rawName, known)}`);
  }
}

function oneOf<Name extends string>(names: readonly Name[], what: string, given: string): Name {
  const name = names.find((each) => each === given);
  if (!name) throw new SetupError(`Unknown ${what} \`${given}\`. ${offerChoices(given, names)}`);
  return name;
}

function maxWarningsOf(text?: string): number {
  if (text === undefined || text === "-1") return Infinity;
  if (/^\d+$/.test(text)) return Number(text);
  throw new SetupError(`--max-warnings takes a whole number, not \`${text}\`.`);
}

function concurrencyOf(text = "off"): Request["concurrency"] {
  if (text === "auto") return text;
  if (text === "off") return 1;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new SetupError(`--concurrency takes a number above 0, \`auto\` or \`off\`, not \`${text}\`.`);
}

/** A line that the user wants explained. */
export interface Question {
  readonly file: string;
  readonly line: number;
}

/** A column may follow, as it does where a report is copied. */
function questionOf(text: string, paths: readonly string[]): Question {
  const [, file, line] = /^(.+?):([1-9]\d*)(?::\d+)?$/s.exec(text) ?? [];
  if (file === undefined)
    throw new SetupError(`--explain takes a file and a line, as in \`src/app.ts:12\`, not \`${text}\`.`);
  if (paths.length > 0) throw new SetupError(`--explain looks at one line. Leave out \`${paths.join(" ")}\`.`);
  return { file, line: Number(line) };
}

export function parseArguments(args: string[]): Request | Question | "help" | "version" {
  rejectUnknownOptions(args);
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (values.help) return "help";
  if (values.version) return "version";
  if (values.explain !== undefined) return questionOf(values.explain, positionals);
  const {
    fix = false,
    "fix-suggestions": leaks = false,
    "fix-dry-run": isDryRun = false,
    since,
    staged: isStaged = false,
  } = values;
  if (isStaged && (fix || leaks) && !isDryRun) {
    throw new SetupError(
      "--staged reads the index, and a fix would change only the working tree. Use `--since HEAD`, `--fix-dry-run` or lint-staged.",
    );
  }
  if (isDryRun && (values["suppress-all"] ?? values["prune-suppressions"]))
    throw new SetupError("--fix-dry-run writes nothing, so it cannot update the suppressions.");
  return {
    paths: positionals.length > 0 ? positionals : ["."],
    fix: fix || leaks || isDryRun ? { safe: fix || !leaks, leaks } : undefined,
    isDryRun,
    change: isStaged || since !== undefined ? { since, isStaged } : undefined,
    reportsUnusedComments: values["report-unused-disable-directives"] ?? false,
    preset: values.preset === undefined ? undefined : oneOf(PRESETS, "preset", values.preset),
    rules: values.rule ?? [],
    ignorePatterns: values["ignore-pattern"] ?? [],
    format: values.format,
    quiet: values.quiet ?? false,
    maxWarnings: maxWarningsOf(values["max-warnings"]),
    compiler: oneOf(COMPILERS, "compiler", values.compiler ?? "auto"),
    concurrency: concurrencyOf(values.concurrency),
    baseline: {
      file: values["suppressions-location"],
      update: values["suppress-all"] ? "record" : values["prune-suppressions"] ? "prune" : undefined,
    },
  };
}
