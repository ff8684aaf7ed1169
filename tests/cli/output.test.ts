import fc from "fast-check";
import { stripVTControlCharacters } from "node:util";
import picocolors from "picocolors";
import stringWidth from "string-width";
import { describe, expect, it } from "vitest";
import { codeFrame } from "../../cli/report/frame.ts";
import { annotations } from "../../cli/report/github.ts";
import { asNote } from "../../cli/report/printable.ts";
import { storyOf } from "../../cli/report/story.ts";
import { run } from "../../cli/run.ts";
import { BOM } from "../support/folder.ts";
import { KEYWORD, LEAK, projectOf, QUOTED, watertight } from "./command.ts";

const onTerminal = (folder) => ({ ...folder, terminal: { isTTY: true, columns: 80 } });

describe("on a terminal", () => {
  it("tells a fault's story, before any warning, and ends with the counts", async () => {
    const folder = projectOf({ "a.js": KEYWORD, "b.js": BOM + LEAK.replaceAll("\n", "\r\n"), "c.js": QUOTED });
    expect((await watertight(onTerminal(folder))).stdout).toMatchInlineSnapshot(`
      "error b.js:3:22  watertight/no-unclosed-resource
        \`file\` is not closed if \`file.stat()\` on line 4 throws.
        3 │ const file = await open(name);
          │                    ^^^^^^^^^^ opened here
        4 │ const { size } = await file.stat();
          │                        ~~~~~~~~~~~ left open here
        → Call \`file.close()\` in a \`finally\` block.

      warning a.js:1:23  watertight/quote-keyword-fields
        \`class\` is a keyword. Put the field's name in quotes.

      Checked 3 files: 1 error, 1 warning.
        1 error     watertight/no-unclosed-resource
        1 warning   watertight/quote-keyword-fields
      \`--fix\` mends 1 fault and 1 matter of style.
      \`--quiet --fix\` mends the faults alone.
      "
    `);
  });

  it("folds a flood of warnings into a count, and the flag that it names lists them", async () => {
    const folder = onTerminal(projectOf({ "a.js": "f({ class: 1 });\n".repeat(11) }));
    const { stdout } = await watertight(folder);
    expect(stdout).toMatch(/^Checked 1 file: 11 warnings\.\n {2}11 warnings {2}watertight\/quote-keyword-fields\n/);
    const [, flag] = /`(.+)` lists them/.exec(stdout);
    expect((await watertight(folder, ...flag.split(" "))).stdout.match(/is a keyword/g)).toHaveLength(11);
  });

  it("puts faults before errors of style, and uses colour where the terminal has it", async () => {
    const folder = projectOf({ "a.js": KEYWORD, "b.js": LEAK });
    const terminal = { isTTY: true, hasColors: () => true };
    const { stdout } = await watertight({ ...folder, terminal }, "--preset", "strict");
    expect(stdout.match(/\w\.js/g)).toEqual(["b.js", "a.js"]);
    expect(stdout).toContain("\u001B[31m");
  });
});

