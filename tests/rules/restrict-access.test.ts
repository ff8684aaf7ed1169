import { Linter } from "eslint";
import { describe, expect, it } from "vitest";
import watertight from "../../index.ts";
import rule from "../../rules/restrict-access.ts";
import { folderWith } from "../support/folder.ts";
import { lint, underlined } from "../support/lint.ts";
import { at, testRule } from "../support/rule-tester.ts";

const engine = `
  export class Engine {
    /** @allow Dashboard, Garage.open, tune - not for drivers */
    heat = 0;
    /**
     * @allow Dashboard,
     *   Factory
     */
    constructor(/** @allow Dashboard */ readonly serial = 0) {}
    /** @allow Dashboard */
    static count(kind: 1): void;
    static count(kind: unknown) {}
    get speed() { return this.heat; }
    /** @allow Dashboard */
    set speed(value) {}
    /** @allow empty values */
    label = "";
  }`;
const imports = `import { Engine } from "./engine"; declare const e: Engine;\n`;
const files = { "engine.ts": engine };

testRule(rule, {
  valid: [],
  invalid: [
    {
      code: `${imports}e.serial;`,
      files,
      errors: [
        {
          messageId: "restrictedMember",
          data: { member: "serial", owner: "Engine", allowed: "`Engine` and `Dashboard`" },
          ...at(`${imports}e.serial;`, "serial"),
        },
      ],
    },
    {
      code: `${imports}new Engine();`,
      files,
      errors: [
        {
          messageId: "restrictedConstructor",
          data: { owner: "Engine", allowed: "`Engine`, `Dashboard` and `Factory`" },
          ...at(`${imports}new Engine();`, "Engine", 3),
        },
      ],
    },
  ],
});

describe("restrict-access", () => {
  const reported = (code, options = { files }) =>
    lint(code, { "restrict-access": true }, options).map((message) => underlined(code, message));

  it("finds every form of use", () => {
    const code = `${imports}
      const { heat } = e, Alias = Engine;
      let serial;
      ({ serial } = e);
      e?.["heat"];
      e.speed = 1;
      Engine.count(1);
      new Alias();
      class Turbo extends Engine { constructor() { super(); this.heat++; } }
      class Plain extends Engine {}
      new Plain();
      const view = <T extends Engine>(a: Readonly<Engine> | undefined, b: T) => [a?.serial, b.serial];`;
    const expected = `heat serial "heat" speed count Alias super heat Plain serial serial`;
    expect(reported(code)).toEqual(expected.split(" "));
  });

  it("lets in what the tags name", () => {
    const code = `${imports}
      import { Engine as Motor } from "./engine";
      class Dashboard { a = new Engine().heat; m() { return class { b = () => e.heat; }; } }
      class Factory extends Engine {}
      new Factory();
      class Garage { open() { e.heat; } close() { e.serial; } }
      const tune = () => e.heat;
      namespace Tools { const tune = Object.freeze({ run: () => e.heat }); }
      /** @access Motor */
      const overhaul = () => new Engine().heat;
      /** @access Other, Engine.heat */
      function cool() { e.heat = 0; Engine.count(1); }
      /** @access private */
      function sneak() { e.speed++; }
      ({ heat: 1 }).heat + e.speed + e.label;`;
    expect(reported(code)).toEqual(["serial", "count", "speed"]);
  });

  it("finds a nested assignment pattern, and a JSX tag", () => {
    const code = `${imports}
      let a; [{ heat: a }] = [e]; for ({ serial: a } of [e]);
      class Panel { /** @allow Dashboard */ static View = () => null; }
      <Panel.View></Panel.View>;`;
    expect(reported(code, { files, filename: "file.tsx" })).toEqual(["heat", "serial", "View"]);
  });

  it("reads names that are links", () => {
    const code = `
      class Engine {
        /**
         * @allow {@link Dashboard},
         *   {@linkcode Garage | the garage}
         */
        heat = 0;
      }
      class Garage { a = new Engine().heat; }
      /** @access {@link Engine} */
      const cool = (e: Engine) => e.heat;
      new Engine()["heat"];`;
    expect(reported(code)).toEqual([`"heat"`]);
  });

  it("opens a file by a tag above its imports", () => {
    expect(reported(`/** @access Engine */\n${imports}e.heat;`)).toEqual([]);
  });

  it("tells a class from another of its name, where the tag's file shows which is meant", () => {
    const code = `${imports}class Dashboard { a = e.heat; }`;
    expect(reported(code, { files: { "engine.ts": `${engine} class Dashboard {}` } })).toEqual(["heat"]);
  });

  it("reads a package's declarations", () => {
    const declarations = `export declare class Engine { /** @allow Dashboard */ heat: 1; /** @allow Dashboard */ constructor(); }`;
    const code = `import { Engine } from "cars"; new Engine().heat; class Dashboard { a = new Engine().heat; }`;
    expect(reported(code, { files: { "node_modules/cars/index.d.ts": declarations } })).toEqual(["Engine", "heat"]);
  });

  it("follows an edit to another file", () => {
    const code = `${imports}e.label;`;
    expect(reported(code)).toEqual([]);
    expect(reported(code, { files: { "engine.ts": engine.replace("empty values", "Dashboard") } })).toEqual(["label"]);
  });

  it("follows edits to the imports of a file without types", () => {
    const folder = folderWith();
    const config = { plugins: { watertight }, rules: { "watertight/restrict-access": 2 } };
    const code = `import { Engine } from "./index.js"; new Engine().heat;`;
    const messages = () => new Linter({ cwd: folder.root }).verify(code, config, folder.path("car.js"));
    folder.write({ "index.js": `export * from "./engine.js";` });
    expect(messages()).toEqual([]);
    folder.write({ "engine.js": `export class Engine { heat = 0; }` });
    expect(messages()).toEqual([]);
    folder.write({ "engine.js": `export class Engine { /** @allow Dashboard */ heat = 0; }` });
    expect(messages()).toMatchObject([at(code, "heat")]);
  });

  it("reads plain JavaScript without types", () => {
    const code = `
      const Engine = class { constructor() { /** @allow Dashboard */ this.heat = 0; } };
      const Dashboard = class { a = new Engine().heat; };
      new Engine().heat;`;
    expect(reported(code, { filename: "file.js", typed: false })).toEqual(["heat"]);
  });
});
