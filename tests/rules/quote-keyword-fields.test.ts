import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import path from "node:path";
import tseslint from "typescript-eslint";
import { describe, expect, it, vi } from "vitest";
import watertight from "../../index.ts";
import { KEYWORD_SETS } from "../../lib/keywords/keyword-sets.ts";
import rule from "../../rules/quote-keyword-fields.ts";
import { applyEdits, fix, lint, underlined } from "../support/lint.ts";
import { compileErrors, createProgram, projectRoot } from "../support/program.ts";
import { at, testRule } from "../support/rule-tester.ts";

const on = { "quote-keyword-fields": true };
const reported = (code, options) => lint(code, on, options).map((message) => underlined(code, message));

/** A case with one report, on the last `name` in the code. */
function one(messageId, name, code, output, rest = {}) {
  const errors = [{ messageId, data: { name }, ...at(code, name, code.split(name).length - 1) }];
  return { code, output, errors, ...rest };
}

function suggested(messageId, data, code, suggestion, output) {
  const suggestions = output ? [{ messageId: suggestion, output }] : [];
  return { code, errors: [{ messageId, data, ...at(code, data.name), suggestions }] };
}

const schema = `interface Schema { "enum"?: string[]; "in"?: "path" | "query"; [extension: string]: unknown }\n`;

testRule(rule, {
  valid: [
    `const a = { "class": 1, ["for"]: 2, type: 3, int: 4, static: 5 }; a["class"]; a?.["for"]; a.type;`,
    `import { default as path } from "node:path"; export { path as default }; import.meta.url;`,
    `interface Factory { new (): object } class A { #class = 1; read() { return this.#class; } }`,
    { code: `const a = { "default": () => null }; <a.default class="" for="" />;`, filename: "file.tsx" },
    `import("./a.json", { with: { type: "json" } }); type A = import("fs", { with: { "resolution-mode": "import" } }).Dir;`,
    {
      code: `const __proto__ = 1; ({ __proto__ }); class A { constructor() {} }`,
      options: [{ words: ["__proto__", "constructor"] }],
    },
    `${schema}const a: Schema = { "enum": [], enum_: [], class_: 1 }; const b = { enum_: [] };`,
    { code: `exports.default = 1; module.exports.delete = 2;`, filename: "file.cjs" },
    `interface Both { "enum"?: 1; enum_?: 1 } const a: Both = { enum_: 1 };`,
    `interface A { /** @native */ a: 1; /** @native code does this */ b: 1; /** @native c */ c: 1 }`,
  ],
  invalid: [
    one("quote", "class", `({ class: 1 });`, `({ "class": 1 });`),
    one("quote", "for", `({ for: 'a' });`, `({ 'for': 'a' });`),
    one("bracket", "in", `declare const a: { "in": 1 }; a?.in;`, `declare const a: { "in": 1 }; a?.["in"];`),
    one("bracket", "in", `let a: any; a /* 1 */ . /* 2 */ in;`, `let a: any; a /* 1 */ [ /* 2 */ "in"];`),
    one("quote", "new", `interface A { new?(): A }`, `interface A { "new"?(): A }`),
    one("quote", "macro", `({ macro });`, `({ "macro": macro });`, { options: [{ keywords: ["haxe"] }] }),
    one("quote", "def", `const { def = 1 } = {} as any;`, `const { "def": def = 1 } = {} as any;`, {
      settings: { watertight: { keywords: ["python"] } },
    }),
    one("quote", "type", `({ def: 1, type: 2 });`, `({ def: 1, "type": 2 });`, {
      settings: { watertight: { keywords: ["python"] } },
      options: [{ keywords: [], words: ["type"] }],
    }),
    one("bracket", "delete", `new Set().delete(1);`, `new Set()["delete"](1);`, {
      options: [{ libraryMembers: true }],
    }),
    suggested("quote", { name: "default" }, `class A { default: 1; }`, "quoteUnchecked", `class A { "default": 1; }`),
    suggested(
      "bracket",
      { name: "in" },
      `class A { a = () => this.in; private "\\x69n" = 1; }`,
      "bracketUnchecked",
      `class A { a = () => this["in"]; private "\\x69n" = 1; }`,
    ),
    suggested(
      "escapedKey",
      { name: "enum_", meant: "enum" },
      `${schema}const a: Schema[] = [{ enum_: ["a"] }];`,
      "rename",
      `${schema}const a: Schema[] = [{ "enum": ["a"] }];`,
    ),
    {
      code: `${schema}const a: Schema = { "enum_": [] };`,
      errors: [
        {
          messageId: "escapedKey",
          ...at(`${schema}const a: Schema = { "enum_": [] };`, `"enum_"`),
          suggestions: [{ messageId: "rename", output: `${schema}const a: Schema = { "enum": [] };` }],
        },
      ],
    },
    {
      code: `interface A { /** @native __proto__ */ "\\(\${": 1 }`,
      errors: [
        {
          messageId: "nativeTag",
          data: { name: "(${", meant: "__proto__" },
          suggestions: [{ messageId: "rename", output: `interface A { /** @native __proto__ */ "__proto__": 1 }` }],
        },
      ],
    },
    suggested("escapedKey", { name: "_in", meant: "in" }, `${schema}const a: Schema = { _in: "body" };`),
    suggested(
      "nativeTag",
      { name: "in_", meant: "in" },
      `interface A { /** @native in */ in_: 1 } const a: A = { in_: 1 }; const { in_ } = a; a.in_; ({ in_ }).in_;`,
      "rename",
      `interface A { /** @native in */ "in": 1 } const a: A = { "in": 1 }; const { "in": in_ } = a; a["in"]; ({ in_ }).in_;`,
    ),
    {
      ...suggested(
        "nativeTag",
        { name: "kind", meant: "content-type" },
        `export class A { /** @native("content-type") */ kind = 1 }`,
      ),
      files: { "user.ts": `import { A } from "./file"; new A().kind;` },
    },
  ],
});

