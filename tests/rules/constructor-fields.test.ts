import parser from "@typescript-eslint/parser";
import { Linter } from "eslint";
import { describe, expect, it } from "vitest";
import watertight from "../../index.ts";
import rule from "../../rules/constructor-fields.ts";
import { folderWith } from "../support/folder.ts";
import { fix, lint } from "../support/lint.ts";
import { compileErrors } from "../support/program.ts";
import { at, testRule } from "../support/rule-tester.ts";

const fields = [{ prefer: "fields" }];
const consistent = [{ prefer: "consistent" }];
const erasable = { erasableSyntaxOnly: true };

/** A case whose one report is on `parameter`, which is called `a`. */
function one(code, parameter, { output = null, suggestion, ...rest } = {}) {
  const messageId = /^(@|public|private|readonly)/.test(parameter) ? "preferField" : "preferParameterProperty";
  const suggestions = suggestion ? [{ messageId: "convert", output: suggestion }] : [];
  const range = at(code, parameter, code.split(parameter).length - 1);
  return { code, output, errors: [{ messageId, data: { name: "a" }, ...range, suggestions }], ...rest };
}

testRule(rule, {
  valid: [
    "class A { state: number; constructor(state: typeof this.state) { this.state = state; } }",
    'class A { state: number; constructor(state: A["state"]) { this.state = state; } }',
    `class NotOnlyCopied {
      a: string; b: string; c: string; d: string; e: string; f: string;
      constructor(a: string, b: string, c: string, d: string, other: string, f: string) {
        a = a.trim(); this.a = a;
        if (b) this.b = b;
        this.c = c; console.log(c);
        this.d = d ?? "";
        this.e = other;
        if (!other) return;
        this.f = f;
      }
    }`,
    `class NoParameterProperty {
      #a: 1; b: 1 | null; declare c: 1; accessor d: 1; @tracked e: 1; f: 1; g?: 1; h: readonly 1[]; rest: 1[];
      set i(value: 1) {}
      constructor(a: 1, b: 1, c: 1, d: 1, e: 1, { f }: { f: 1 }, g: 1, h: 1[], i: 1, ...rest: 1[]) {
        this.#a = a; this.b = b; this.c = c; this.d = d; this.e = e; this.f = f; this.g = g; this.h = h; this.i = i;
        this.rest = rest;
      }
    }`,
    `class A { a: Missing | null; constructor(a: Missing) { this.a = a; } }`,
    `class A extends Error { constructor(name: string) { super(); this.name = name; } }`,
    `declare class A { a: 1; constructor(a: 1); }`,
    { code: `class A { a; constructor(a) { this.a = a; } }`, filename: "file.js" },
    {
      code: `class A { a: 1; constructor(a: 1) { this.a = a; } } class B { constructor(public b: 1) {} }`,
      options: consistent,
    },
    {
      code: `class A { a: 1; constructor(a: 1, public b: 1) { this.a = a; } }`,
      options: [{ prefer: "parameter-properties" }],
      compilerOptions: erasable,
    },
  ],
  invalid: [
    one(`class A { a: 1; constructor(a: 1) { this.a = a; } }`, "a: 1", {
      output: `class A { constructor(public a: 1) {} }`,
    }),
    one(`class A { "a": 1; constructor(a: 1) { this["a"] = a; } }`, "a: 1", {
      output: `class A { constructor(public a: 1) {} }`,
    }),
    one(`class A { private a: 1 | undefined; constructor(a?: 1) { this.a = a; } }`, "a?: 1", {
      output: `class A { constructor(private a?: 1) {} }`,
    }),
    one(
      `class A { readonly a: number; b = () => this.a; constructor(@Inject() /**/ a = 1) { this.a = a; } }`,
      "@Inject() /**/ a = 1",
      {
        output: `class A { b = () => this.a; constructor(@Inject() /**/ readonly a = 1) {} }`,
        errors: [{ messageId: "preferParameterProperty" }],
      },
    ),
    one(`class A extends Error { a: 1; constructor(a: 1) { super(); this.name = "A"; this.a = a; } }`, "a: 1", {
      output: `class A extends Error { constructor(public a: 1) { super(); this.name = "A"; } }`,
    }),
    one(`class A { a: 1; constructor(public b: 1, a: 1) { this.a = a; } }`, "a: 1", {
      options: consistent,
      output: `class A { constructor(public b: 1, public a: 1) {} }`,
    }),
    one(`class A { a: 1 = 1; constructor(a: 1) { this.a = a; } }`, "a: 1", {
      suggestion: `class A { constructor(public a: 1) {} }`,
    }),
    one(`class A { a: 1; constructor(b: 1); constructor(a: 1) { this.a = a; } }`, "a: 1", {
      suggestion: `class A { constructor(b: 1); constructor(public a: 1) {} }`,
    }),
    one(`class A { a: 1 | undefined; constructor(a?: 1) { this.a = a; } }`, "a?: 1", {
      suggestion: `class A { constructor(public a?: 1) {} }`,
    }),
    one(`class A { a: 1; b = this.m(); constructor(a: 1) { this.a = a; } m() {} }`, "a: 1", {
      suggestion: `class A { b = this.m(); constructor(public a: 1) {} m() {} }`,
    }),
    one(`class A { a: 1; constructor(a: 1) { log(this); this.a = a; } }`, "a: 1", {
      suggestion: `class A { constructor(public a: 1) { log(this); } }`,
    }),
    one(`class A { a!: 1; b = this.a; constructor(a: 1) { this.a = a; } }`, "a: 1"),
    one(`class A { a: 1; constructor(a: 1) { this.a = /* why */ a; } }`, "a: 1"),

    one(`class A { constructor(private a?: 1) { f(); } }`, "private a?: 1", {
      compilerOptions: erasable,
      output: `class A { private a?: 1; constructor(a?: 1) { this.a = a; f(); } }`,
    }),
    one(`class A extends B { constructor(public a?: () => 1) { super() } }`, "public a?: () => 1", {
      options: fields,
      compilerOptions: { exactOptionalPropertyTypes: true },
      output: `class A extends B { public a?: (() => 1) | undefined; constructor(a?: () => 1) { super(); this.a = a; } }`,
    }),
    one(`class A { b = [1].map(() => this.a); constructor(public a: 1) { f(); } }`, "public a: 1", {
      options: fields,
      suggestion: `class A { public a: 1; b = [1].map(() => this.a); constructor(a: 1) { this.a = a; f(); } }`,
    }),
    one(`class A { b = this.a; constructor(public a: 1) {} }`, "public a: 1", { options: fields }),
    one(`class A { constructor(b: 1, public a: typeof b) {} }`, "public a: typeof b", { options: fields }),
  ],
});

