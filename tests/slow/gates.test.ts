import { expect, it } from "vitest";
import { parseYaml } from "../../lib/settings/yaml.ts";
import {
  emptyProject,
  KEYWORD,
  LAMBDA,
  FIXABLE_LEAK,
  LEAK,
  lockedProject,
  projectWith,
  QUOTED,
  repository,
} from "./support/project.ts";
import { lockedAt } from "./support/installs.ts";
import { recipe } from "./support/recipe.ts";
import { commitAll, sh } from "./support/shell.ts";

const failure = (rule) => ({ status: 1, output: expect.stringContaining(`watertight/${rule}`) });
const { files: eslintConfig } = recipe("ESLint");

const inComponent = (script) => `<script setup lang="ts">\n${script.replace("export ", "")}</script>\n`;

it.each([
  [undefined, "src/a file.vue", inComponent(LEAK)],
  ["eslint --quiet --fix", "src/a file.ts", LEAK],
])("lint-staged refuses a fault, fixes one that it can, and leaves style alone (%s)", async (task, name, leak) => {
  const { files, commands } = recipe("lint-staged");
  const config = files[".lintstagedrc.json"];
  const project = projectWith({
    ...eslintConfig,
    ".lintstagedrc.json": task ? config.replace(/watertight[^"]*/, task) : config,
  });
  await project.sh(`git init -q && ${commitAll}\n${commands}`);

  project.write({ [name]: leak });
  expect(await project.attempt(commitAll)).toMatchObject(failure("no-unclosed-resource"));
  expect(await project.sh("git rev-list --count HEAD")).toBe("1\n");

  project.remove(name);
  project.write({ "src/b.ts": FIXABLE_LEAK + KEYWORD });
  await project.sh(commitAll);
  expect(await project.sh("git show HEAD:src/b.ts")).toMatch(/finally[^]*\{ class: 1 \}/);
});

it("pre-commit installs the hook, refuses a fault, fixes one that it can, and leaves style alone", async () => {
  const [[name, config]] = Object.entries(recipe("pre-commit").files);
  const revision = (await sh(repository, "git rev-parse HEAD")).trim();
  const project = projectWith({
    [name]: config.replace(/<URL.*>/, repository).replace(/<tag.*>/, revision),
    "a.vue": inComponent(LEAK),
    "b.ts": FIXABLE_LEAK,
  });
  const variables = `PRE_COMMIT_HOME="$PWD/.git/hook-store" npm_config_before=${lockedAt}`;
  const commit = `export ${variables}; pre-commit install; ${commitAll}`;
  expect(await project.attempt(`git init -q; ${commit}`)).toMatchObject(failure("no-unclosed-resource"));
  expect(project.read("b.ts")).toContain("finally");

  project.write({ "a.vue": inComponent(KEYWORD) });
  await project.sh(commit);
});

it("the CI steps annotate a new fault and fail, and pass on an old one and on a matter of style", async () => {
  const [workflow] = Object.values(recipe("CI").files);
  const steps = parseYaml(workflow).jobs.watertight.steps.flatMap(({ run }) => run ?? []);
  const project = lockedProject("typescript-7", { "old.ts": LEAK });
  await project.sh(`git init -q -b main && ${commitAll} && git switch -qc work`);
  project.write({ "a.ts": LEAK, "b.jsx": "export const View = ({ a }) => <p>{a ? <b /> : <i />}</p>;" });
  await project.sh(commitAll);

  const runner = emptyProject();
  const inClone = "export GITHUB_BASE_REF=main; cd clone";
  expect(await runner.attempt(`git clone -q "${project.root}" clone\n${inClone}\n${steps.join("\n")}`)).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^::error file=a\.ts,line=2,.*title=watertight\/no-unclosed-resource::/m),
  });
  await runner.sh(`${inClone}; rm a.ts; ${steps.at(-1)}`);
});

it("a hook with --staged refuses a new fault, also under `commit --all`", async () => {
  const project = projectWith({ "old.ts": LEAK, "a.ts": QUOTED });
  await project.sh(`git init -q && ${commitAll}`);
  project.write({
    ".git/hooks/pre-commit": "#!/bin/sh\nnpx watertight --staged\n",
    "a.ts": LEAK,
    "old.ts": `\n${LEAK}`,
  });
  expect(await project.attempt("chmod +x .git/hooks/pre-commit; git commit -qam change")).toMatchObject(
    failure("no-unclosed-resource"),
  );
  await project.sh("git commit -qm change old.ts");
});

it("the command and ESLint write the same suppressions file, and each obeys it", async () => {
  const project = projectWith({ ...eslintConfig, "old.ts": LEAK, "src/a b.ts": LEAK + KEYWORD });
  const suppressions = () => project.read("eslint-suppressions.json");
  await project.sh(recipe("An old codebase").commands);
  const fromESLint = suppressions();
  project.remove("eslint-suppressions.json");
  await project.sh(recipe("An old codebase", "docs/cli").commands);
  expect(suppressions()).toBe(fromESLint);

  project.write({ "old.ts": LEAK + LEAK.replace("greet", "part") });
  for (const command of ["npx eslint", "npx watertight"]) {
    const { status, output } = await project.attempt(`${command} --quiet`);
    expect({ status, output }).toMatchObject(failure("no-unclosed-resource"));
    expect(output).not.toContain("a b.ts");
  }

  project.write({ "old.ts": QUOTED });
  await project.sh("npx watertight --prune-suppressions && npx eslint");
  expect(Object.keys(JSON.parse(suppressions()))).toEqual(["src/a b.ts"]);
});

it("Turborepo lints a package again when a package that it imports, or the settings, change", async () => {
  const { files, commands } = recipe("Monorepos");
  const helper = (body) =>
    `export async function finish(file: import("node:fs/promises").FileHandle) { await file.${body}; }`;
  const project = projectWith({
    ...files,
    "package.json": { name: "root", type: "module", packageManager: "npm@11.0.0", workspaces: ["packages/*"] },
    "packages/shared/package.json": { name: "shared", version: "1.0.0", scripts: { lint: "watertight" } },
    "packages/shared/index.ts": helper("close()") + LAMBDA,
    "packages/app/main.ts": `import { open } from "node:fs/promises";
      import { finish } from "../shared/index.js";
      export async function main() { const file = await open("a"); await finish(file); }`,
    "package-lock.json": { lockfileVersion: 3, packages: { "": {} } },
  });
  await project.sh(`git init -q && ${commitAll}`);
  expect(await project.sh(commands)).toContain("0 cached, 2 total");
  expect(await project.sh(commands)).toContain("2 cached, 2 total");

  project.write({ ".watertightrc": { keywords: ["python"] } });
  expect(await project.sh(`${commands} --filter shared`)).toContain("watertight/quote-keyword-fields");
  await project.sh(commands);

  project.write({ "packages/shared/index.ts": helper("sync()") });
  expect(await project.attempt(commands)).toMatchObject(failure("no-unclosed-resource"));
});
