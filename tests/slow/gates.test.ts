import { expect, it } from "vitest";
import { parseYaml } from "../../lib/settings/yaml.ts";
import { emptyProject, KEYWORD, LAMBDA, LEAK, projectWith, QUOTED, repository, tarball } from "./support/project.ts";
import { recipe } from "./support/recipe.ts";
import { commitAll, sh } from "./support/shell.ts";

const failure = (rule) => ({ status: 1, output: expect.stringContaining(`watertight/${rule}`) });
const { files: eslintConfig } = recipe("ESLint");

it.each(["watertight --fix", "eslint --fix"])(
  "lint-staged with `%s` refuses a fault and fixes a slip",
  async (task) => {
    const { files, commands } = recipe("lint-staged");
    const project = projectWith({
      ...eslintConfig,
      ".lintstagedrc.json": files[".lintstagedrc.json"].replace("watertight --fix", task),
    });
    await project.sh(`git init -q && ${commitAll}\n${commands}`);

    project.write({ "src/a file.ts": LEAK });
    expect(await project.attempt(commitAll)).toMatchObject(failure("no-unclosed-resource"));
    expect(await project.sh("git rev-list --count HEAD")).toBe("1\n");

    project.write({ "src/a file.ts": KEYWORD });
    await project.sh(commitAll);
    expect(await project.sh('git show "HEAD:src/a file.ts"')).toBe(QUOTED);
  },
);

it("pre-commit installs the hook, refuses a fault and fixes a slip", async () => {
  const [[name, config]] = Object.entries(recipe("pre-commit").files);
  const revision = (await sh(repository, "git rev-parse HEAD")).trim();
  const project = projectWith({
    [name]: config.replace(/<URL.*>/, repository).replace(/<tag.*>/, revision),
    "a.ts": LEAK,
    "b.js": KEYWORD,
  });
  const commit = `export PRE_COMMIT_HOME="$PWD/.git/hook-store"; pre-commit install; ${commitAll}`;
  expect(await project.attempt(`git init -q; ${commit}`)).toMatchObject(failure("no-unclosed-resource"));
  expect(project.read("b.js")).toBe(QUOTED);

  project.write({ "a.ts": QUOTED });
  await project.sh(commit);
});

it("the CI steps fail on a warning, and pass on clean code", async () => {
  const [workflow] = Object.values(recipe("CI").files);
  const steps = parseYaml(workflow).jobs.watertight.steps.flatMap(({ run }) => run ?? []);
  const project = emptyProject({ "a.js": KEYWORD });
  await project.sh(`npm install -D --package-lock-only "${tarball}" && git init -q && ${commitAll}`);

  const job = `git clone -q "${project.root}" clone\ncd clone\n${steps.join("\n")}`;
  expect(await emptyProject().attempt(job)).toMatchObject(failure("quote-keyword-fields"));
  project.write({ "a.js": QUOTED });
  await project.sh(commitAll);
  await emptyProject().sh(job);
});

it("bulk suppressions pass old faults and fail new ones", async () => {
  const project = projectWith({ ...eslintConfig, "old.ts": LEAK });
  await project.sh(recipe("An old codebase").commands);
  await project.sh("npx eslint");

  project.write({ "old.ts": LEAK + LEAK.replace("greet", "part") });
  expect(await project.attempt("npx eslint")).toMatchObject(failure("no-unclosed-resource"));

  project.write({ "old.ts": QUOTED });
  await project.sh("npx eslint --prune-suppressions");
  expect(JSON.parse(project.read("eslint-suppressions.json"))).toEqual({});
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