describe("constructor-fields", () => {
  const toProperties = { "constructor-fields": true };
  const toFields = { "constructor-fields": fields[0] };

  const withFields = `
class Seat extends Object {
  /**
   * The row.
   */
  protected readonly row: number;
  private letter: string;
  readonly taken: boolean;
  price = 0;

  constructor(
    row: number,
    letter: string,
    taken = false,
  ) {
    super(); // first
    this.row = row;
    this.letter = letter;
    this.taken = taken;
    [row2].map(String);
  }
}
declare const row2: 1;`;
  const withProperties = `
class Seat extends Object {
  price = 0;

  constructor(
    /**
     * The row.
     */
    protected readonly row: number,
    private letter: string,
    readonly taken = false,
  ) {
    super(); // first
    [row2].map(String);
  }
}
declare const row2: 1;`;

  it.each([
    ["spaces", (code) => code],
    ["tabs and CRLF", (code) => code.replaceAll("  ", "\t").replaceAll("\n", "\r\n")],
    ["no semicolons", (code) => code.replaceAll(";", "").replace("[row2]", ";[row2]")],
  ])("converts both ways in a file with %s", (_, styled) => {
    expect(fix(styled(withFields), toProperties)).toBe(styled(withProperties));
    expect(fix(styled(withProperties), toFields)).toBe(styled(withFields));
    expect(compileErrors({ "a.ts": styled(withFields), "b.ts": styled(withProperties) })).toEqual([]);
  });

  it("takes comments along, and leaves headings", () => {
    const code = `
class A {
  // Inputs

  /** One. */
  a: 1; // not two

  b: 2;

  constructor(a: 1, b: 2) {
    this.a = a;

    // Kept for later.
    this.b = b;
  }
}`;
    expect(fix(code, toProperties)).toBe(`
class A {
  // Inputs

  constructor(
    /** One. */
    // not two
    public a: 1,
    // Kept for later.
    public b: 2
  ) {}
}`);
  });

  it("converts more parameters than ESLint makes passes", () => {
    const names = [..."abcdefghijklmnop"];
    const code = `class A {\n  constructor(${names.map((name) => `public ${name}: 1`).join(", ")}) {}\n}`;
    expect(fix(fix(code, toFields), toProperties)).toBe(code);
    expect(lint(fix(code, toFields), toFields)).toEqual([]);
  });

  it("leaves a parameter for which it is disabled", () => {
    const code = `class A {\n  constructor(\n    public a: 1, // eslint-disable-line\n    public b: 1,\n  ) {}\n}`;
    expect(fix(code, toFields)).toContain("public a: 1, // eslint-disable-line\n    b: 1,");
  });

  it("reads erasableSyntaxOnly from the tsconfig without type information", () => {
    const folder = folderWith();
    const filename = folder.path("file.ts");
    const config = {
      files: ["*.ts"],
      languageOptions: { parser },
      plugins: { watertight },
      rules: { "watertight/constructor-fields": 2 },
    };
    const messageUnder = (compilerOptions) => {
      folder.write({ "tsconfig.json": { compilerOptions } });
      const code = `class A { a: 1; constructor(a: 1, public b: 1) { this.a = a; } }`;
      return new Linter({ cwd: folder.root }).verify(code, config, filename).map(({ messageId }) => messageId);
    };
    expect(messageUnder({})).toEqual(["preferParameterProperty"]);
    expect(messageUnder(erasable)).toEqual(["preferField"]);
  });
});
