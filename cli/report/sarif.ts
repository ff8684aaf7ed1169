import type { ESLint, Linter } from "eslint";
import watertight from "../../index.ts";
import { manifest } from "../../lib/rule/manifest.ts";
import { pathFrom, repositoryOf } from "../choose/folders.ts";

const ROOT = "%SRCROOT%";
const FILE_ERROR = "watertight/file-error";

function resultOf(
  uri: string,
  report: Linter.LintMessage & Partial<Pick<Linter.SuppressedLintMessage, "suppressions">>,
): object {
  const { ruleId, severity, message, line, column, endLine, endColumn, suppressions } = report;
  return {
    ruleId: ruleId ?? FILE_ERROR,
    level: severity === 2 ? "error" : "warning",
    message: { text: message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri, uriBaseId: ROOT },
          region: { startLine: line || 1, startColumn: column || 1, endLine, endColumn },
        },
      },
    ],
    suppressions: suppressions?.map(({ kind, justification }) => ({
      kind: kind === "file" ? "external" : "inSource",
      justification,
    })),
  };
}

/** SARIF 2.1.0. A code-scanning service finds a file by its path in the repository. */
export function sarifOf(results: ESLint.LintResult[], cwd: string): string {
  const root = repositoryOf(cwd) ?? cwd;
  const reports = results.flatMap(({ filePath, messages, suppressedMessages }) => {
    const uri = pathFrom(root, filePath).split("/").map(encodeURIComponent).join("/");
    return [...messages, ...suppressedMessages].map((report) => ({ uri, report }));
  });
  const rules = [...new Set(reports.map(({ report }) => report.ruleId ?? FILE_ERROR))].sort().map((id) => {
    const text = watertight.rules[id.replace("watertight/", "")]?.meta?.docs?.description;
    return { id, shortDescription: { text: text ?? "A fault of a whole file, or of a comment" } };
  });
  const run = {
    tool: { driver: { name: "watertight", version: manifest.version, rules } },
    columnKind: "utf16CodeUnits",
    results: reports.map(({ uri, report }) => resultOf(uri, report)),
  };
  return JSON.stringify(
    { version: "2.1.0", $schema: "https://json.schemastore.org/sarif-2.1.0.json", runs: [run] },
    undefined,
    2,
  );
}
