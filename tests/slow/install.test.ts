import { describe, expect, it } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { emptyProject, KEYWORD, LAMBDA, LEAK, projectWith, reports, repository, tarball } from "./support/project.ts";
import { recipe } from "./support/recipe.ts";

const NODE_TYPES = `@types/node@${manifest.devDependencies["@types/node"]}`;
const SOURCES = {
  "src/a.ts": LEAK,
  "src/b.ts": KEYWORD,
  "src/c.js": 'import { html } from "htm/preact";\nexport const view = html`<p>a<br>b</p>`;\n',
  "src/d.ts": LAMBDA,
};
const REPORTS = ["src/a.ts no-unclosed-resource", "src/b.ts quote-keyword-fields", "src/c.js valid-jsx-string"];

const fromTarball = (install) => install.replace(manifest.name, `"${tarball}" ${NODE_TYPES}`);

describe("versions", () => {
  const { files: flatConfig, install } = recipe("ESLint");
  const pinned = (eslint, typescript) =>
    install.replace(" eslint ", ` eslint@${eslint} `).replace("typescript@6", `typescript@${typescript}`);

  it.each([
    ["10", "6.0", flatConfig],
    ["9", "5.9", flatConfig],
    ["8.57", "5.4", recipe(".eslintrc").files],
  ])("ESLint %s with TypeScript %s lints, runs the command and sees settings under --cache", async (...row) => {
    const [eslint, typescript, config] = row;
    const project = emptyProject({ ...SOURCES, ...config });
    await project.sh(fromTarball(pinned(eslint, typescript)));
    expect(await project.sh("npx eslint --version")).toContain(`v${eslint}.`);
    expect(await project.sh("npx tsc --version")).toContain(`Version ${typescript}.`);

    expect(await reports(project, "npx watertight --preset strict src")).toEqual(REPORTS);
    expect(await reports(project, "npx eslint --cache src")).toEqual(REPORTS);
    project.write({ "src/watertight.config.ts": 'export default { keywords: ["python"] as string[] };' });
    expect(await reports(project, "npx eslint --cache src")).toEqual([...REPORTS, "src/d.ts quote-keyword-fields"]);
  });

  it("names the side-by-side recipe where only TypeScript 7 is installed, and that recipe works", async () => {
    const { install: sideBySide } = recipe("TypeScript 7");
    const project = emptyProject({ ...SOURCES, ...flatConfig });
    await project.sh(`${fromTarball(pinned("10", "7"))} --legacy-peer-deps`);
    for (const command of ["npx eslint src", "npx watertight src"]) {
      const { status, stderr } = await project.attempt(command);
      expect(status).toBe(2);
      expect(stderr).toContain(sideBySide);
      expect(stderr).not.toMatch(/^\s+at /m);
    }

    await project.sh(sideBySide);
    expect(await project.sh("npx tsc --version")).toContain("Version 7.");
    expect(await reports(project, "npx eslint src")).toEqual(REPORTS);
    expect(await reports(project, "npx watertight src")).toEqual(REPORTS);
  });
});

describe("the package", () => {
  it("installs from a git URL, and its command needs nothing else", async () => {
    const { install, commands } = recipe("The `watertight` command", "cli");
    const project = emptyProject(SOURCES);
    await project.sh(install.replace(manifest.name, `"git+file://${repository}" ${NODE_TYPES}`));
    expect(await reports(project, commands)).toEqual(REPORTS);
  });

  it("type-checks in eslint.config.ts and watertight.config.ts", async () => {
    const project = projectWith({
      "eslint.config.ts": recipe("ESLint").files["eslint.config.js"],
      "objects.ts": `import { defineConfig } from "eslint/config";
        import watertight from "eslint-plugin-watertight";
        import type { Settings } from "eslint-plugin-watertight";
        export default defineConfig(watertight.configs["flat/typed"], watertight.configs["flat/strict"]);
        // @ts-expect-error There is no such set of keywords.
        export const settings: Settings = { keywords: ["cobol"] };`,
      ...recipe("Files", "settings").files,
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
