import fc from "fast-check";
import { execFileSync } from "node:child_process";
import path from "node:path";
import { expect, it } from "vitest";
import { jsxStringsIn, samples } from "../../support/jsx-strings.ts";

const HOLE = "${value()}";
const mostly = (usual, rare) =>
  fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });

const text = mostly(["a", " b c ", "\n  it's\n", "1, 2"], ['say "hi"', "one\n  two", "C:\\\\new"]);
const value = mostly(
  ['"a"', '"/a/b-c"', HOLE, `"${HOLE}"`],
  [`"a ${HOLE}"`, `"a-${HOLE}"`, `"/${HOLE}/"`, `${HOLE}px`, `"a\n ${HOLE}"`, `'a "b"'`, `"${HOLE} ${HOLE}"`],
);
const attributes = (names) =>
  fc
    .uniqueArray(fc.tuple(names, value), { selector: ([name]) => name, maxLength: 2 })
    .map((list) => list.map(([name, given]) => (name === "..." ? " ...${more}" : ` ${name}=${given}`)).join(""));
const ofTag = attributes(mostly(["id", "title", "data-k", "..."], ["attr:tone"]));

const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 3 }, tie("leaf"), tie("tag"), tie("tag"), tie("single"), tie("component")), {
      minLength: 1,
      maxLength: 3,
    })
    .map((list) => list.join("")),
  leaf: fc.oneof(text, mostly([HOLE], ["<!-- note -->"])),
  single: fc.tuple(fc.constantFrom("br", "img", "span"), ofTag).map(([name, rest]) => `<${name}${rest} />`),
  tag: fc
    .tuple(fc.constantFrom("div", "span"), ofTag, tie("content"))
    .map(([name, rest, inner]) => `<${name}${rest}>${inner}</${name}>`),
  component: fc
    .tuple(attributes(fc.constant("title")), tie("content"))
    .map(([rest, inner]) => `<\${Card}${rest}>${inner}<//>`),
}));
const template = fc.oneof(content, ...Array(3).fill(content.map((inner) => `<div>${inner}</div>`)));

const KNOWN_SLIPS = [
  "<div><><b>a</b></><i>b</i></div>",
  "<div><>a<b>b</b></></div>",
  "<><b>a</b><i>b</i></>",
  `<p><!-- ${HOLE} --><b>${HOLE}</b></p>`,
  "<svg><image><title>a</title></image><g /></svg>",
];

it("reports a template just where the real Solid renders something else than was meant", () => {
  const templates = [...new Set([...KNOWN_SLIPS, ...fc.sample(template, samples)])];
  const script = path.join(import.meta.dirname, "render-with-solid.js");
  const output = execFileSync(process.execPath, ["--conditions=browser", script], {
    input: JSON.stringify(templates),
    maxBuffer: Infinity,
  });
  const strings = jsxStringsIn(
    ['import html from "solid-js/html";', ...templates.map((each) => `html\`${each}\`;`)].join("\n"),
  );
  const results = JSON.parse(output).map((result, index) => ({
    template: templates[index],
    faults: strings[index].faults.map(({ kind }) => kind),
    ...result,
  }));

  const disagreements = results.filter(({ faults, rendered, meant }) => (faults.length === 0) !== (rendered === meant));
  expect(disagreements.sort((a, b) => a.template.length - b.template.length).slice(0, 3)).toEqual([]);
  const sound = results.filter(({ faults }) => faults.length === 0).length;
  expect(Math.min(sound, results.length - sound)).toBeGreaterThan(results.length / 5);
});
