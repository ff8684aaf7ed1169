import { describe, expect, it } from "vitest";
import { FIXABLE_LEAK, KEYWORD, LAMBDA, projectWith, QUOTED, reports } from "./support/project.ts";
import { recipe } from "./support/recipe.ts";

describe("with Prettier and typescript-eslint's stylistic preset", () => {
  const { files } = recipe("Prettier and stylistic rules");
  const source = {
    "src/a.ts": `${FIXABLE_LEAK}
export type Node = { class: string; default?: Node };
export const node: Node = { class: 'a' };
export const names = [node.class, node.default?.class];
`,
  };
  const fixAll = "npx eslint --fix src; npx prettier --write src";
  const checkAll = "npx eslint --max-warnings 0 src; npx prettier --check src";

  it("one round of fixes satisfies both", async () => {
    const project = projectWith({ ...files, ...source });
    await project.sh(`${fixAll}; ${checkAll}`);
    expect(project.read("src/a.ts")).toMatch(/finally[^]*interface Node[^]*"class": "a"[^]*node\["class"\]/);
  });

  it.each([
    ["quoteProps", { ".prettierrc.json": {} }],
    ["dot-notation", { "eslint.config.mjs": files["eslint.config.mjs"].replace(/^ {2}rules:.*/m, "") }],
  ])("the manual's change to %s is needed", async (_, without) => {
    const project = projectWith({ ...files, ...source, ...without });
    await project.attempt(fixAll);
    expect((await project.attempt(checkAll)).output).toMatch(/quote-keyword-fields|dot-notation/);
  });

  it("`correctness` needs neither change", async () => {
    const config = files["eslint.config.mjs"].replace(/^ {2}rules:.*/m, "").replace("/recommended", "/correctness");
    const project = projectWith({ ...source, "eslint.config.mjs": config });
    await project.sh(`${fixAll}; ${checkAll}`);
    expect(project.read("src/a.ts")).toContain("finally");
  });
});

it("oxlint runs the rules without types, with each file's settings, and applies their fixes", async () => {
  const project = projectWith({
    ".oxlintrc.json": recipe("oxlint").files[".oxlintrc.json"].replace(
      '"rules": {',
      '$& "watertight/quote-keyword-fields": "warn",',
    ),
    "src/clock.js": "export class Clock extends HTMLElement { connectedCallback() { setInterval(tick, 10); } }",
    "src/clock.vue": "<script setup>\nsetInterval(tick, 10);\n</script>\n",
    "src/a.ts": FIXABLE_LEAK,
    "src/b.js": KEYWORD + LAMBDA.replace("node", "other"),
    "src/python/c.js": LAMBDA,
    "src/python/.watertightrc": { keywords: ["python"] },
  });
  const { stdout, stderr } = await project.attempt("npx oxlint --format json src");
  expect(stderr).not.toContain("watertight/typed");
  const { diagnostics } = JSON.parse(stdout);
  expect(diagnostics.map(({ filename, code }) => `${filename} ${code}`).sort()).toEqual([
    "src/a.ts watertight(no-unclosed-resource)",
    "src/b.js watertight(quote-keyword-fields)",
    "src/clock.js watertight(no-leaked-timer)",
    "src/python/c.js watertight(quote-keyword-fields)",
  ]);
  await project.sh("npx oxlint --fix src/b.js");
  expect(project.read("src/b.js")).toContain(QUOTED);
});

it.each([
  ["Astro", "src/a.astro", `---\n${FIXABLE_LEAK}---\n<p class="a">{size("b")} &nbsp;</p>\n`],
  ["Angular", "src/a.ts", FIXABLE_LEAK],
])("the recipe for %s finds a leak", async (framework, name, code) => {
  const project = projectWith({ ...recipe(`${framework} under ESLint`).files, [name]: code, "src/a.html": "<p></p>" });
  expect(await reports(project, "npx eslint src")).toEqual([`${name} no-unclosed-resource`]);
});
