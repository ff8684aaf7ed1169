import { describe, expect, it } from "vitest";
import { LEAK, projectOf, reports, watertight } from "./command.ts";

const onTerminal = (folder) => ({ ...folder, terminal: { isTTY: true, columns: 100 } });

const RULER = `export class Ruler {
  constructor() {
    window.addEventListener("resize", this.fit);
    this.id = setInterval(this.fit, 100);
    window.addEventListener("scroll", this.fit);
  }
  fit = () => {};
  onIdle() { clearInterval(this.id); }
  dispose() { window.removeEventListener("scroll", this.fit); }
}
`;
const NO_TEARDOWN = 'export class A { constructor() { window.addEventListener("a", () => {}); } }\n';

describe("--preset audit", () => {
  it("adds suspects as warnings, which no other preset reports and which fail no run", async () => {
    const folder = projectOf({ "a.js": NO_TEARDOWN });
    expect(await reports(folder, "--preset", "strict")).toEqual([]);
    expect(await reports(folder, "--preset", "audit")).toEqual(["a.js:1 no-suspected-leak"]);
    expect((await watertight(folder, "--preset", "audit")).status).toBe(0);
  });

  it("has the errors of `correctness`", async () => {
    const folder = projectOf({ "a.js": RULER, "b.js": LEAK });
    const errors = await reports(folder, "--preset", "correctness");
    expect(errors).toHaveLength(3);
    expect(await reports(folder, "--preset", "audit")).toEqual(errors);
  });

  it("lists every suspect on a terminal, the likeliest first", async () => {
    const lasting = 'class B { constructor() { window.addEventListener("a", () => {}); } dispose() {} }\nnew B();\n';
    const others = Array.from({ length: 11 }, (_, index) => [`b${index}.js`, NO_TEARDOWN]);
    const folder = onTerminal(projectOf({ "a.js": lasting, ...Object.fromEntries(others) }));
    const listed = (await watertight(folder, "--preset", "audit")).stdout.match(/(?<=^warning )\w+\.js/gm);
    expect(listed).toHaveLength(12);
    expect(listed.at(-1)).toBe("a.js");
  });
});

it("a terminal shows the leaks of one owner as one item", async () => {
  expect((await watertight(onTerminal(projectOf({ "a.js": RULER })))).stdout).toMatchInlineSnapshot(`
    "error a.js:3:5  2 leaks in the object \`Ruler\`
      line 3  watertight/no-leaked-listener
        The \`resize\` listener on \`window\` outlives this object, though the one on line 9 is removed.
        3 │   window.addEventListener("resize", this.fit);
          │   ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^ started here
          ┊
        9 │ dispose() { window.removeEventListener("scroll", this.fit); }
          │ ~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~~
        → Remove it in \`dispose()\`.
      line 4  watertight/no-leaked-timer
        The interval outlives this object: it is cleared in \`onIdle\` on line 8, but not in \`dispose()\`.
        4 │   this.id = setInterval(this.fit, 100);
          │             ^^^^^^^^^^^^^^^^^^^^^^^^^^ started here
        5 │   window.addEventListener("scroll", this.fit);
        6 │ }
        7 │ fit = () => {};
        8 │ onIdle() { clearInterval(this.id); }
          │ ~~~~~~
        → Call \`clearInterval\` in \`dispose()\`.

    Checked 1 file: 2 errors.
      1 error     watertight/no-leaked-listener
      1 error     watertight/no-leaked-timer
    \`--fix-suggestions\` writes a remedy for 2 leaks.
    "
  `);
});

describe("--explain", () => {
  const explain = (place, files = { "a.js": RULER }) => watertight(projectOf(files), "--explain", place);

  it("gives the duty, its owner, each ending, the signs and the grade, and exits 0", async () => {
    const { status, stdout } = await explain("a.js:4");
    expect(status).toBe(0);
    expect(stdout).toMatchInlineSnapshot(`
      "a.js:4:15
        Duty     The interval
        Owner    the object \`Ruler\`, on line 1
        Endings  \`clearInterval(…)\` on line 8, which runs on an event that need not come
        Signs    goesOn (+6): it runs until it is cancelled
                 endedElsewhere (+2): other code ends it, but the owner's end does not, on line 8
        Grade    fault, with a sum of 8 (a suspect needs 3, and a fault 6). no-leaked-timer reports it
      "
    `);
  });

  it("explains what it does not report", async () => {
    expect((await explain("a.js:5")).stdout).toMatchInlineSnapshot(`
      "a.js:5:5
        Duty     The \`scroll\` listener on \`window\`
        Owner    the object \`Ruler\`, on line 1
        Endings  \`window.removeEventListener(…)\` on line 9, which runs at the owner's end
        Signs    none
        Grade    sound: no way was found in which it stays open
      "
    `);
  });

  it("explains a resource that a path loses", async () => {
    expect((await explain("b.js:3", { "b.js": LEAK })).stdout).toMatchInlineSnapshot(`
      "b.js:3:22
        Duty     \`open(…)\`
        Owner    a call of \`size\`, on line 2
        Endings  \`file.close()\` on line 5, which closes it
        Signs    lostOnAPath (+6): a path through its function loses it
        Grade    fault, with a sum of 6 (a suspect needs 3, and a fault 6). no-unclosed-resource reports
                   it
      "
    `);
  });

  it("says so where nothing starts", async () => {
    const { status, stdout } = await explain("a.js:7");
    expect(status).toBe(0);
    expect(stdout).toMatchInlineSnapshot(`
      "a.js:7
        Nothing that the leak rules know to need an ending, and to have an owner, starts on this line. The nearest that does is line 5.
      "
    `);
  });

  it.each([
    ["a.js", /takes a file and a line/],
    ["a.js:0", /line/],
    ["gone.js:1", /gone\.js/],
    [".:1", /is a folder/],
  ])("names what is wrong with `%s`", async (place, cause) => {
    const { status, stderr } = await explain(place);
    expect(status).toBe(2);
    expect(stderr).toMatch(cause);
  });
});