describe("a code frame", () => {
  const frameOf = (lines, report, width = 40) =>
    codeFrame(lines, storyOf({ message: "", ...report }, lines).marks, {
      width,
      colors: picocolors.createColors(false),
    });
  const at = (text, word) => ({
    line: 1,
    endLine: 1,
    column: text.indexOf(word) + 1,
    endColumn: text.indexOf(word) + word.length + 1,
  });

  it("underlines the right cells after tabs and wide characters", () => {
    const text = "\tf(\t'水🌊', bad)";
    expect(frameOf([text], at(text, "bad"))).toEqual(["1 │ f(  '水🌊', bad)", `  │ ${" ".repeat(12)}^^^`]);
  });

  it("leaves out the lines between marks that are far apart", () => {
    const lines = ["start();", ...Array(9).fill("work();"), "return;"];
    const report = {
      ...at(lines[0], "start"),
      message: "`a. b on line 3` is open at the `return` on line 11. Close it.",
    };
    expect(frameOf(lines, report)).toEqual([" 1 │ start();", "   │ ^^^^^", "   ┊", "11 │ return;", "   │ ~~~~~~"]);
    expect(storyOf(report, lines).remedy).toBe("Close it.");
  });

  it("fits the terminal, and has the mark under its code, whatever surrounds that", () => {
    const noise = fc.string({
      unit: fc.constantFrom("a", " ", "\t", "水", "🌊", "\u001B"),
      maxLength: 90,
      size: "max",
    });
    const property = fc.property(noise, noise, (before, after) => {
      const text = `${before}X${after}`;
      const [code, underline] = frameOf([text], at(text, "X"));
      expect(stringWidth(code)).toBeLessThanOrEqual(40);
      expect(code.isWellFormed()).toBe(true);
      expect(stringWidth(code.slice(0, code.indexOf("X")))).toBe(underline.indexOf("^"));
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });
});

describe("text from the user's files stays text", () => {
  const HOSTILE = "\u001B[2J\u009B\u0007\u202E##[error]";
  const files = {
    [`a${HOSTILE}\n::error::.js`]: `import "gone\\n::error::${HOSTILE}";\n${LEAK.replace("open(name)", `open("${HOSTILE}")`)}`,
    "b.js": `import { html } from "htm/preact";\nhtml\`<a${HOSTILE}></b>\`;`,
    [`c${HOSTILE}\n::error::.md`]: "",
  };

  it.each([[[]], [["--format", "stylish"]], [["--format", "github"]]])("with %j", async (args) => {
    const folder = onTerminal(projectOf(files));
    const { status, stdout, stderr } = await watertight(folder, ...Object.keys(files), ...args);
    expect(status).toBe(1);
    // The colours of ESLint's own formatter.
    const shown = (stdout + stderr).replaceAll(/\p{Cc}\[\d+m/gu, "");
    expect(shown).toContain("\\u001B[2J");
    expect(shown).not.toMatch(/(?!\n)\p{Cc}|\u202E|##\[|^\s*::(?!error file=)/mu);
  });

  it("in a message of several lines", () => {
    expect(asNote("Unknown key `a\n  ::error::b`.")).toBe("watertight: Unknown key `a\n  \\u003A:error::b`.\n");
  });
});

describe("--format github", () => {
  it("annotates errors first, with paths from the repository's root", async () => {
    const folder = projectOf({ ".git/HEAD": "", "app/a.js": KEYWORD, "app/b.js": LEAK });
    const { status, stdout } = await watertight({ root: folder.path("app") }, "--format", "github");
    expect(status).toBe(1);
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(/^::error file=app\/b\.js,line=3,.*title=watertight\/no-unclosed-resource::`file` is not/),
      "::warning file=app/a.js,line=1,endLine=1,col=23,endColumn=27,title=watertight/quote-keyword-fields::" +
        "`class` is a keyword. Put the field's name in quotes. (app/a.js:1)",
      "",
    ]);
  });

  it("escapes what the runner would read as syntax, and gives no columns across lines", () => {
    const report = { ruleId: null, severity: 2, line: 1, column: 3, endLine: 2, endColumn: 1, message: "100%0A\nmore" };
    expect(annotations([{ filePath: "/app/a,b:c%.js", messages: [report] }], "/app")).toBe(
      "::error file=a%2Cb%3Ac%25.js,line=1,endLine=2,title=watertight::100%250A\\u000Amore (a,b:c%25.js:1)",
    );
  });
});

describe("what was not checked", () => {
  it("is said on standard error, and fails nothing", async () => {
    const folder = projectOf({ ".eslintignore": "old.ts", "old.ts": KEYWORD, "a.mdx": "", "lib/a.min.js": KEYWORD });
    expect(await watertight(folder, "--fix", "lib", "old.ts", "a.mdx")).toEqual({
      status: 0,
      stdout: "",
      stderr:
        "watertight: Not checked: `a.mdx`. Only JavaScript, TypeScript, Vue, Svelte, Astro and HTML files are read.\n" +
        "watertight: Not checked: `old.ts`. See .eslintignore.\n" +
        "watertight: Not checked: `lib/a.min.js`. Generated and minified files are checked only if you name them.\n",
    });
    expect(["old.ts", "lib/a.min.js"].map(folder.read)).toEqual([KEYWORD, KEYWORD]);
  });

  it("includes the imports that did not resolve, the commonest first", async () => {
    const folder = projectOf({
      "a.ts": 'export * from "./gone";\nexport * from "pg";\nstart();',
      "b.ts": 'export * from "pg";\nexport * from "./a";',
      "c.ts": QUOTED,
    });
    expect(await watertight(folder)).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("did not resolve in 2 files, so the rules find less there: `pg` and `./gone`."),
    });
  });
});

describe("at 80 columns", () => {
  const widthsOf = (text) => text.split("\n").map((line) => stringWidth(line));

  it("fits the help", async () => {
    expect(Math.max(...widthsOf((await watertight(projectOf({}), "--help")).stdout))).toBeLessThanOrEqual(80);
  });

  it("breaks a long heading, message and note only between words", async () => {
    const name = "packages/application/source/features/settings/components/panel.js";
    const folder = projectOf({ [name]: `import { x } from "some-package-that-is-missing";\n${LEAK}${KEYWORD}` });
    const printed = { text: "" };
    const output = { isTTY: true, columns: 80, write: (text) => (printed.text += text) };
    await run([], { cwd: () => folder.root, stdout: output, stderr: output });
    const text = stripVTControlCharacters(printed.text).replaceAll("\r", "\n");
    expect(Math.max(...widthsOf(text))).toBeLessThanOrEqual(80);
    expect(text.split(/\s+/)).toEqual(
      expect.arrayContaining([`${name}:4:22`, "watertight/no-unclosed-resource", "`some-package-that-is-missing`."]),
    );
  });
});
