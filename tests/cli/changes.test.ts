import fs from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { folderWith } from "../support/folder.ts";
import { KEYWORD, LEAK, projectOf, QUOTED, reports, watertight } from "./command.ts";
import { gitIn, repositoryWith } from "./repository.ts";

const CLOSED = `import { open } from "node:fs/promises";
export async function size(name) {
  const file = await open(name);
  try {
    return (await file.stat()).size;
  } finally {
    await file.close();
  }
}
`;
const SECOND_LEAK = LEAK.replace(/^import.*\n/, "").replace("function size", "function other");

describe("--since", () => {
  it("reports what the branch brings in: committed, changed and new", async () => {
    const repository = repositoryWith({ "old.js": LEAK, "grown.js": LEAK, "edited.js": QUOTED });
    repository.git("switch", "--quiet", "--create", "work");
    repository.commit({ "grown.js": LEAK + SECOND_LEAK });
    repository.write({ "edited.js": KEYWORD, "new.js": LEAK });
    expect(await reports(repository, "--since", "main")).toEqual([
      "edited.js:1 quote-keyword-fields",
      "grown.js:9 no-unclosed-resource",
      "new.js:3 no-unclosed-resource",
    ]);
  });

  it("measures from the merge base, whatever the other branch did since", async () => {
    const repository = repositoryWith({ "a.js": LEAK });
    repository.git("branch", "work");
    repository.commit({ "a.js": CLOSED });
    repository.git("switch", "--quiet", "work");
    expect(await watertight(repository, "--since", "main")).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  it("counts a deleted cleanup, though the reported line is old", async () => {
    const repository = repositoryWith({ "a.js": CLOSED });
    repository.write({ "a.js": CLOSED.replace("await file.close();", "console.log(name);") });
    expect(await reports(repository, "--since", "HEAD")).toEqual(["a.js:3 no-unclosed-resource"]);
  });

  it.each([
    ["moved down", `// A note.\n\n${LEAK}`],
    ["indented", LEAK.replaceAll("  ", "\t\t")],
    ["given other line ends", LEAK.replaceAll("\n", "\r\n")],
    ["renamed in place", LEAK.replaceAll("file", "handle")],
  ])("does not count a report that was %s", async (_, text) => {
    const repository = repositoryWith({ "a.js": LEAK });
    repository.write({ "a.js": text });
    expect(await reports(repository)).toHaveLength(1);
    expect(await reports(repository, "--since", "HEAD")).toEqual([]);
  });

  it("counts a new leak in a file where an old one was mended", async () => {
    const repository = repositoryWith({ "a.js": LEAK });
    repository.write({ "a.js": `${CLOSED}${"// A note.\n".repeat(5)}${SECOND_LEAK.replaceAll("file", "log")}` });
    expect(await reports(repository, "--since", "HEAD")).toEqual(["a.js:16 no-unclosed-resource"]);
  });

  it.each(["committed", "added", "not added"])("follows a rename that is %s", async (state) => {
    const repository = repositoryWith({ "a.js": LEAK });
    const start = repository.git("rev-parse", "HEAD").trim();
    repository.remove("a.js");
    repository.write({ "lib/b.js": LEAK + KEYWORD });
    if (state === "added") repository.git("add", "--all");
    if (state === "committed") repository.commit();
    expect(await reports(repository, "--since", start)).toEqual(["lib/b.js:8 quote-keyword-fields"]);
  });

  it("judges the old text with the old versions of its imports", async () => {
    const use = 'import { connect } from "./db.js";\nexport async function read() {\n  (await connect()).stat();\n}\n';
    const repository = repositoryWith({
      "use.js": use,
      "db.js": "export const connect = async () => ({ stat() {} });",
    });
    repository.write({
      "use.js": `${use}// A note.\n`,
      "db.js": 'import { open } from "node:fs/promises";\nexport const connect = () => open("db");\n',
    });
    expect(await reports(repository, "--since", "HEAD")).toEqual(["use.js:3 no-unclosed-resource"]);
  });

  it("keeps to the paths that are named, from a subfolder too", async () => {
    const repository = repositoryWith({ "app/kept.js": "" });
    repository.write({ "app/a.js": KEYWORD, "b.js": KEYWORD });
    expect(await reports({ root: repository.path("app") }, "--since", "HEAD")).toEqual(["a.js:1 quote-keyword-fields"]);
    expect(await reports(repository, "--since", "HEAD", "b.js")).toEqual(["b.js:1 quote-keyword-fields"]);
  });

  it("fixes only what is new", async () => {
    const repository = repositoryWith({ "a.js": KEYWORD });
    repository.write({ "a.js": `${KEYWORD}export const other = { for: 1 };\n` });
    await watertight(repository, "--since", "HEAD", "--fix");
    expect(repository.read("a.js")).toBe(`${KEYWORD}export const other = { "for": 1 };\n`);
  });

  it("takes file names as names", async () => {
    const names = ["-a.js", "$(b) 'c'.js", "é[d].js"];
    const repository = repositoryWith(Object.fromEntries(names.map((name) => [name, LEAK])));
    repository.write(Object.fromEntries(names.map((name) => [name, LEAK + KEYWORD])));
    expect(await reports(repository, "--since", "HEAD")).toEqual(
      names.toSorted().map((name) => `${name}:8 quote-keyword-fields`),
    );
  });

  it.each(["gone", "--output=written", "main; touch written", "$(touch written)"])(
    "knows no ref %s, and runs none",
    async (ref) => {
      const repository = repositoryWith({ "a.js": LEAK });
      expect(await watertight(repository, `--since=${ref}`)).toEqual({
        status: 2,
        stdout: "",
        stderr: `watertight: --since: git knows no branch, tag or commit \`${ref}\`.\n`,
      });
      expect(repository.git("status", "--porcelain")).toBe("");
    },
  );

  it("says that a clone is too shallow", async () => {
    const origin = repositoryWith({ "a.js": "" });
    origin.git("branch", "work");
    origin.commit({ "b.js": "" });
    origin.git("switch", "--quiet", "work");
    origin.commit({ "c.js": "" });
    const clone = folderWith();
    gitIn(clone.root, "clone", "--quiet", "--depth", "1", "--no-single-branch", pathToFileURL(origin.root).href, ".");
    expect(await watertight(clone, "--since", "origin/main")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("too shallow to hold the merge base with `origin/main`"),
    });
  });
});

describe("--staged", () => {
  it("reads the staged text, whatever the working tree has", async () => {
    const repository = repositoryWith({ "old.js": LEAK, "a.js": CLOSED, "b.js": CLOSED });
    repository.write({ "old.js": `\n${LEAK}`, "a.js": LEAK, "gone.js": KEYWORD });
    repository.git("add", "--all");
    repository.write({ "a.js": CLOSED, "b.js": LEAK, "new.js": LEAK });
    repository.remove("gone.js");
    expect(await reports(repository, "--staged")).toEqual([
      "a.js:3 no-unclosed-resource",
      "gone.js:1 quote-keyword-fields",
    ]);
  });

  it("works before the first commit", async () => {
    const folder = projectOf({ "a.js": LEAK, "b.js": LEAK });
    gitIn(folder.root, "init", "--quiet");
    gitIn(folder.root, "add", "a.js");
    expect(await reports(folder, "--staged")).toEqual(["a.js:3 no-unclosed-resource"]);
  });

  it("refuses to fix what it did not read", async () => {
    expect(await watertight(repositoryWith({ "a.js": LEAK }), "--staged", "--fix")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("a fix would change only the working tree"),
    });
  });
});

