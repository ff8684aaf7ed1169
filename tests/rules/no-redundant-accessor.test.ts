import { expect, it } from "vitest";
import rule from "../../rules/no-redundant-accessor.ts";
import { applyEdits, lint } from "../support/lint.ts";
import { compileErrors } from "../support/program.ts";
import { at, testRule } from "../support/rule-tester.ts";

const getter = "get size() { return this.#n; }";
const setter = "set size(value) { this.#n = value; }";

function one(messageId, field, code, output, rest = {}) {
  const suggestions = output ? [{ messageId: "useField", output }] : [];
  const { column, ...range } = at(code, "get size");
  const error = { messageId, data: { name: "size", field }, ...range, column: column + "get ".length, suggestions };
  return { code, errors: [error], ...rest };
}

const invalid = [
  one(
    "mirror",
    "#n",
    `class A {
  #n = 0;

  /** In bytes. */
  get size(): number {
    // Never negative.
    return this.#n;
  }

  set size(value: number) {
    this.#n = value;
  }

  grow(other: A) {
    this.#n += other.#n;
  }
}`,
    `class A {
  /** In bytes. */
  // Never negative.
  size = 0;

  grow(other: A) {
    this.size += other.size;
  }
}`,
  ),
  one(
    "readonly",
    "_n",
    `class A { private _n: number; constructor() { this._n = 1; } protected get size() { return this._n; } m() { const { _n } = this; return this["_n"]; } }`,
    `class A { protected readonly size: number; constructor() { this.size = 1; } m() { const { size: _n } = this; return this["size"]; } }`,
  ),
  one(
    "readonly",
    "n",
    `class A { constructor(private readonly n: 1) { console.log({ n }, n); } get size() { return this.n; } }`,
    `class A { constructor(readonly size: 1) { console.log({ n: size }, size); } }`,
  ),
  one("readonly", "n", `class A { constructor(private n: 1, size: 2) {} get size() { return this.n; } }`),
  one("readonly", "#n", `class A { #n = 1; ${getter} }`, `class A { readonly size: number = 1; }`),
  one(
    "readonly",
    "n",
    `class A { private static readonly n = 1; static get size(): number { return A.n; } }`,
    `class A { static readonly size: number = 1; }`,
  ),
  one(
    "readonly",
    "#n",
    `abstract class B { abstract size: 1 | undefined } class A extends B { #n?: 1; get size(): 1 | undefined { return this.#n; } }`,
    `abstract class B { abstract size: 1 | undefined } class A extends B { readonly size: 1 | undefined; }`,
  ),
];

testRule(rule, {
  valid: [
    `class Clamps { #n = 0; ${getter} set size(value) { this.#n = Math.max(value, 0); } }
     class Copies { #n = [0]; get size() { return [...this.#n]; } }
     class Hides { #n = [0]; get size(): readonly number[] { return this.#n; } }
     class Accepts { #n = 0; get size(): number { return this.#n; } set size(value: any) { this.#n = value; } }
     class Guards { #n = 0; ${getter} private ${setter} }
     class Crossed { #n = 0; #m = 0; ${getter} set size(value) { this.#m = value; } }
     class Shares { protected n = 0; get size() { return this.n; } }
     class Decorated { #n = 0; @input ${getter} ${setter} }
     class Observed { @state #n = 0; ${getter} }
     class Branded { #n = 0; ${getter} static is(value: object) { return #n in value; } }`,
    [
      "m() { this.#n++; }",
      "m(other: this) { other.#n = 1; }",
      "m() { [this.#n] = [1]; }",
      "m() { ({ a: this.#n } = { a: 1 }); }",
      "m() { for (this.#n of [1]); }",
      "constructor() { setTimeout(() => (this.#n = 1)); }",
    ]
      .map((writer, index) => `class A${index} { #n = 0; ${getter} ${writer} }`)
      .join("\n"),
    `class A { private n = 0; get size() { return this.n; } set(key: "n") { this[key] = 1; } }`,
    `class A { private n = 0; get size() { return this.n; } } (new A() as any).n = 1;`,
    `class A { private n = 0; get size() { return this.n; } load(saved: object) { Object.assign(this, saved); } }`,
    `class A { #n = 0; get "a b"() { return this.#n; } get #size() { return this.#n; } }`,
    `class Overrides extends Map { #n = 0; ${getter} } class Unknown extends Missing { #n = 0; ${getter} }`,
    { code: `class A { #n = 0; ${getter} }`, filename: "file.js" },
    ...["get size() { return 1; }", "m() { return super.size; }"].map((member) => ({
      code: `export class A { #n = 0; ${getter} }`,
      files: { "heir.ts": `import { A } from "./file"; class B extends A {} class C extends B { ${member} }` },
    })),
  ],
  invalid,
});

it("suggests code that compiles", () => {
  const outputs = invalid.flatMap(({ errors: [{ suggestions }] }) => suggestions.map(({ output }) => output));
  expect(compileErrors(Object.fromEntries(outputs.map((output, index) => [`${index}.ts`, output])))).toEqual([]);
});

it("reads names in quotes, and keeps a keyword out of the parameters", () => {
  const code = `
    class A { private "in" = [0]; get "for"() { return this["in"]; } }
    class B { constructor(private n: 1) {} get "for"() { return this.n; } }`;
  const [field, parameter] = lint(code, { "no-redundant-accessor": true });
  expect(applyEdits(code, [field.suggestions[0].fix])).toContain("class A { readonly for = [0]; }");
  expect(parameter.suggestions).toBeUndefined();
});

it("reads plain JavaScript without types", () => {
  const code = `class A { #n = 0; ${getter} ${setter} }`;
  const [{ suggestions }] = lint(code, { "no-redundant-accessor": true }, { filename: "file.js", typed: false });
  expect(applyEdits(code, [suggestions[0].fix])).toBe("class A { size = 0; }");
});
