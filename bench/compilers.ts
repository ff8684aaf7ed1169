// The reports that the command gives on one of its two compilers only, with every rule on. Exits 1 if there are any.
// With `--eslint`, the same for typescript-eslint's two backends, on the TypeScript files.
import { spawnSync } from "node:child_process";
import { run } from "../cli/run.ts";
import { checkOut, chosenProjects, sourceFiles } from "./support/corpus.ts";
import { eslintWith, presetEntries, withPeers } from "./support/eslint-process.ts";

const IS_UNDER_ESLINT = process.argv.includes("--eslint");

interface Result {
  readonly filePath: string;
  readonly messages: readonly {
    line: number;
    column: number;
    ruleId: string | null;
    message: string;
    fix?: unknown;
    suggestions?: unknown;
  }[];
}

type Compiler = "classic" | "native";

async function printedByCommand(compiler: Compiler, folder: string): Promise<string> {
  let printed = "";
  const flags = ["--preset", "strict", "--rule", "no-suspected-leak", "--format", "json", "--compiler", compiler];
  await run(flags, {
    cwd: () => folder,
    stdout: { write: (text: string) => (printed += text) },
    stderr: { write: (text: string) => text.includes("native compiler") && process.stdout.write(text) },
  });
  return printed;
}

function printedByEslint(compiler: Compiler, folder: string): string {
  const entries = `${presetEntries("strict")}, { rules: { "watertight/no-suspected-leak": "warn" } }`;
  const args = [...eslintWith(folder, entries, compiler === "native"), "--format", "json"];
  const options = { cwd: folder, env: withPeers(), encoding: "utf8", maxBuffer: Infinity } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [...args, "src/**/*.{ts,tsx}"], options);
  if (status !== 0 && status !== 1) throw new Error(stderr);
  return stdout;
}

/** Each report in words, with its edits. */
async function reportsOn(compiler: Compiler, folder: string): Promise<Map<string, string>> {
  const printed = IS_UNDER_ESLINT ? printedByEslint(compiler, folder) : await printedByCommand(compiler, folder);
  return new Map(
    (JSON.parse(printed) as Result[]).flatMap(({ filePath, messages }) =>
      messages.map(({ line, column, ruleId, message, fix, suggestions }) => [
        `${filePath.slice(folder.length + 1)}:${line}:${column} ${ruleId ?? ""} ${message}`,
        JSON.stringify([fix, suggestions]),
      ]),
    ),
  );
}

for (const name of chosenProjects()) {
  const folder = name.includes("/") ? name : checkOut(name, "compilers");
  if (IS_UNDER_ESLINT && !sourceFiles(folder).some((file) => /\.tsx?$/.test(file))) continue;
  const [classic, native] = [await reportsOn("classic", folder), await reportsOn("native", folder)];
  const differences = [...new Set([...classic.keys(), ...native.keys()])]
    .filter((report) => classic.get(report) !== native.get(report))
    .map(
      (report) =>
        `  ${native.has(report) ? (classic.has(report) ? "other edit" : "native only") : "classic only"}: ${report}`,
    );
  console.log([`${name}: ${classic.size} reports, ${differences.length} differ`, ...differences].join("\n"));
  if (differences.length > 0) process.exitCode = 1;
}
