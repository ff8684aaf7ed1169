import { parseArgs, type ParseArgsConfig } from "node:util";
import { SetupError } from "../lib/errors/setup-error.ts";
import { offerChoices } from "../lib/text/choices.ts";

export const HELP = `Usage: watertight [options] [paths…]

Finds what tsc cannot see in JavaScript, TypeScript, Vue and Svelte files.
Paths are files, folders or globs, and default to the working folder.
It needs no ESLint config.

Options:
  --fix                    Write the safe fixes to the files
  --preset <name>          correctness, recommended (default), strict, audit or none.
                           audit also lists what may leak, the likeliest first
  --explain <file:line>    Say what the leak rules saw there, reported or not
  --rule <rule[: value]>   Turn a rule on, or set it as in an ESLint config. Repeatable:
                           --rule prefer-using --rule "no-nested-jsx: off"
  --ignore-pattern <text>  Also skip what this .gitignore line names. Repeatable
  --format, -f <name>      stylish, json, html, sarif, github, or another ESLint formatter.
                           The default is code frames on a terminal, and stylish elsewhere
  --quiet                  Report errors only
  --max-warnings <count>   Fail on more warnings than this
  --concurrency <count>    Threads to lint on: a number, auto or off (default)
  --suppress-all           Record today's errors in eslint-suppressions.json,
                           so that only new ones fail
  --prune-suppressions     Take the errors that were mended out of that file
  --suppressions-location <file>
                           Use this file in its place
  --help, -h               Show this text
  --version, -v            Show the version

Exit code: 0 clean, 1 errors found, 2 could not run.
`;

const PRESETS = ["correctness", "recommended", "strict", "audit", "none"] as const;
export type Preset = (typeof PRESETS)[number];

export interface Request {
  readonly paths: string[];
  readonly fix: boolean;
  readonly preset: Preset;
  readonly rules: string[];
  readonly ignorePatterns: string[];
  readonly format?: string;
  readonly quiet: boolean;
  readonly maxWarnings: number;
  readonly concurrency: number | "auto";
  readonly baseline: { readonly file?: string; readonly update?: "record" | "prune" };
}

const options = {
  fix: { type: "boolean" },
  preset: { type: "string" },
  explain: { type: "string" },
  rule: { type: "string", multiple: true },
  "ignore-pattern": { type: "string", multiple: true },
  format: { type: "string", short: "f" },
  "max-warnings": { type: "string" },
  concurrency: { type: "string" },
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

function presetOf(name = "recommended"): Preset {
  const preset = PRESETS.find((each) => each === name);
  if (!preset) throw new SetupError(`Unknown preset \`${name}\`. ${offerChoices(name, PRESETS)}`);
  return preset;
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
  return {
    paths: positionals.length > 0 ? positionals : ["."],
    fix: values.fix ?? false,
    preset: presetOf(values.preset),
    rules: values.rule ?? [],
    ignorePatterns: values["ignore-pattern"] ?? [],
    format: values.format,
    quiet: values.quiet ?? false,
    maxWarnings: maxWarningsOf(values["max-warnings"]),
    concurrency: concurrencyOf(values.concurrency),
    baseline: {
      file: values["suppressions-location"],
      update: values["suppress-all"] ? "record" : values["prune-suppressions"] ? "prune" : undefined,
    },
  };
}
