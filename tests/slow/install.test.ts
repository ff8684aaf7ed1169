import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { lockedAt } from "./support/installs.ts";
import {
  emptyProject,
  KEYWORD,
  LAMBDA,
  LEAK,
  lockedProject,
  projectWith,
  reports,
  repository,
  tarball,
  tools,
} from "./support/project.ts";
import { recipe } from "./support/recipe.ts";

const SOURCES = {
  "src/a.ts": LEAK,
  "src/b.ts": KEYWORD,
  "src/c.js": 'import { html } from "htm/preact";\nexport const view = html`<p>a<br>b</p>`;\n',
  "src/d.ts": LAMBDA,
};
const REPORTS = ["src/a.ts no-unclosed-resource", "src/b.ts quote-keyword-fields", "src/c.js valid-jsx-string"];

const readme = recipe("Install and run", "README");
const { files: eslintrc } = recipe(".eslintrc");
const configOf = (code) => ({ "eslint.config.mjs": `import watertight from "eslint-plugin-watertight";\n${code}` });
const AS_OBJECTS = configOf(`const { configs } = watertight;
  export default [...configs["flat/typed"], configs.correctness, configs["flat/recommended"]];`);
const AS_STRINGS = configOf(`import { defineConfig } from "eslint/config";
  export default defineConfig({ plugins: { watertight }, extends: ["watertight/typed", "watertight/recommended"] });`);

/** Lints with each config in turn, and expects the same reports. */
async function expectConfigsToWork(project, eslint, configs) {
  for (const config of configs) {
    project.write(config);
    expect(await reports(project, `${eslint} src`)).toEqual(REPORTS);
    Object.keys(config).forEach(project.remove);
  }
}

async function expectCacheToSeeSettings(project, config) {
  project.write(config);
  expect(await reports(project, "npx eslint --cache src")).toEqual(REPORTS);
  project.write({ "src/watertight.config.ts": 'export default { keywords: ["python"] as string[] };' });
  expect(await reports(project, "npx eslint --cache src")).toEqual([...REPORTS, "src/d.ts quote-keyword-fields"]);
}

