import fc from "fast-check";
import vm from "node:vm";
import ts from "typescript";
import { describe, expect, it } from "vitest";
import { applyEdits, fix, lint } from "../../support/lint.ts";
import { compileErrors } from "../../support/program.ts";

const NAMES = ["a", "b", "c"];
const name = fc.constantFrom(...NAMES);
const template = (...forms) =>
  fc.tuple(fc.constantFrom(...forms), name).map(([form, each]) => form.replaceAll("$", each));

/** Code that may look at a field while the instance is being built. `@` becomes a name of its own. */
const member = template(
  "@ = 1;",
  "@ = () => this.$;",
  "@ = this.sum();",
  "@ = this.total;",
  "@ = [1].map(() => this.$);",
  "@ = peek(this);",
  "@ = () => this.$; @Result = this.@();",
  "static @ = 1;",
);
const statement = template(
  "this.log.push(0);",
  "this.log.push(this.sum());",
  "this.log.push(this.total);",
  "this.log.push(peek(this));",
  "[1].forEach(() => this.log.push(this.$));",
  "$ += 10;",
  "this.$ = 7;",
  "if (stop) return;",
);

const shape = fc.record({
  styles: fc.tuple(...NAMES.map(() => fc.constantFrom("property", "field", "field", "initialized", "conditional"))),
  members: fc.array(member, { maxLength: 2 }),
  before: fc.array(statement, { maxLength: 2 }),
  after: fc.array(statement, { maxLength: 1 }),
  derived: fc.boolean(),
});

function classOf({ styles, members, before, after, derived }, index) {
  const each = (texts) => NAMES.map((field, at) => (texts[styles[at]] ?? "").replaceAll("$", field));
  const copy = "this.$ = $;";
  return `class C${index} ${derived ? "extends Base " : ""}{
    log: number[] = [];
    ${each({ field: "$!: number;", initialized: "$: number = 5;", conditional: "$!: number;" }).join("\n")}
    ${members.map((text, at) => text.replaceAll("@", `m${at}`)).join("\n")}
    constructor(${NAMES.map((field, at) => `${styles[at] === "property" ? "public " : ""}${field}: number`).join(", ")}, stop: boolean) {
      ${derived ? "super();" : ""}
      ${[...before, ...each({ field: copy, initialized: copy, conditional: `if (!stop) ${copy}` }), ...after].join("\n")}
    }
    sum(): number { return this.a + this.b + this.c; }
    get total(): number { return this.sum(); }
  }
  instances.push(new C${index}(1, 2, 3, false), new C${index}(1, 2, 3, true));`;
}

const source = `
  declare const instances: object[];
  const peek = (instance: any): number => instance.a + instance.b + instance.c;
  class Base { seen = peek(this); }
  ${fc.sample(shape, { seed: 6, numRuns: 200 }).map(classOf).join("\n")}`;

function fieldValues(code, compilerOptions) {
  const instances = [];
  vm.runInNewContext(ts.transpileModule(code, { compilerOptions }).outputText, { instances });
  return instances.map((instance) =>
    Object.fromEntries(
      Object.entries(instance).map(([key, value]) => [key, String(typeof value === "function" ? value() : value)]),
    ),
  );
}

const emits = [
  { target: "es2022", useDefineForClassFields: true },
  { target: "es2022", useDefineForClassFields: false },
  { target: "es2020", useDefineForClassFields: true },
];

describe.each(["parameter-properties", "fields"])("the fix towards %s", (prefer) => {
  const rules = { "constructor-fields": { prefer } };
  const messages = lint(source, rules);
  const fixed = fix(source, rules);

  it("is made for many classes, and adds no compiler error", () => {
    expect(messages.filter((message) => message.fix).length).toBeGreaterThan(30);
    expect(compileErrors({ "before.ts": source, "after.ts": fixed })).toEqual([]);
  });

  it.each(emits)("keeps every field's value under %o", (compilerOptions) => {
    expect(fieldValues(fixed, compilerOptions)).toEqual(fieldValues(source, compilerOptions));
  });

  it("is only suggested where it does change values", () => {
    const suggested = applyEdits(
      source,
      messages.map(({ suggestions }) => suggestions?.[0]?.fix),
    );
    expect(compileErrors({ "file.ts": suggested })).toEqual([]);
    expect(fieldValues(suggested, emits[1])).not.toEqual(fieldValues(source, emits[1]));
  });
});
