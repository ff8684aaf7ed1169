import parser from "@typescript-eslint/parser";
import { ESLint } from "eslint";
import { expect, it } from "vitest";
import watertight from "../../../index.ts";
import { folderWith } from "../../support/folder.ts";

it.each([true, false])("follows an edit to the callee's file, with type information: %s", async (typed) => {
  const calleeWith = (body) => `export function finish(frame: { close(): void }) { ${body} }`;
  const caller =
    'import { finish } from "./callee"; export function run(source: never) { finish(new VideoFrame(source)); }';
  const tsconfig = { compilerOptions: { lib: ["es5", "dom"], types: [] } };
  const { root: cwd, write } = folderWith({ "tsconfig.json": tsconfig, "caller.ts": caller });

  // Under CI, the parser would assume that no file changes.
  const parserOptions = typed
    ? { projectService: true, tsconfigRootDir: cwd, disallowAutomaticSingleRunInference: true }
    : {};
  const rules = { "watertight/no-unclosed-resource": "error" };
  const overrideConfig = {
    files: ["*.ts"],
    plugins: { watertight },
    languageOptions: { parser, parserOptions },
    rules,
  };
  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig });
  const reportsWith = async (body) => {
    write({ "callee.ts": calleeWith(body) });
    await eslint.lintText(calleeWith(body), { filePath: "callee.ts" });
    const [{ messages }] = await eslint.lintText(caller, { filePath: "caller.ts" });
    return messages.map(({ messageId }) => messageId);
  };

  expect(await reportsWith("frame.close();")).toEqual([]);
  expect(await reportsWith("console.log(frame);")).toEqual(["dropped"]);
  expect(await reportsWith("frame.close();")).toEqual([]);
});