describe("versions", () => {
  it("ESLint 10, with TypeScript 6 and 7 side by side as in the manual", async () => {
    const { devDependencies } = JSON.parse(fs.readFileSync(`${tools}/package.json`, "utf8"));
    const installed = Object.entries(devDependencies).map(([name, version]) => `${name}@${version}`);
    for (const wanted of recipe("TypeScript 7").install.split(" ").slice(3)) {
      expect(installed).toContainEqual(expect.stringContaining(wanted));
    }
    const project = projectWith(SOURCES);
    expect(await project.sh("npx tsc --version")).toContain("Version 7.");
    await expectCacheToSeeSettings(project, readme.files);
  });

  it("typescript-eslint's native backend gives the reports of the old one", async () => {
    const project = projectWith(SOURCES);
    const examples = fs.readdirSync(`${repository}/docs/rules`).flatMap((page) => {
      const fences = fs
        .readFileSync(`${repository}/docs/rules/${page}`, "utf8")
        .matchAll(/^```(tsx?) incorrect.*\n([^]*?)^```$/gm);
      return [...fences].map(([, language, code], index) => [`src/${page}-${index}.${language}`, `${code}export {};`]);
    });
    const view = 'import { h } from "preact";\nexport const view = <div data-a onDoubleClick={() => h} hidde />;\n';
    const holes = `import { open } from "node:fs/promises";
      const add = ([, listener]: [string, () => void]) => process.on("exit", listener);
      export async function greet() {
        const [, file] = [0, await open("a")] as const;
        add(["a", () => file.sync]);
        const [, other] = [0, await open("b")] as const;
        await other.sync();
      }`;
    const unions = `import { html } from "htm/preact";
      declare function Tag(props: { size: "small" | "large" }): null;
      export const tag = html\`<\${Tag} size="huge" />\`;`;
    const commented = `import { html } from "htm/preact";
      /** @param {{ size: number, tone?: string }} props */
      const Box = ({ size }) => size;
      export const box = html\`<\${Box} size=\${1} tone="calm" />\`;`;
    const tsconfig = JSON.parse(project.read("tsconfig.json"));
    project.write({
      ...Object.fromEntries(examples),
      "src/view.tsx": view,
      "src/holes.ts": holes,
      "src/unions.ts": unions,
      "src/commented.js": commented,
      "tsconfig.json": { compilerOptions: { ...tsconfig.compilerOptions, allowJs: true } },
    });
    const reportsWith = async (config) => {
      project.write({
        "eslint.config.mjs": config.replace("flat/recommended", "flat/strict").replace("{ts,", "{js,ts,"),
      });
      return (await project.attempt("npx eslint src --format json")).output;
    };
    const [config] = Object.values(recipe("typescript-eslint's native backend").files);
    const native = await reportsWith(config);
    expect(new Set(native.match(/watertight\/[\w-]+/g)).size).toBeGreaterThan(15);
    expect(native).toBe(await reportsWith(config.replace(/\{ EXPERIMENTAL.*?\}/, "true")));
  });

  it("that backend is asked about all the method calls of a file at once, and for no tree that is not read", async () => {
    const project = projectWith({
      ...recipe("typescript-eslint's native backend").files,
      "requests.cjs": `const fs = require("node:fs");
        const { writeSync } = fs;
        fs.writeSync = (descriptor, data, ...rest) => {
          if (data[0] === 0x93) writeSync(2, data.toString("latin1", 4, 4 + data[3]) + "\\n");
          return writeSync(descriptor, data, ...rest);
        };`,
    });
    const requestsFor = async (count) => {
      const calls = Array.from({ length: count }, (_, index) => `const a${index} = text.slice(${index});`);
      project.write({ "src/a.ts": `export function cut(text: string) {\n${calls.join("\n")}\n}\n` });
      const { status, stderr } = await project.attempt("node -r ./requests.cjs node_modules/.bin/eslint src");
      expect(status).toBe(0);
      return stderr.trim().split("\n");
    };
    const requests = await requestsFor(100);
    expect(requests).toContain("getSymbolsAtLocations");
    expect(requests.filter((method) => method === "getSourceFile").length).toBeLessThan(10);
    expect(requests).toEqual(await requestsFor(1));
  });

  it("ESLint 8.57 with TypeScript 5.4, in both config formats", async () => {
    const project = lockedProject("oldest", SOURCES);
    await project.sh("npm ci");
    expect(await project.sh("npx tsc --version")).toContain("Version 5.4.");
    expect(await reports(project, "npx watertight --preset strict src")).toEqual(REPORTS);
    expect((await project.attempt("npx watertight src")).stderr).not.toContain("native compiler");
    await expectConfigsToWork(project, "npx eslint", [readme.files, AS_OBJECTS]);
    const merging = `const { configs } = require("eslint-plugin-watertight");
      module.exports = require("lodash.merge")({ root: true, extends: ["plugin:watertight/typed"] }, configs.recommended);`;
    await expectConfigsToWork(project, "npx eslint", [{ ".eslintrc.cjs": merging }]);
    await expectCacheToSeeSettings(project, eslintrc);
  });

  it("ESLint 9.30 with TypeScript 7 alone, which stays the project's `tsc`", async () => {
    const project = lockedProject("typescript-7", SOURCES);
    await project.sh("npm ci");
    expect(await project.sh("npx tsc --version")).toContain("Version 7.");
    expect(await reports(project, readme.commands.split("\n")[0])).toEqual(REPORTS);
    const throughCompat = configOf(`import { FlatCompat } from "@eslint/eslintrc";
      const compat = new FlatCompat({ baseDirectory: import.meta.dirname });
      export default [
        ...compat.extends("plugin:watertight/typed"),
        ...compat.config(watertight.configs.recommended),
        ...compat.config({ ...watertight.configs.correctness }),
        watertight.configs.correctness,
      ];`);
    await expectConfigsToWork(project, "npx eslint", [readme.files, AS_STRINGS, throughCompat]);

    // What an override, or an install that ignores peer dependencies, leaves.
    await project.sh("rm -r node_modules/eslint-plugin-watertight/node_modules/typescript");
    project.write(readme.files);
    for (const command of ["npx eslint src", "npx watertight src"]) {
      const { status, stderr } = await project.attempt(command);
      expect(status).toBe(2);
      expect(stderr).toContain(recipe("TypeScript 7").install);
      expect(stderr).not.toMatch(/^\s+at /m);
    }
  });

  it("ESLint 9.0 in a pnpm workspace, with TypeScript 7 at its root and 5.4 in a package", async () => {
    const project = lockedProject("pnpm", SOURCES);
    const pnpm = `"${tools}/node_modules/.bin/pnpm"`;
    await project.sh(`${pnpm} install --frozen-lockfile --prefer-offline`);
    expect(await project.sh(`${pnpm} exec tsc --version`)).toContain("Version 7.");
    expect(await reports(project, `${pnpm} exec watertight`)).toEqual(REPORTS);
    await expectConfigsToWork(project, `${pnpm} exec eslint`, [readme.files, AS_OBJECTS]);

    // Only the types show this leak, so the rules must have taken the compiler of the package's own parser.
    project.write({
      "packages/old/tsconfig.json": { extends: "../../tsconfig.json" },
      "packages/old/a.ts": LEAK,
      "packages/old/eslint.config.mjs": `import watertight from "eslint-plugin-watertight";
        import parser from "@typescript-eslint/parser";
        const languageOptions = { parser, parserOptions: { projectService: true } };
        export default [{ files: ["*.ts"], languageOptions }, watertight.configs.recommended];`,
    });
    expect(await reports(project, "cd packages/old && node_modules/.bin/eslint a.ts")).toEqual([
      "packages/old/a.ts no-unclosed-resource",
    ]);
  });
});