describe.each([[["--since", "HEAD"]], [["--staged"]]])("%j", (flags) => {
  it("touches neither the index nor a file", async () => {
    const repository = repositoryWith({ "a.js": CLOSED, "touched.js": LEAK });
    repository.write({ "a.js": LEAK });
    repository.git("add", "a.js");
    fs.utimesSync(repository.path("touched.js"), 1, 1);
    const state = () =>
      fs
        .readdirSync(repository.root, { recursive: true, encoding: "utf8" })
        .map((name) => [name, fs.statSync(repository.path(name)).mtimeMs]);
    const before = state();
    expect(await reports(repository, ...flags)).toEqual(["a.js:3 no-unclosed-resource"]);
    expect(state()).toEqual(before);
  });

  it("passes where nothing has changed", async () => {
    expect(await watertight(repositoryWith({ "a.js": LEAK }), ...flags)).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  it("needs a repository", async () => {
    expect(await watertight(projectOf({ "a.js": LEAK }), ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("needs a git repository"),
    });
  });
});

describe("the files of a repository", () => {
  it("are those that git lists", async () => {
    const repository = repositoryWith({ "tracked.gen.js": KEYWORD });
    repository.write({
      ".gitignore": "build/\n*.gen.js\n",
      "other.gen.js": KEYWORD,
      "build/a.js": KEYWORD,
      "src/.gitignore": "!build/\n",
      "src/build/b.js": KEYWORD,
      ".git/info/exclude": "local.js\n",
      "local.js": KEYWORD,
      "nested/c.gen.js": KEYWORD,
    });
    gitIn(repository.path("nested"), "init", "--quiet");
    expect((await reports(repository)).map((report) => report.split(":")[0])).toEqual([
      "nested/c.gen.js",
      "src/build/b.js",
      "tracked.gen.js",
    ]);
  });
});
