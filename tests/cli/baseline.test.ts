import { expect, it } from "vitest";
import { BOM, utf16le } from "../support/folder.ts";
import { KEYWORD, LEAK, projectOf, reports, watertight } from "./command.ts";

const FILE = "eslint-suppressions.json";
const RULE = "watertight/no-unclosed-resource";
const TWO_LEAKS = LEAK + LEAK.replace(/.*\n/, "").replace("size(", "other(");

it("records errors, and then passes until a file has more", async () => {
  const folder = projectOf({ "src/a.js": LEAK, "b.js": KEYWORD });
  expect((await watertight(folder, "--suppress-all")).status).toBe(0);
  expect(JSON.parse(folder.read(FILE))).toEqual({ "src/a.js": { [RULE]: { count: 1 } } });
  expect(await reports(folder)).toEqual(["b.js:1 quote-keyword-fields"]);

  folder.write({ "src/a.js": TWO_LEAKS });
  expect(await reports(folder, "src")).toEqual(["src/a.js:3 no-unclosed-resource", "src/a.js:9 no-unclosed-resource"]);
});

it("says when errors were mended, and prunes only what the run could see", async () => {
  const kept = {
    "broken.js": { [RULE]: { count: 1 } },
    "other/not-checked.js": { [RULE]: { count: 1 } },
  };
  const notRun = { "no-var": { count: 4 }, "watertight/prefer-using": { count: 1 } };
  const folder = projectOf({
    "a.js": LEAK,
    "broken.js": "const = 1;",
    "mended.js": "",
    "other/not-checked.js": "",
    [FILE]: {
      ...kept,
      "a.js": { ...notRun, [RULE]: { count: 3 } },
      "gone.js": notRun,
      "mended.js": { [RULE]: { count: 1 } },
    },
  });
  expect(await watertight(folder, "a.js", "mended.js")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("allows 3 errors more than there are. Run with `--prune-suppressions`."),
  });
  await watertight(folder, "*.js", "--prune-suppressions");
  expect(JSON.parse(folder.read(FILE))).toEqual({ ...kept, "a.js": { ...notRun, [RULE]: { count: 1 } } });
});

it("reads a file at another place, as Windows saves it, and counts what it hides", async () => {
  const saved = utf16le(BOM + JSON.stringify({ "a.js": { [RULE]: { count: 1 } } }));
  const folder = { ...projectOf({ "a.js": LEAK, "config/old.json": saved }), terminal: { isTTY: true } };
  expect(await watertight(folder, "--suppressions-location", "config/old.json")).toMatchObject({
    status: 0,
    stdout: "Checked 1 file: no problems.\nThe suppressions file hides 1 old error.\n",
  });
});

it("fixes no error that the file hides", async () => {
  const folder = projectOf({ "a.js": LEAK, "b.js": LEAK, [FILE]: { "a.js": { [RULE]: { count: 1 } } } });
  expect(await watertight(folder, "--fix")).toEqual({ status: 0, stdout: "", stderr: "" });
  expect(folder.read("a.js")).toBe(LEAK);
  expect(folder.read("b.js")).toContain("finally");
});

it("says in a subfolder that a file lies above", async () => {
  const folder = projectOf({ "package.json": {}, "src/a.js": LEAK, [FILE]: { "src/a.js": { [RULE]: { count: 1 } } } });
  expect(await watertight({ root: folder.path("src") })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(FILE),
  });
});
