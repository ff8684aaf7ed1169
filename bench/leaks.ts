// Counts the leaks found in bench/leaks/. A file named `ok-…` is correct, and any other holds one leak.
import fs from "node:fs";
import path from "node:path";
import { emptyProject, sourceFiles } from "./support/corpus.ts";
import { compare, leakReports, type LinterName, type Report, shareOf } from "./support/linters.ts";

const folder = emptyProject("leaks", "leaks", "cases", { allowJs: true, experimentalDecorators: true });
const cases = path.join(folder, "src");
fs.cpSync(new URL("leaks", import.meta.url), cases, { recursive: true });
const files = sourceFiles(folder);
// No linter is shown the comment that gives the leak away.
for (const file of files) fs.writeFileSync(file, fs.readFileSync(file, "utf8").replaceAll(/\/\/ Leak: .*/g, ""));

const reports = await leakReports(folder, files);
const reportsOn = (file: string, linter: LinterName): Report[] =>
  reports.filter((report) => report.file === file && report.linter === linter);

/** A report that the mended form gets as well did not find the leak. */
function isFound(file: string, linter: LinterName): boolean {
  const mended = path.join(path.dirname(file), `ok-${path.basename(file)}`);
  return reportsOn(file, linter).length > reportsOn(mended, linter).length;
}

const correct = files.filter((file) => path.basename(file).startsWith("ok-"));
const leaking = files.filter((file) => !correct.includes(file));
const within = (part: string, some: string[]): string[] =>
  some.filter((file) => path.dirname(file) === path.join(cases, part));

for (const file of leaking) if (!isFound(file, "watertight")) console.log(`missed       ${path.relative(cases, file)}`);
for (const { file, message } of correct.flatMap((each) => reportsOn(each, "watertight"))) {
  console.log(`false alarm  ${path.relative(cases, file)}: ${message}`);
}
compare((linter) => ({
  "reported leaks found": shareOf(within("fixed", leaking), (file) => isFound(file, linter)),
  "unreported leaks found": shareOf(within("unfixed", leaking), (file) => isFound(file, linter)),
  "correct files with a report": shareOf(correct, (file) => reportsOn(file, linter).length > 0),
}));