describe("quote-keyword-fields", () => {
  it("has the sets of each language", () => {
    const sizes = Object.entries(KEYWORD_SETS).map(([name, words]) => [name, new Set(words).size]);
    expect(Object.fromEntries(sizes)).toEqual({
      ecmascript: 36,
      strict: 46,
      es3: 59,
      haxe: 45,
      python: 35,
      csharp: 77,
    });
  });

  it("fixes every kind of declaration and use, and the result compiles", () => {
    const quotedCode = `
      enum State { "new", "void" = State["new"] + 1 }
      interface Rule { readonly "if"?: string; "delete"(): void; get "in"(): number }
      abstract class Base { abstract "do"(): void; abstract "for": string; "try"?: 1; "case"!: 1; static "new"() {} }
      class Seat extends Base { "for" = ""; accessor "with" = 1; "do"() { Base["new"](); } }
      const table = { async *"import"() {}, get "default"() { return 1; }, [State["new"]]: 1 };
      export function read(rule: Rule | undefined, bag: Record<string, number>, keyed: Record<"catch", () => 1>) {
        const { "if": test, "in": within } = rule!;
        let copy;
        ({ "default": copy } = table);
        [{ "default": copy }] = [table];
        ({ nested: { "default": copy = 1 } } = { nested: table });
        for ({ "default": copy } of [table]);
        rule
          ?.["delete"]();
        bag["class"] = keyed["catch"]();
        return rule?.["if"] ? rule["if"].length : Object.freeze({ "null": 1 })["null"];
      }
      export const generic = <T extends Rule>(rule: T, data: any) => [rule["delete"](), data["default"]];`;
    const bare = quotedCode
      .replaceAll(/(?:\?\.)\["(\w+)"\]/g, "?.$1")
      .replaceAll(/\["(\w+)"\]/g, ".$1")
      .replaceAll(/(?<!<)"(\w+)"/g, "$1");
    expect(fix(bare, on)).toBe(quotedCode);
    expect(compileErrors({ "file.ts": quotedCode })).toEqual([]);
  });

  it("leaves the names that libraries and modules chose", () => {
    const code = `
      import * as own from "./own";
      import missing from "not-installed";
      export const store = { "delete"() {}, "catch"() {} };
      class Registry extends Map<string, 1> { override delete(key: string) { return super.delete(key); } }
      interface Steps extends Iterator<1> { return(): IteratorResult<1> }
      const steps: Iterator<1> = { next: () => ({ value: 1 }), return: () => ({ done: true, value: 1 }) };
      export async function run(either: Set<string> | typeof store, track: Partial<HTMLTrackElement>, unknown: any) {
        new Registry().delete("");
        either.delete("");
        [{ delete: unknown }] = [new Set()];
        Promise.resolve().catch(() => {}).finally(() => {});
        const { default: forge } = await import("node-forge");
        const loaded = await import(unknown);
        import(unknown).then((module) => module.default);
        unknown.catch(() => {}).in([]);
        return [own.default, track.default, missing.class, loaded.default, require("plugin").default, Symbol.for("")];
      }`;
    expect(reported(code, { files: { "own.ts": "export default { a: 1 };" } })).toEqual([]);
  });

  it("leaves the places that compile only with a dot", () => {
    const code = `
      enum Phase { "new" = "a" }
      type Fresh = Phase.new | typeof Phase.new;
      interface Keyed { [Phase.new]: 1 }
      declare const D: { "default": any; "in": { check(a: unknown): asserts a }; "throw"(): never };
      @D.default class A { @D.default.member() method() {} [Phase.new] = 1; }
      export function length(text?: string, other?: string) {
        D.in.check(text);
        if (!other) D.throw();
        return text.length + other.length;
      }
      namespace N { export interface macro {} }
      class B implements N.macro {}
      const tag = Symbol.for("tag");
      interface Tagged { [tag]: 1 }`;
    expect(compileErrors({ "file.ts": code })).toEqual([]);
    expect(lint(code, { "quote-keyword-fields": { libraryMembers: true, words: ["macro"] } })).toEqual([]);
  });

  it("computes no type where the declarations say whose member it is", () => {
    const code = `
      interface Lane { pending: Set<string> }
      class Store {
        #rows = new Map<string, 1>();
        "delete"(key: string, lane: Lane, next: Store) {
          lane.pending.delete(key);
          next.delete(key, lane, next);
          return Promise.resolve().then(() => this.#rows.delete(key)).catch(() => {});
        }
      }`;
    const program = createProgram({ "file.ts": code });
    const getType = vi.spyOn(program.getTypeChecker(), "getTypeAtLocation");
    const config = {
      files: ["*.ts"],
      languageOptions: { parser, parserOptions: { programs: [program] } },
      plugins: { watertight },
      rules: { "watertight/quote-keyword-fields": 2 },
    };
    const messages = new Linter({ cwd: projectRoot }).verify(code, config, path.join(projectRoot, "file.ts"));
    expect(messages).toMatchObject([at(code, "delete", 3)]);
    expect(getType).not.toHaveBeenCalled();
  });

  it.each([
    ["dot-notation", {}],
    ["typescript/dot-notation", { typescript: tseslint.plugin }],
  ])("agrees with %s under the page's `allowPattern`", (name, plugins) => {
    const code = `declare const label: { "for": 1 }; label["for"];`;
    const messages = (options) => {
      const config = {
        files: ["*.ts"],
        languageOptions: { parser, parserOptions: { programs: [createProgram({ "file.ts": code })] } },
        plugins: { watertight, ...plugins },
        rules: { "watertight/quote-keyword-fields": 2, [name]: [2, options] },
      };
      return new Linter({ cwd: projectRoot }).verify(code, config, path.join(projectRoot, "file.ts"));
    };
    expect(messages({})).toMatchObject([{ ruleId: name }]);
    expect(messages({ allowPattern: "^(class|default|for)$" })).toEqual([]);
  });

  it("follows an edit to another file", () => {
    const code = `import { task } from "./task"; task.catch(() => {});`;
    expect(reported(code, { files: { "task.ts": "export const task = Promise.resolve();" } })).toEqual([]);
    const files = { "task.ts": "export const task = new (class { then() {} catch(handler: unknown) {} })();" };
    expect(reported(code, { files })).toEqual(["catch"]);
  });

  it("reads plain JavaScript without types", () => {
    const code = `
      import { z } from "zod";
      const own = { delete() {}, class: 1 };
      export function run(node, promise) {
        own.delete();
        new Map().delete(z.string().default);
        promise.catch(() => document.body.for);
        const { in: place, static: fixed } = node;
        return node.enum;
      }`;
    const options = { filename: "file.js", typed: false };
    expect(reported(code, options)).toEqual(["delete", "class", "delete", "in", "enum"]);
    const fixed = applyEdits(
      code,
      lint(code, on, options).map((message) => message.fix),
    );
    expect(fixed).toContain(`const { "in": place, static: fixed } = node;\n        return node["enum"];`);
  });
});

it("leaves methods and their uses alone without `methods`", () => {
  const code = `const remove = (id: string) => id;
    interface Store { delete(id: string): void; export?: () => void; default: number }
    abstract class Base { abstract import(): void; continue = () => {}; return() {} get class() { return 1; } }
    const ledger = { async delete() {}, new: function () {}, void: remove, case: 1 };
    export function use(store: Store, loose: Record<string, any>) {
      const { delete: drop, default: size } = store;
      return [ledger.delete(), store.export?.(), store.delete.bind(store), loose.do(), ledger.case];
    }`;
  const messages = lint(code, { "quote-keyword-fields": { methods: false } });
  expect(messages.map((message) => underlined(code, message))).toEqual(["default", "class", "case", "default", "case"]);
  expect(reported(code).length).toBeGreaterThan(15);
});
