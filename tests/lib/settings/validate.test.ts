import { Ajv } from "ajv";
import fs from "node:fs";
import { describe, expect, it } from "vitest";
import { validated } from "../../../lib/settings/validate.ts";
import schema from "../../../schema.json" with { type: "json" };
import { createProgram } from "../../support/program.ts";

describe("validated", () => {
  it("accepts every key and form", () => {
    const settings = {
      $schema: "./node_modules/eslint-plugin-watertight/schema.json",
      resources: [
        { acquire: "checkOut", release: "giveBack" },
        { acquire: "take", release: ["put", "drop"], form: "owner", package: "pool", type: "Pool", longLived: true },
        { acquire: "subscribe", form: "call" },
      ],
      ignoreResources: ["Span"],
      jsxStrings: [
        { tag: "html", dialect: "htm", package: "ui" },
        { function: "view", dialect: "jsx" },
        { component: "Markup", prop: "source", dialect: "react-jsx-parser" },
      ],
      keywords: ["ecmascript", "haxe"],
      react: { version: "^17 || ^18" },
      using: false,
    };
    expect(validated(settings)).toBe(settings);
  });

  const ONE_SINK = "is not valid. An entry names exactly one of `function`, `tag`, or `component` with its `prop`.";

  it.each([
    [[], "The settings must be an object, not a list."],
    [
      { plugins: {} },
      "Unknown key `plugins`. Use one of `preset`, `rules`, `ignore`, `resources`, `ignoreResources`, `listeners`, `effects`, `teardownMethods`, `jsxStrings`, `keywords`, `react`, `using`.",
    ],
    [{ resources: [{ aquire: "a", release: "b" }] }, "Unknown key `resources[0].aquire`. Did you mean `acquire`?"],
    [{ resources: [{ acquire: "a" }] }, "`resources[0]` needs the key `release`."],
    [{ resources: [{ acquire: "a", form: "cal" }] }, '`resources[0].form` cannot be "cal". Did you mean `call`?'],
    [{ resources: [{ acquire: "a", release: [] }] }, "`resources[0].release` is empty. Give it a value."],
    [
      { ignoreResources: ["Span "] },
      '`ignoreResources[0]` cannot be "Span ". Write a name as it is in the code, with nothing around it.',
    ],
    [{ resources: [{ acquire: "a", release: true }] }, "`resources[0].release` must be a string or a list, not true."],
    [{ resources: {} }, "`resources` must be a list, not an object."],
    [{ keywords: "haxe" }, '`keywords` must be a list, not "haxe". Write ["haxe"].'],
    [{ keywords: ["haxe", "Python"] }, '`keywords[1]` cannot be "Python". Did you mean `python`?'],
    [{ jsxStrings: [{ tag: "html" }] }, "`jsxStrings[0]` needs the key `dialect`."],
    [{ jsxStrings: [{ component: "A", dialect: "jsx" }] }, "`jsxStrings[0]` needs the key `prop`."],
    [{ jsxStrings: [{ dialect: "htm" }] }, `\`jsxStrings[0]\` ${ONE_SINK}`],
    [{ jsxStrings: [{ tag: "a", function: "b", dialect: "htm" }] }, `\`jsxStrings[0]\` ${ONE_SINK}`],
    [{ react: { version: 18 } }, "`react.version` must be a string, not 18. Put it in quotes."],
    [
      { react: { version: "detect" } },
      '`react.version` cannot be "detect". Give a version or a range, such as ">=17", or leave it out to have it detected.',
    ],
    [{ using: "yes" }, '`using` must be true or false, not "yes".'],
  ])("explains %j", (settings, message) => {
    expect(() => validated(settings)).toThrow(new Error(message));
  });
});

describe("schema.json", () => {
  it("is a valid JSON Schema", () => {
    expect(new Ajv().validateSchema(schema)).toBe(true);
  });

  it("has the keys and choices of the exported type", () => {
    const source = fs.readFileSync(new URL("../../../lib/settings/types.ts", import.meta.url), "utf8");
    const program = createProgram({ "types.ts": source });
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(program.getRootFileNames()[0]));
    const typeNamed = (name) => checker.getDeclaredTypeOfSymbol(module.exports.get(name));
    const options = (type) => (type.isUnion() ? type.types : [type]);
    const keys = (name) => options(typeNamed(name)).flatMap((type) => type.getProperties().map((each) => each.name));
    const choices = (type) => options(type).flatMap(({ value }) => value ?? []);
    const member = (name, key) => checker.getTypeOfSymbol(typeNamed(name).getProperty(key));
    const expectSame = (inType, inSchema) => expect(new Set(inType)).toEqual(new Set(inSchema));

    const { resourcePair, jsxStringSink } = schema.definitions;
    expectSame([...keys("Settings"), "$schema", "$import"], Object.keys(schema.properties));
    expectSame(keys("ResourcePair"), Object.keys(resourcePair.properties));
    expectSame(keys("JsxStringSink"), Object.keys(jsxStringSink.properties));
    expectSame(choices(typeNamed("KeywordSet")), schema.properties.keywords.items.enum);
    expectSame(choices(member("ResourcePair", "form")), resourcePair.properties.form.enum);
    expectSame(choices(member("JsxStringSink", "dialect")), jsxStringSink.properties.dialect.enum);
  });
});
