import fs from "node:fs";
import vm from "node:vm";
import { describe, expect, it } from "vitest";
import { BOM, utf16be, utf16le } from "../support/folder.ts";
import { KEYWORD, LEAK, projectOf, QUOTED, reports, watertight } from "./command.ts";

const latin1 = (text) => Buffer.from(text, "latin1");

describe("a source as people save it", () => {
  const around = (code) => `// café\n${code}export const drink = "café";\n`;

  it.each([
    ["UTF-16LE", (text) => utf16le(BOM + text)],
    ["UTF-16BE", (text) => utf16be(BOM + text)],
    ["UTF-16 with no mark", utf16le],
    ["UTF-16 with CRLF", (text) => utf16le(BOM + text.replaceAll("\n", "\r\n"))],
    ["a legacy code page", latin1],
  ])("in %s gets the same reports, and a fix keeps its form", async (_, saved) => {
    const clean = projectOf({ "a.js": around(LEAK + KEYWORD) });
    const folder = projectOf({ "a.js": saved(around(LEAK + KEYWORD)) });
    expect(await reports(folder)).toEqual(["a.js:4 no-unclosed-resource", "a.js:9 quote-keyword-fields"]);
    await watertight(clean, "--fix");
    expect(await watertight(folder, "--fix")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(fs.readFileSync(folder.path("a.js"))).toEqual(saved(clean.read("a.js")));
  });

  it.each([
    [latin1(`${KEYWORD}const café = 1;\n`), "a.ts:2 The file is not UTF-8: line 2 has bytes of another encoding."],
    [Buffer.from("fffe000061000000", "hex"), "The file is UTF-32, not UTF-8."],
  ])("is named and left alone where it cannot be read (%#)", async (bytes, report) => {
    const folder = projectOf({ "a.ts": bytes, "b.ts": KEYWORD });
    expect(await reports(folder, "--fix")).toEqual([expect.stringContaining(report)]);
    expect(fs.readFileSync(folder.path("a.ts"))).toEqual(bytes);
    expect(folder.read("b.ts")).toBe(QUOTED);
  });

  it("is not fixed where that would mix its line ends", async () => {
    const folder = projectOf({ "a.js": LEAK.replaceAll("\n", "\r") });
    expect(await reports(folder, "--fix")).toEqual([
      expect.stringContaining("mix its line ends"),
      "a.js:3 no-unclosed-resource",
    ]);
    expect(folder.read("a.js")).toBe(LEAK.replaceAll("\n", "\r"));
  });

  it("is named where its extension is in upper case", async () => {
    const folder = projectOf({ "A.JS": LEAK, "b.js": QUOTED });
    const cause = "TypeScript reads no extension in upper case.";
    expect((await watertight(folder)).stderr).toContain(`Not checked: \`A.JS\`. ${cause}`);
    expect(await watertight(folder, "A.JS")).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) });
  });
});

describe("pages", () => {
  const BODY = LEAK.replace("export ", "");

  it("reads the front matter and the scripts of an Astro component", async () => {
    const page = `---
${BODY}const props: { title: string } = { title: "a < b" };
---
<h1>{props.title}</h1>
<script>
  const props = { class: 1 };
</script>
`;
    const folder = projectOf({ "a.astro": page, "plain.astro": "<p>It's {1 < 2}</p>\n" });
    expect(await reports(folder)).toEqual(["a.astro:4 no-unclosed-resource", "a.astro:13 quote-keyword-fields"]);
    expect(await reports(folder, "--fix")).toEqual([]);
    expect(folder.read("a.astro")).toMatch(/finally[^]*---\n<h1>\{props\.title\}<\/h1>\n<script>\n.*"class": 1/);
  });

  it("reads the scripts of an HTML file that is named, and no data or comment", async () => {
    const page = `<!doctype html>
<!-- <script>const old = { class: 1 };</script> -->
<script type="application/json">{ "class": 1 }</script>
<script type="text/template"><p>{{ name }}</p></script>
<script src="app.js"></script>
<SCRIPT>
  var node = { class: 1 }
</SCRIPT>
<script type="module">
  (function () {
    addEventListener("resize", () => {});
    removeEventListener("resize", () => {});
  })();
</script>
`;
    const folder = projectOf({ "tsconfig.json": {}, "a.html": page, "b.js": QUOTED });
    expect(await reports(folder)).toEqual([]);
    expect(await reports(folder, "a.html")).toEqual([
      "a.html:7 quote-keyword-fields",
      "a.html:12 no-ineffective-cleanup",
    ]);
  });

  it.each([
    ["a.html", "<script>\n", "</script>\n"],
    ["a.astro", "<script is:inline>\n", "</script>\n"],
  ])("writes no types into the JavaScript of %s", async (name, start, end) => {
    const code = `class Clock extends HTMLElement {
  constructor(label) {
    super();
    this.label = label;
  }
  connectedCallback() {
    setInterval(() => this.tick(), 1000);
    window.addEventListener("resize", (event) => this.tick(event));
  }
  disconnectedCallback() {}
  tick() {}
}
`;
    const folder = projectOf({ "tsconfig.json": {}, [name]: start + code + end });
    await watertight(folder, name, "--preset", "strict", "--fix", "--fix-suggestions");
    const script = folder.read(name).slice(start.length, -end.length);
    expect(script).toContain("clearInterval");
    expect(() => new vm.Script(script)).not.toThrow();
  });

  it.each([
    ["a.svelte", "{#if /}'/.test(name)}<b>{name}</b>{/if}"],
    ["a.svelte", "<textarea><script>{name}</textarea>"],
    ["a.vue", "<template><textarea><template></textarea></template>"],
  ])("finds the script of %s beside %s", async (name, markup) => {
    const folder = projectOf({ [name]: `${markup}\n<script>\nconst name = { class: 1 };\n</script>\n` });
    expect(await reports(folder)).toEqual([`${name}:3 quote-keyword-fields`]);
  });
});
