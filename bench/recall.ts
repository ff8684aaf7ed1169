// Plants leaks by turning every `using` of the corpus into `const`, and counts how many are reported.
import fs from "node:fs";
import path from "node:path";
import { ts } from "../lib/types/compiler.ts";
import { walk } from "../lib/types/syntax/nodes.ts";
import { checkOut, chosenProjects, sourceFiles } from "./support/corpus.ts";
import { lintProject } from "./support/lint.ts";

interface Planted {
  readonly firstLine: number;
  readonly lastLine: number;
  readonly code: string;
}

function plantLeaks(file: string): Planted[] {
  let text = fs.readFileSync(file, "utf8");
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  const lineAt = (offset: number): number => source.getLineAndCharacterOfPosition(offset).line + 1;
  const planted: Planted[] = [];
  walk(source, (node) => {
    // The head of a `for…of` acquires nothing.
    const isDeclaration = ts.isVariableDeclarationList(node) && ts.isVariableStatement(node.parent);
    if (!isDeclaration || !(node.flags & ts.NodeFlags.Using)) return true;
    const [start, end] = [node.getStart(), node.declarations.pos];
    text = text.slice(0, start) + "const".padEnd(end - start) + text.slice(end);
    planted.push({ firstLine: lineAt(start), lastLine: lineAt(node.end), code: node.getText().split("\n")[0] ?? "" });
    return true;
  });
  fs.writeFileSync(file, text);
  return planted;
}

let [found, total] = [0, 0];
for (const name of chosenProjects(["puppeteer", "matter-protocol", "matter-general"])) {
  const folder = checkOut(name, "recall");
  const planted = new Map(sourceFiles(folder).map((file) => [file, plantLeaks(file)]));
  for (const { filePath, messages } of await lintProject(folder, { "watertight/no-unclosed-resource": "error" })) {
    for (const { firstLine, lastLine, code } of planted.get(filePath) ?? []) {
      total++;
      if (messages.some(({ line }) => firstLine <= line && line <= lastLine)) found++;
      else console.log(`missed  ${name}/${path.relative(folder, filePath)}:${firstLine}  ${code}`);
    }
  }
}
console.log(`${found} of ${total} planted leaks reported (${((100 * found) / total).toFixed(1)}%)`);