describe("where no peer dependency is installed", () => {
  const manifest = {
    name: "app",
    private: true,
    type: "module",
    devDependencies: { "eslint-plugin-watertight": "file:./watertight.tgz", "@types/node": "24.19.5" },
  };
  const yarn1 = `node "${tools}/node_modules/yarn/bin/yarn.js" --silent`;
  const yarn4 = `node "${tools}/node_modules/@yarnpkg/cli-dist/bin/yarn.js"`;
  // Yarn does not take npm's settings, and its lockfiles would name a registry.
  const likeNpm = `registry=$(npm config get registry); export YARN_REGISTRY="$registry" YARN_CACHE_FOLDER="$PWD/.git/cache"`;
  const likeNpm4 = `export YARN_NPM_REGISTRY_SERVER="$(npm config get registry)" YARN_UNSAFE_HTTP_WHITELIST="*" YARN_ENABLE_TELEMETRY=0 YARN_ENABLE_SCRIPTS=0`;

  it.each([
    ["npm with --legacy-peer-deps", `npm install --legacy-peer-deps --before ${lockedAt}`, "npx"],
    ["Yarn 1", `${likeNpm}; ${yarn1} install --ignore-engines --ignore-scripts`, yarn1],
    ["Yarn 4", `${likeNpm4}; touch yarn.lock; ${yarn4} install`, yarn4],
  ])("the command runs under %s", async (_, install, runner) => {
    const project = emptyProject({ ...SOURCES, "package.json": manifest, "watertight.tgz": fs.readFileSync(tarball) });
    await project.sh(install);
    expect(await reports(project, `${runner} watertight src`)).toEqual(REPORTS);
  });
});

it("joins an existing config, where a script outside the tsconfig gets types and no error", async () => {
  const project = projectWith({
    ...recipe("Join an existing config").files,
    "tsconfig.json": { compilerOptions: { module: "nodenext" }, include: ["src"] },
    "src/a.ts": "export let unchanged = 1;",
    "scripts/build.ts": LEAK,
    "tool.config.mts": "export default {};",
  });
  expect(await reports(project, "npx eslint .")).toEqual([
    "scripts/build.ts no-unclosed-resource",
    "src/a.ts prefer-const",
  ]);
});

describe("the package", () => {
  it("installs from a git URL", async () => {
    const { install, commands } = recipe("The `watertight` command", "docs/cli");
    const project = lockedProject("typescript-7", SOURCES);
    await project.sh(install.replace("eslint-plugin-watertight", `"$&@git+file://${repository}"`));
    expect(await reports(project, commands)).toEqual(REPORTS);
  });

  it("type-checks in eslint.config.ts and watertight.config.ts", async () => {
    const project = projectWith({
      "eslint.config.ts": recipe("Join an existing config").files["eslint.config.mjs"],
      "objects.ts": `import { defineConfig } from "eslint/config";
        import watertight from "eslint-plugin-watertight";
        import type { Settings } from "eslint-plugin-watertight";
        import type { Linter } from "eslint";
        const { configs } = watertight;
        export const strings = defineConfig({ plugins: { watertight }, extends: ["watertight/typed", configs.strict] });
        export const list: Linter.Config[] = [configs.strict, configs["flat/strict"], ...configs["flat/strict"]];
        export const legacy: Linter.LegacyConfig = configs.strict;
        // @ts-expect-error There is no such set of keywords.
        export const settings: Settings = { keywords: ["cobol"] };`,
      ...recipe("Files", "docs/settings").files,
      "src/a.ts": LEAK,
    });
    expect(await project.attempt("npx tsc")).toMatchObject({ status: 0, output: "" });
    expect(await reports(project, "npx eslint src")).toEqual(["src/a.ts no-unclosed-resource"]);
  });

  it("loads neither cosmiconfig nor its validator where there are no settings", async () => {
    const project = projectWith({
      "src/a.ts": KEYWORD,
      "probe.cjs": `process.on("exit", () => console.error(Object.keys(require.cache).join("\\n")));`,
    });
    const loaded = async () =>
      (await project.attempt("node -r ./probe.cjs node_modules/.bin/watertight src")).stderr.match(
        /cosmiconfig\/dist\/ExplorerSync|ajv\/dist\/ajv\.js/g,
      );
    expect(await loaded()).toBeNull();
    project.write({ ".watertightrc": {} });
    expect(await loaded()).toHaveLength(2);
  });
});
