import { ESLint } from "eslint";
import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { folderWith } from "./support/folder.ts";

const root = path.join(import.meta.dirname, "..");
const page = fs.readFileSync(path.join(root, "docs/haxe-and-actionscript.md"), "utf8");
const [config, example] = ["js", "ts"].map((language) => page.split(`\`\`\`${language}\n`)[1].split("```")[0]);

it("reports, under the page's config, each rule of its table where the example says", async () => {
  const project = folderWith({
    "package.json": { type: "module", peerDependencies: { react: ">=17" } },
    "tsconfig.json": { compilerOptions: { strict: true, module: "node20", lib: ["esnext"], types: ["node"] } },
    "config.js": config.replace('"eslint-plugin-watertight"', JSON.stringify(path.join(root, "index.ts"))),
    "example.ts": example,
  });
  fs.symlinkSync(path.join(root, "node_modules"), project.path("node_modules"), "junction");

  const { default: overrideConfig } = await import(project.path("config.js"));
  const eslint = new ESLint({ cwd: project.root, overrideConfigFile: true, overrideConfig });
  const [{ messages }] = await eslint.lintFiles("example.ts");

  const promised = example
    .split("\n")
    .flatMap((text, index) => (text.includes(" // ") ? [[index + 1, text.split(" // ")[1]]] : []));
  expect(messages.map(({ line, ruleId, message }) => [line, ruleId?.split("/")[1] ?? message])).toEqual(promised);
  const inTable = [...page.matchAll(/`((?:watertight|@typescript-eslint)\/[\w-]+)`/g)].map(([, rule]) => rule);
  expect(new Set(messages.map(({ ruleId }) => ruleId))).toEqual(new Set(inTable));
});
