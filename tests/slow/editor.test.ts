import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { expect, it, onTestFinished, vi } from "vitest";
import { underlined } from "../support/lint.ts";
import { LAMBDA, projectWith } from "./support/project.ts";
import { recipe } from "./support/recipe.ts";
import { env } from "./support/shell.ts";

/** VS Code's ESLint language server, over stdio, in a project that has the manual's config. */
async function startEditor(files) {
  const project = projectWith({ ...recipe("ESLint").files, ...files });
  const uriOf = (name) => pathToFileURL(project.path(name)).href;
  const workspaceFolder = { uri: uriOf("."), name: "app" };
  const server = spawn(project.path("node_modules/.bin/vscode-eslint-language-server"), ["--stdio"], {
    cwd: project.root,
    env,
  });
  const { createMessageConnection } = createRequire(project.path("package.json"))("vscode-jsonrpc/node");
  const connection = createMessageConnection(server.stdout, server.stdin);
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });

  const configuration = {
    validate: "on",
    run: "onType",
    nodePath: null,
    workspaceFolder,
    experimental: { useFlatConfig: false },
    problems: { shortenToSingleLine: false },
    rulesCustomizations: [],
    codeAction: { disableRuleComment: { enable: false }, showDocumentation: { enable: false } },
    codeActionOnSave: { mode: "all" },
  };
  const notices = [];
  connection.onRequest((method, params) => {
    if (method === "workspace/configuration") return params.items.map(() => configuration);
    notices.push(params?.message);
    return null;
  });
  connection.onNotification((_, params) => notices.push(params?.message));
  connection.listen();
  await connection.sendRequest("initialize", {
    processId: process.pid,
    rootUri: workspaceFolder.uri,
    workspaceFolders: [workspaceFolder],
    capabilities: { workspace: { configuration: true, workspaceFolders: true }, textDocument: { diagnostic: {} } },
  });
  await connection.sendNotification("initialized", {});

  async function open(name) {
    const textDocument = { uri: uriOf(name), version: 1 };
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { ...textDocument, languageId: "typescript", text: project.read(name) },
    });
    const change = (contentChanges) => {
      textDocument.version++;
      return connection.sendNotification("textDocument/didChange", { textDocument, contentChanges });
    };
    return {
      type: (text) => change([{ text }]),
      diagnostics: async () => (await connection.sendRequest("textDocument/diagnostic", { textDocument })).items,
      async quickFix(diagnostic) {
        const context = { diagnostics: [diagnostic] };
        const params = { textDocument, range: diagnostic.range, context };
        const [{ command }] = await connection.sendRequest("textDocument/codeAction", params);
        const applied = vi.fn(() => ({ applied: true }));
        connection.onRequest("workspace/applyEdit", applied);
        await connection.sendRequest("workspace/executeCommand", command);
        await vi.waitUntil(() => applied.mock.lastCall, 30_000);
        const [{ edits }] = applied.mock.lastCall[0].edit.documentChanges;
        await change(edits.map(({ range, newText }) => ({ range, text: newText })));
      },
    };
  }
  return { project, open, notices };
}

const textAt = (code, { start, end }) =>
  underlined(code, {
    line: start.line + 1,
    column: start.character + 1,
    endLine: end.line + 1,
    endColumn: end.character + 1,
  });

it("marks a fault inside a template, fixes it, and follows unsaved edits", async () => {
  const code = 'import { html } from "htm/preact";\r\nexport const view = html`\r\n  <p>🌊\\t<br>b</p>`;\r\n';
  const { open } = await startEditor({ "view.ts": code });
  const view = await open("view.ts");

  const diagnostics = await view.diagnostics();
  expect(diagnostics).toMatchObject([{ code: "watertight/valid-jsx-string", severity: 1 }]);
  expect(textAt(code, diagnostics[0].range)).toBe("<br>");

  await view.quickFix(diagnostics[0]);
  expect(await view.diagnostics()).toEqual([]);

  const edited = code.replace("<br>", "&nbsp;");
  await view.type(edited);
  const [entity] = await view.diagnostics();
  expect([entity.code, textAt(edited, entity.range)]).toEqual(["watertight/no-unknown-entity", "&nbsp;"]);
});

it("follows an unsaved edit to a callee in another file", async () => {
  const helper = (body) => `import type { FileHandle } from "node:fs/promises";
    export async function finish(file: FileHandle) { await file.${body}; }`;
  const { open } = await startEditor({
    "helper.ts": helper("close()"),
    "main.ts": `import { open } from "node:fs/promises";
      import { finish } from "./helper.js";
      export async function main() { const file = await open("a"); await finish(file); }`,
  });
  const [main, callee] = [await open("main.ts"), await open("helper.ts")];
  expect(await main.diagnostics()).toEqual([]);
  await callee.type(helper("sync()"));
  await callee.diagnostics();
  expect(await main.diagnostics()).toMatchObject([{ code: "watertight/no-unclosed-resource" }]);
});

it("follows the settings file as it appears, breaks and is mended", async () => {
  const { project, open, notices } = await startEditor({ "a.ts": LAMBDA });
  const file = await open("a.ts");
  const save = (settings) => project.write({ "watertight.config.mjs": `export default ${settings};` });
  expect(await file.diagnostics()).toEqual([]);

  save('{ keyword: ["python"] }');
  await file.diagnostics();
  expect(notices).toContainEqual(expect.stringContaining("Did you mean `keywords`?"));

  save('{ keywords: ["python"] }');
  expect(await file.diagnostics()).toMatchObject([{ code: "watertight/quote-keyword-fields" }]);
});
