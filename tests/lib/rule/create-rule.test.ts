import { Linter } from "eslint";
import { expect, it } from "vitest";
import { createRule } from "../../../lib/rule/create-rule.ts";
import { folderWith } from "../../support/folder.ts";

const greet = createRule({
  name: "greet",
  meta: { type: "problem", docs: { description: "", preset: "strict" }, schema: [], messages: { hello: "Hello." } },
  create: (context) => ({ "*": (node) => context.report({ node, messageId: "hello" }) }),
});

function verify(folder, name, config = {}) {
  const own = { files: [name], plugins: { test: { rules: { greet } } }, rules: { "test/greet": "warn" } };
  return new Linter({ cwd: folder.root }).verify("", [own, config], folder.path(name));
}

it("stops at bad settings with one plain message, though the rule reads none", () => {
  const folder = folderWith({ ".watertightrc": { usng: true } });
  const message = `Cannot use the watertight settings in ${folder.path(".watertightrc")}. Unknown key \`usng\`. Did you mean \`using\`?`;
  expect(() => verify(folder, "a.js")).toThrow(expect.objectContaining({ message, stack: message }));
});

it("leaves files of other languages alone", () => {
  const start = { line: 1, column: 0 };
  const document = { type: "Document", loc: { start, end: start } };
  const plain = {
    fileType: "text",
    lineStart: 1,
    columnStart: 0,
    nodeTypeKey: "type",
    validateLanguageOptions: () => undefined,
    parse: () => ({ ok: true, ast: document }),
    createSourceCode: () => ({
      ast: document,
      text: "",
      getLoc: (node) => node.loc,
      traverse: () => [{ kind: 1, phase: 1, target: document, args: [document] }],
    }),
  };
  const folder = folderWith();
  expect(verify(folder, "a.js")).toHaveLength(1);
  expect(verify(folder, "a.txt", { plugins: { text: { languages: { plain } } }, language: "text/plain" })).toEqual([]);
});
