import fs from "node:fs";
import path from "node:path";
import { expect, it } from "vitest";
import { ts } from "../../../lib/types/compiler.ts";
import { searchFor } from "../../../lib/types/syntax/by-kind.ts";
import { differences, parsed, tableTreesOf } from "../../support/trees.ts";

const repository = path.join(import.meta.dirname, "../../..");
const named = (texts, extension = "ts") =>
  Object.fromEntries(texts.map((text, index) => [path.join(repository, `made-up/${index}.${extension}`), text]));

function differencesIn(texts) {
  return [...tableTreesOf(texts)].flatMap(([name, tree]) =>
    (tree ? differences(parsed(name, texts[name]), tree) : ["no tree"]).map((line) => `${name}: ${line}`),
  );
}

const SYNTAX = [
  "",
  "/** A comment on nothing. @see x */",
  `import a, * as b from "a"; import type { c, type d as e } from "c" with { type: "json" }; import "f";
   import g = require("g"); import type h = a.h; export * as i from "i"; export type { c as j }; export = g;
   export as namespace k; export default a; import.meta.url; import("l");`,
  `namespace A.B.C { export const a = 1 } declare global { var b: 1 } declare module "c"; declare module "d" {}
   declare namespace global.E {} const enum F { G = 1, "h" }`,
  `/** @deprecated */ @a.b() abstract class A<const in out T extends B = C> extends b.B<T> implements c.d.E<T>, F {
     static { this.#a; } #a?: 1; b!: 2; accessor c = 3; [key: string]: unknown; abstract d?<U>(): void; ;
     constructor(@e private readonly f?: 1, ...g) { super(); new.target; } get h() { return 1 } set h(i) {}
     async *[Symbol.iterator]() { yield* j; yield; await k; for await (const l of m); #a in this; }
   }
   interface I<T> extends J.K<T>, L { (a): void; new (a): I; b?(): this is I; readonly c?: 1; get d(): 1 }`,
  `type A<T> = T extends [a?: infer U extends 1, ...b: B[]] | [1?, ...2[]] ? keyof T[U] & (readonly 1[]) : unique symbol;
   type B = { -readonly [K in T as \`a\${K}b\${K}\`]-?: typeof import("a", { with: { a: "b" } }).b<1> } | { [K in T]+?: -1 };
   type C = (abstract new <T>(a) => T) | ((this: A) => asserts this is B) | typeof a.b<1> | { [K in T]?: null };`,
  `a: for (var b = 0, [, c, , ...d] = e; ; b++) { if (--b) continue a; else break a; } for (f in g); do; while (h)
   switch (i) { case 1: debugger; default: } try { throw j } catch ({ k: [l] = m, ...n }) {} finally {} try {} catch {}
   with (o) p; using q = r; await using s = t; let u!: 1; while (0) function v(): void; export {};`,
  `a?.b!.c?.[d]?.<T>(e, ...f,)!; (a?.b).c; new G<T>; new H(); <I>j as K satisfies L; m<N>; o\`p\${q}\\n\${r}s\`; t<U>\`v\`;
   [+a, -a, ~a, !a, ++a, a--, typeof a, void a, delete a.b, , a ? b : c, (a, b), (a ??= b ** c >>> d)];
   ({ a, b: 1, [c]: 2, ...d, e() {}, get f() { return 1 }, "g": async <T,>(h) => {}, 1: function* i() {}, j: class {} });
   ({ a = 1 } = b); [0x1_f, 1e3, 0b1n, 10n, /a\\/[/]/giu, 'a\\n\\u00e9\\u{1F30A}', "🌊", é, \\u0061b, __proto__, \`\\r\r\n\`];`,
];

const JSX = `<a.b.C<T> d e="&amp;'" f={1} g=<h /> i:j="k" {...l} m-n>
  text &nbsp; {} {/* a */} {...o} <></> <this.P />

</a.b.C>;`;

it("gives the parser's tree for every kind of syntax", () => {
  expect(differencesIn({ ...named(SYNTAX), ...named([JSX], "tsx") })).toEqual([]);
});

it("gives the parser's tree for the project's sources and for typings", () => {
  const files = ["lib/leaks/paths", "cli", "node_modules/@types/react", "node_modules/@types/ws"].flatMap((folder) =>
    ts.sys.readDirectory(path.join(repository, folder), [".ts"]),
  );
  expect(files.length).toBeGreaterThan(50);
  expect(differencesIn(Object.fromEntries(files.map((file) => [file, fs.readFileSync(file, "utf8")])))).toEqual([]);
});

it("is compared by a check that sees a changed name, flag or operator", () => {
  for (const other of ["const b = -1;", "let   a = -1;", "const a = +1;"]) {
    const [[name, tree]] = tableTreesOf(named(["const a = -1;"]));
    expect(differences(parsed(name, other), tree)).not.toEqual([]);
  }
});

it("leaves errors, newer syntax, halves of pairs and JavaScript to the parser", () => {
  const texts = ["a(;", "a; #", '"a', "let a: ?string;", 'import defer * as a from "a";', String.raw`"\ud83c";`];
  const trees = tableTreesOf({ ...named(texts), ...named(["a();"], "js") });
  expect([...trees.values()]).toEqual(Array.from({ length: texts.length + 1 }));
});

it("finds the same nodes of each kind as a walk, in the same order", () => {
  const places = (nodes) => nodes.map(({ kind, pos, end }) => [kind, pos, end].join());
  const everyNodeIn = searchFor(Array.from({ length: ts.SyntaxKind.Count }).keys());
  const texts = named(SYNTAX);
  for (const [name, tree] of tableTreesOf(texts))
    expect(places(everyNodeIn(tree))).toEqual(places(everyNodeIn(parsed(name, texts[name]))));
});

it("reaches the bottom of a very long chain", () => {
  const [[, tree]] = tableTreesOf(named([`f()${" + 1".repeat(20_000)};`]));
  expect(searchFor([ts.SyntaxKind.CallExpression])(tree).map((call) => call.getText())).toEqual(["f()"]);
});
