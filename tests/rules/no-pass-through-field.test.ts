import { expect, it } from "vitest";
import rule from "../../rules/no-pass-through-field.ts";
import { lint } from "../support/lint.ts";
import { at, testRule } from "../support/rule-tester.ts";

const chain = (members) => `class A { constructor(private root?: A, readonly parent?: A) {} ${members} }`;
const passes = "next() { return new A(this.root); }";

function one(code, name = "root") {
  return { code, errors: [{ messageId: "passThrough", data: { name }, ...at(code, name) }] };
}

testRule(rule, {
  valid: [
    chain(""),
    chain(`${passes} isRoot() { return !this.root; }`),
    chain(`${passes} up() { this.root?.up(); }`),
    chain(`${passes} m() { if (this.root) console.log(); }`),
    chain(`${passes} m() { const { root } = this; return root; }`),
    chain(`next() { return new A(undefined, this.root); }`),
    chain(`next() { return new Other(this.root); }`),
    chain(`next(rest: []) { return new A(...rest, this.root); }`),
    chain(`next() { return this.make(this.root); } make(root?: A) { return new A(root); }`),
    chain(`reset() { this.root = this.root ?? this; }`),
    chain(`${passes} toString() { return JSON.stringify(this); }`),
    chain(`${passes} read(key: "root") { return this[key]; }`),
    chain(`${passes} weak() { return new WeakRef({}); }`),
    `const registry = new FinalizationRegistry(() => {}); ${chain(`${passes} m() { registry.register({}, 1); }`)}`,
    `${chain(passes)} new A()["root"];`,
    `class A { constructor(private root: 1) { console.log(root); } ${passes} }`,
    `class A { constructor(protected root: 1) {} ${passes} }`,
  ],
  invalid: [
    one(chain(passes)),
    one(`class A { constructor(private trail: 1[]) {} next() { return new A([...this.trail, 1]); } }`, "trail"),
    one(chain(`next() { return new A(this.root ?? this, this); }`)),
    one(chain(`next() { const { root } = this; const top = root ? root : this; return new A(top); }`)),
    one(chain(`next() { const a = new A(); if (this.root) a.root = this.root; else a.root = this; return a; }`)),
    one(chain(`next() { return A.make(this.root); } static make(top?: A) { return new this(top); }`)),
    one(`class A { private root: A; constructor(parent?: A) { this.root = parent?.root ?? this; } }`),
    one(
      `class A { #depth: number; constructor(n = 0) { this.#depth = n; } next() { return new A(this.#depth + 1); } }`,
      "#depth",
    ),
    one(
      `class A { private root; constructor({ root, n }) { this.root = root; f(n); } next() { return new A({ root: this.root, n: 1 }); } }`,
    ),
    one(
      `class A { private root; constructor(options) { this.root = options.top; } next() { return new A({ top: this.root }); } }`,
    ),
  ],
});

it("reads plain JavaScript without types", () => {
  const code = `class A { #root; constructor(root) { this.#root = root; } next() { return new A(this.#root); } }`;
  const messages = lint(code, { "no-pass-through-field": true }, { filename: "file.js", typed: false });
  expect(messages).toMatchObject([at(code, "#root")]);
});

it("follows a field whose name is in quotes", () => {
  const code = `class A { private "in" = 0; copy() { const next = new A(); next["in"] = this["in"]; return next; } }`;
  expect(lint(code, { "no-pass-through-field": true })).toMatchObject([at(code, `"in"`)]);
});
