import fs from "node:fs";
import { expect, it } from "vitest";
import { KEYWORD, LAMBDA, projectWith, QUOTED, reports } from "./support/project.ts";
import { recipe } from "./support/recipe.ts";

const { files: config } = recipe("ESLint");

it("applies the manual's settings", async () => {
  const { files } = recipe("Settings", "docs/settings");
  const project = projectWith({
    ...config,
    ...files,
    "src/a.ts": `declare function checkOut(): { read(): void; giveBack(): void };
      export function read() { const book = checkOut(); book.read(); }`,
    "src/b.ts": LAMBDA,
    "src/views/.watertightrc.yaml": recipe("jsxStrings", "docs/settings").files[".watertightrc.yaml"],
    "src/views/c.js": "export const view = markup`<p>a<br>b</p>`;",
  });
  expect(await reports(project, "npx eslint src")).toEqual([
    "src/a.ts no-unclosed-resource",
    "src/b.ts quote-keyword-fields",
    "src/views/c.js valid-jsx-string",
  ]);
  const [, schema] = /"\$schema": "(.+)"/.exec(files[".watertightrc.jsonc"]);
  expect(fs.existsSync(project.path(schema))).toBe(true);
});

it("keeps ESLint's cache while the settings stay the same", async () => {
  const project = projectWith({ ...config, ".watertightrc": { using: true }, "src/a.ts": KEYWORD });
  await project.sh("npx eslint --cache src");
  expect((await project.attempt("npx eslint --cache --debug src")).stderr).toContain("Skipping file since it hasn't");
});

it.each(["npx eslint --cache", "npx eslint --concurrency 2", "npx watertight --concurrency 2"])(
  "`%s` stops at settings that have broken, with one message",
  async (command) => {
    const project = projectWith({ ...config, "src/a.ts": QUOTED, "src/b.ts": QUOTED });
    await project.sh(`${command} src`);
    project.write({ ".watertightrc": { usng: true } });
    const { status, stderr } = await project.attempt(`${command} src`);
    expect(status).toBe(2);
    expect(stderr.match(/Unknown key `usng`\. Did you mean `using`\?/g)).toHaveLength(1);
    expect(stderr).not.toMatch(/^\s+at /m);
  },
);
