import { describe, expect, it } from "vitest";
import { BOM, utf16le } from "../support/folder.ts";
import { KEYWORD, LEAK, projectOf, reports, watertight } from "./command.ts";

const [leak, keyword] = ["a.js:3 no-unclosed-resource", "b.js:1 quote-keyword-fields"];
const withSettings = (settings) => projectOf({ "a.js": LEAK, "b.js": KEYWORD, ".watertightrc": settings });

describe("the command's settings", () => {
  it.each([
    [{}, [], [leak, keyword]],
    [{ preset: "correctness" }, [], [leak]],
    [{ preset: "correctness" }, ["--preset", "recommended"], [leak, keyword]],
    [{ preset: "none", rules: { "quote-keyword-fields": "error" } }, [], [keyword]],
    [{ rules: { "watertight/no-unclosed-resource": ["error", { exceptions: false }] } }, [], [keyword]],
    [{ rules: { "no-unclosed-resource": "off" } }, ["--rule", "no-unclosed-resource"], [leak, keyword]],
    [{ rules: { "no-unclosed-resource": "error" } }, ["--preset", "none", "--rule", "quote-keyword-fields"], [keyword]],
    [{ ignore: ["a.*"] }, [], [keyword]],
    [{ ignore: ["a.*"] }, ["a.js", "b.js"], [keyword]],
    [{ ignore: ["*.js"] }, ["--ignore-pattern", "!a.js"], [leak]],
  ])("%j with %j", async (settings, flags, expected) => {
    expect(await reports(withSettings(settings), ...flags)).toEqual(expected);
  });

  it("hold for the files below them, wherever the command runs", async () => {
    const folder = projectOf({
      ".watertightrc": { preset: "correctness", ignore: ["old/"] },
      "app/a.js": KEYWORD,
      "lib/.watertightrc": { preset: "recommended" },
      "lib/b.js": KEYWORD,
      "lib/old/c.js": KEYWORD,
    });
    expect(await reports(folder)).toEqual(["lib/b.js:1 quote-keyword-fields"]);
    expect(await reports({ root: folder.path("lib") })).toEqual(["b.js:1 quote-keyword-fields"]);
  });

  it.each([
    ["CRLF", "preset: correctness\r\nignore:\r\n  - gone\r\n"],
    ["a byte-order mark", `${BOM}{ "preset": "correctness" }`],
    ["UTF-16", utf16le(`${BOM}{ "preset": "correctness" }`)],
  ])("are read with %s", async (_, bytes) => {
    expect(await reports(withSettings(bytes))).toEqual([leak]);
  });

  it.each([
    [{ preset: "corectness" }, "`correctness`"],
    [{ rules: { "prefer-usng": "error" } }, "Did you mean `prefer-using`?"],
    [{ rules: { "prefer-using": "loud" } }, "`rules.prefer-using` must be `off`, `warn`, `error`"],
    [{ rules: ["prefer-using"] }, "`rules`"],
    [{ ignore: "dist" }, "`ignore`"],
  ])("%j is refused, with the file's name", async (settings, message) => {
    const { status, stderr } = await watertight(withSettings(settings));
    expect(status).toBe(2);
    expect(stderr).toContain(".watertightrc");
    expect(stderr).toContain(message);
  });
});
