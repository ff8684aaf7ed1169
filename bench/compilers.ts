// The reports that the command gives on one of its two compilers only, with every rule on. Exits 1 if there are any.
import { run } from "../cli/run.ts";
import { checkOut, chosenProjects } from "./support/corpus.ts";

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

/** Each report in words, with its edits. */
async function reportsOn(compiler: string, folder: string): Promise<Map<string, string>> {
  let printed = "";
  const flags = ["--preset", "strict", "--rule", "no-suspected-leak", "--format", "json", "--compiler", compiler];
  await run(flags, {
    cwd: () => folder,
    stdout: { write: (text: string) => (printed += text) },
    stderr: { write: (text: string) => text.includes("native compiler") && process.stdout.write(text) },
  });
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
