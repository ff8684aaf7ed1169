import parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { expect, it, onTestFinished } from "vitest";
import watertight from "../../../index.ts";

it.each([true, false])("follows an edit to the callee's file, with type information: %s", async (typed) => {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), "editing-"));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const calleeWith = (body) => `export function finish(frame: { close(): void }) { ${body} }`;
  const caller =
    'import { finish } from "./callee"; export function run(source: never) { finish(new VideoFrame(source)); }';
  fs.writeFileSync(path.join(cwd, "tsconfig.json"), '{ "compilerOptions": { "lib": ["es5", "dom"], "types": [] } }');
  fs.writeFileSync(path.join(cwd, "caller.ts"), caller);

  const parserOptions = typed ? { projectService: true, tsconfigRootDir: cwd } : {};
  const rules = { "watertight/no-unclosed-resource": "error" };
  const overrideConfig = {
    files: ["*.ts"],
    plugins: { watertight },
    languageOptions: { parser, parserOptions },
    rules,
  };
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  const reportsWith = async (body) => {
    fs.writeFileSync(path.join(cwd, "callee.ts"), calleeWith(body));
    await eslint.lintText(calleeWith(body), { filePath: "callee.ts" });
    const [{ messages }] = await eslint.lintText(caller, { filePath: "caller.ts" });
    return messages.map(({ messageId }) => messageId);
  };

  expect(await reportsWith("frame.close();")).toEqual([]);
  expect(await reportsWith("console.log(frame);")).toEqual(["dropped"]);
  expect(await reportsWith("frame.close();")).toEqual([]);
});
