import path from "node:path";
import { expect, it } from "vitest";
import { bareTreeOf } from "../../cli/check/rehearsal/bare-tree.ts";
import { NeedsConversion, sketchOf } from "../../cli/check/rehearsal/sketch.ts";
import { localProgram } from "../../lib/types/programs/local-program.ts";

const TYPES = [
  "CallExpression",
  "JSXAttribute",
  "JSXExpressionContainer",
  "JSXOpeningElement",
  "JSXText",
  "TaggedTemplateExpression",
];
const MEMBERS = "type range name attributes value expression callee arguments property left tag quasi".split(" ");

const VALUES =
  `a; this; null; true; false; 1; 1n; "a\\n"; /a/; \`a\${b}\\n\`; [a]; ({}); (a); a.b; a[b]; a?.b; a?.b!; a!; a?.b.c(d);
  (a?.b)(); a?.(); a(); import("a"); new A(); a\`<b>\`; a.b\`\${c}\`; () => a; function () {}; class {}; a as B; a satisfies B;
  await a; -a; ++a; a--; typeof a; void a; delete a.b; "<" + a + b; a && b; a ?? b; a = b; (a, b); a ? b : c; <a />; <></>`.split(
    /;\s+/,
  );
const CODE = `${VALUES.map((value) => `f(${value}); (${value})(); <a b={${value}}>{${value}}</a>;`).join("\n")}
<a.b.C d e="&amp;" f=<g /> h:i="j" {...k} l-m> text {} {...n} <this.O /><p:q /></a.b.C>;
class A extends B { #a; constructor() { super(...a); this.#a(); } }`;

/** Each member that the sketch gives must be that of the converted node. Returns how many it gave. */
function countAgreed(sketch, node) {
  if (typeof sketch !== "object" || sketch === null) {
    expect(sketch).toEqual(node);
    return 1;
  }
  if (Array.isArray(sketch)) {
    expect(sketch).toHaveLength(node.length);
    return sketch.reduce((sum, each, index) => sum + countAgreed(each, node[index]), 0);
  }
  let count = 0;
  for (const member of MEMBERS.filter((each) => each in node)) {
    try {
      count += countAgreed(sketch[member], node[member]);
    } catch (error) {
      if (!(error instanceof NeedsConversion)) throw error;
    }
  }
  return count;
}

it("has the nodes of a converted file, in their order and with their members", () => {
  const file = localProgram(path.resolve("made-up.tsx"), CODE);
  const converted = bareTreeOf(file);
  const nodes = converted.nodes.filter(({ type }) => TYPES.includes(type));
  const sketch = sketchOf(file.sourceFile, TYPES);
  expect(sketch.nodes.map(({ type, range }) => [type, range])).toEqual(nodes.map(({ type, range }) => [type, range]));
  expect(countAgreed(sketch.nodes, nodes)).toBeGreaterThan(2000);
  for (const [index, node] of nodes.entries()) {
    const sketched = sketch.nodes[index];
    expect(sketch.tsNodeOf(sketched)).toBe(converted.tsNodeOf(node));
    if (node.type === "JSXExpressionContainer") expect(sketched.parent.type).toBe(node.parent.type);
    const rawsOf = ({ quasi }) => quasi.quasis.map(({ value }) => value.raw);
    if (node.type === "TaggedTemplateExpression") expect(rawsOf(sketched)).toEqual(rawsOf(node));
  }
});

it("asks for a conversion where it lacks a member or a type", () => {
  const { sourceFile } = localProgram(path.resolve("made-up.ts"), "f();");
  expect(() => sketchOf(sourceFile, ["CallExpression"]).nodes[0].loc).toThrow(NeedsConversion);
  expect(sketchOf(sourceFile, ["CallExpression", "Property"])).toBeUndefined();
});
