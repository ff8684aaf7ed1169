import fc from "fast-check";
import htm from "htm";
import { isDeepStrictEqual } from "node:util";
import { describe, expect, it } from "vitest";
import { jsxStringsIn, samples } from "../../support/jsx-strings.ts";

// A template is a list of pieces, so that a slip can be planted in one of them.
const piece = (role, text) => ({ role, text });
const values = { Card: "card", Row: "row", n: 5, f: false, more: { z: 1 } };

const space = fc.constantFrom(" ", "  ", "\n  ", "\t", "\r\n");
const hole = fc.constantFrom("${n}", "${f}");
const text = fc.constantFrom(
  "a",
  " b c ",
  "\n  it's\n",
  'say "hi"',
  "1 > 0",
  "{x}",
  "a/b",
  "😀",
  "\\u00a0",
  "\n",
  "x=1",
);
const quoted = fc
  .tuple(
    fc.constantFrom('"', "'"),
    fc.array(fc.oneof(hole, fc.constantFrom("a", "b c", "/x/", "?k=v", "😀")), { maxLength: 3 }),
  )
  .map(([quote, parts]) => [
    piece("text", "="),
    piece("quote", quote),
    piece("text", parts.join("")),
    piece("quote", quote),
  ]);
const unquoted = fc.oneof(hole, fc.constantFrom("5", "/x/y", "${n}px")).map((value) => [piece("text", `=${value}`)]);
const attributes = fc
  .uniqueArray(
    fc.tuple(
      fc.constantFrom("id", "class", "data-k", "onClick", "..."),
      space,
      fc.oneof(quoted, quoted, unquoted, fc.constant([])),
    ),
    {
      selector: ([name]) => name,
      maxLength: 3,
    },
  )
  .map((list) =>
    list.flatMap(([name, gap, value]) =>
      name === "..." ? piece("text", `${gap}...\${more}`) : [piece("text", gap + name), ...value],
    ),
  );

const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 4 }, tie("leaf"), tie("pair"), tie("pair"), tie("single")), { maxLength: 3 })
    .map((list) => list.flat()),
  leaf: fc.oneof(text, hole, fc.constant("<!-- <b> it's -->")).map((written) => [piece("text", written)]),
  single: fc
    .tuple(fc.constantFrom("br", "img", "div", "${Card}"), attributes, fc.constantFrom("", " "))
    .map(([name, rest, gap]) => [
      piece("text", `<${name}`),
      ...rest,
      piece("text", gap),
      piece("slash", "/"),
      piece("text", ">"),
    ]),
  pair: fc
    .tuple(fc.constantFrom("div", "b", "span", "${Card}", "${Row}"), attributes, tie("content"), fc.boolean())
    .map(([name, rest, inner, isShort]) => [
      piece("start", `<${name}`),
      ...rest,
      piece("end", ">"),
      ...inner,
      piece("close", isShort ? "<//>" : `</${name}>`),
    ]),
}));

const write = (pieces) => pieces.map((each) => each.text).join("");
const indexesOf = (pieces, role) => [...pieces.keys()].filter((index) => pieces[index].role === role);
const rewrite = (role, change) => (pieces, pick) => {
  const at = pick(indexesOf(pieces, role));
  return at === undefined ? undefined : pieces.with(at, piece("text", change(pieces[at].text)));
};

const slips = {
  "dropped closing tag": rewrite("close", () => ""),
  "dropped opening tag": (pieces, pick) => {
    const start = pick(indexesOf(pieces, "start"));
    return start === undefined
      ? undefined
      : pieces.toSpliced(start, indexesOf(pieces, "end").find((at) => at > start) - start + 1);
  },
  "swapped closing tags": (pieces, pick) => {
    const closers = indexesOf(pieces, "close");
    const [first, second] = closers.slice(closers.indexOf(pick(closers)));
    return second === undefined ? undefined : pieces.with(first, pieces[second]).with(second, pieces[first]);
  },
  "wrong closing tag": rewrite("close", () => "</i>"),
  "dropped quote": rewrite("quote", () => ""),
  "swapped quote": rewrite("quote", (quote) => (quote === '"' ? "'" : '"')),
  "dropped slash": rewrite("slash", () => ""),
  "dropped slash in a closing tag": rewrite("close", (tag) => tag.replace("/", "")),
  "swapped slash in a closing tag": rewrite("close", (tag) => tag.replace(/^<\/(.*)>$/, "<$1/>")),
};

/** What the real htm builds, or what it throws. */
function built(template) {
  const html = htm.bind((tag, props, ...children) => ({ tag, props: props ?? {}, children }));
  try {
    return [
      new Function("html", ...Object.keys(values), `return html\`${template}\``)(html, ...Object.values(values)) ?? [],
    ].flat();
  } catch (error) {
    return error;
  }
}

function evaluate(value) {
  if (value.kind === "text") return value.text;
  if (value.kind === "literal") return value.value;
  if (value.kind === "code") return values[value.node.text];
  if (value.kind === "joined")
    return value.parts.map((part) => (typeof part === "string" ? part : values[part.text])).join("");
  const { tag, attributes, children } = value.element;
  const props = attributes.map((each) =>
    each.kind === "spread" ? evaluate(each.value) : { [each.name]: evaluate(each.value) },
  );
  return {
    tag: tag.value ? evaluate(tag.value) : tag.name,
    props: Object.assign({}, ...props),
    children: children.map((child) => evaluate(child.value)),
  };
}

function parsed(templates) {
  const statements = templates.map((template) => `html\`${template}\`;`);
  const strings = jsxStringsIn(['import { html } from "htm/preact";', ...statements].join("\n"));
  expect(strings).toHaveLength(templates.length);
  return strings.map(({ roots, faults }) => ({
    tree: () => roots.map(({ value }) => evaluate(value)),
    faults: faults.map(({ kind }) => kind),
  }));
}

describe("against the real htm", () => {
  it("builds the same tree from a well-formed template, and reports nothing", () => {
    const templates = fc.sample(content, samples).map(write);
    for (const [index, { tree, faults }] of parsed(templates).entries()) {
      const template = templates[index];
      expect({ template, faults, tree: tree() }).toEqual({ template, faults: [], tree: built(template) });
    }
  });

  it.each(Object.entries(slips))("reports a %s once", (_, plant) => {
    const planted = fc
      .tuple(content, fc.nat())
      .map(([pieces, choice]) => ({ pieces, slipped: plant(pieces, (list) => list[choice % list.length]) }))
      .filter(({ slipped }) => slipped !== undefined);
    const cases = fc
      .sample(planted, samples)
      .map(({ pieces, slipped }) => ({ meant: write(pieces), template: write(slipped) }));
    const results = parsed(cases.map(({ template }) => template));
    // A slip may be harmless, as `</>` for `<//>` is. Then htm must build just what was meant.
    const disagreements = results
      .map(({ faults }, index) => ({ ...cases[index], faults }))
      .filter(
        ({ meant, template, faults }) =>
          faults.length > 1 || (faults.length === 0 && !isDeepStrictEqual(built(template), built(meant))),
      );
    expect(disagreements.sort((a, b) => a.template.length - b.template.length).slice(0, 3)).toEqual([]);
    expect(results.filter(({ faults }) => faults.length === 1).length).toBeGreaterThan(cases.length / 4);
  });
});
