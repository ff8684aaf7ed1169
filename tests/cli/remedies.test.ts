import { execFileSync } from "node:child_process";
import { describe, expect, it } from "vitest";
import { KEYWORD, LEAK, projectOf, QUOTED, reports, watertight } from "./command.ts";

const CLOCK = `export class Clock extends HTMLElement {
  connectedCallback() {
    setInterval(() => this.tick(), 1000);
    window.addEventListener("resize", () => this.tick());
  }
  tick() {}
}
`;
const project = (files = {}) =>
  projectOf({ "tsconfig.json": {}, "clock.ts": CLOCK, "a.js": LEAK, "b.js": KEYWORD, ...files });
const texts = (folder) => ["clock.ts", "a.js", "b.js"].map(folder.read);

describe("--fix-suggestions", () => {
  it("mends each leak, one remedy upon another, and leaves style to --fix", async () => {
    const folder = project();
    expect(await reports(folder, "--fix-suggestions")).toEqual(["b.js:1 quote-keyword-fields"]);
    expect(folder.read("clock.ts")).toMatchInlineSnapshot(`
      "export class Clock extends HTMLElement {
        private interval?: ReturnType<typeof setInterval>;
        private readonly onResize = () => this.tick();

        connectedCallback() {
          this.interval = setInterval(() => this.tick(), 1000);
          window.addEventListener("resize", this.onResize);
        }

        disconnectedCallback() {
          clearInterval(this.interval);
          window.removeEventListener("resize", this.onResize);
        }
        tick() {}
      }
      "
    `);
    expect(await reports(folder)).toEqual(["b.js:1 quote-keyword-fields"]);
  });

  it("leaves warnings, and errors that are suppressed", async () => {
    const folder = project();
    await watertight(folder, "--suppress-all", "a.js");
    await watertight(
      folder,
      "--fix-suggestions",
      "--rule",
      "no-leaked-timer: warn",
      "--rule",
      "no-leaked-listener: warn",
    );
    expect(texts(folder)).toEqual([CLOCK, LEAK, KEYWORD]);
  });
});

describe("--fix-dry-run", () => {
  it.each([
    [[], ["--fix"]],
    [["--fix-suggestions"], ["--fix-suggestions"]],
    [
      ["--fix", "--fix-suggestions"],
      ["--fix", "--fix-suggestions"],
    ],
  ])("with %j writes nothing, and prints the patch that %j would apply", async (flags, realFlags) => {
    const [folder, fixed] = [project(), project()];
    const { status, stdout } = await watertight(folder, "--fix-dry-run", ...flags);
    expect({ status, texts: texts(folder) }).toEqual({ status: 1, texts: [CLOCK, LEAK, KEYWORD] });
    execFileSync("git", ["apply"], { cwd: folder.root, input: stdout });
    await watertight(fixed, ...realFlags);
    expect(texts(folder)).toEqual(texts(fixed));
  });

  it("leaves the output to a format that is asked for", async () => {
    const { stdout, stderr } = await watertight(projectOf({ "b.js": KEYWORD }), "--fix-dry-run", "--format", "json");
    expect(JSON.parse(stdout)).toHaveLength(1);
    expect(stderr).toContain(`-${KEYWORD}+${QUOTED}`);
  });

  it("sends no control character of a file to a terminal", async () => {
    const folder = projectOf({ "b.js": `// \u001B[2J\n${KEYWORD}` });
    const { stdout } = await watertight({ ...folder, terminal: { isTTY: true, columns: 80 } }, "--fix-dry-run");
    expect(stdout).toContain(`+${QUOTED}`);
    expect(stdout).not.toContain("\u001B[2J");
  });
});
