import { createRequire } from "node:module";
import path from "node:path";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import JsxParser from "react-jsx-parser";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { folderWith } from "../../support/folder.ts";
import { lint, underlined } from "../../support/lint.ts";
import { projectRoot } from "../../support/program.ts";

const rules = { "no-unknown-props": true };
const reported = (code, filename = "file.jsx") =>
  lint(code, rules, { filename }).map((message) => `${message.messageId} ${underlined(code, message)}`);

beforeEach(() => {
  // React warns of each name that it does not know.
  const warnings = vi.spyOn(console, "error").mockImplementation(() => {});
  return () => warnings.mockRestore();
});

describe.each([
  ["transformOrigin", "transform-origin"],
  ["maskType", "mask-type"],
])("%s, which React's typings lack", (name, attribute) => {
  const code = `import "react"; <mask ${name}="a" />;`;

  it("is taken on an SVG tag, as React 19 translates it", () => {
    expect(renderToStaticMarkup(createElement("mask", { [name]: "a" }))).toContain(attribute);
    expect(reported(code)).toEqual([]);
    expect(reported(code.replace("<mask", "<p"))).toEqual([`unknown ${name}`]);
  });

  it("is reported with React 18, which does not", () => {
    const from18 = createRequire(createRequire(import.meta.url).resolve("react-18/package.json"));
    const element = from18("react").createElement("mask", { [name]: "a" });
    expect(from18("react-dom/server").renderToStaticMarkup(element)).not.toContain(attribute);
    // Inside this project, React's typings are still found.
    const folder = folderWith({ "node_modules/react/package.json": from18("react/package.json") }, import.meta.dirname);
    expect(reported(code, path.relative(projectRoot, folder.path("file.jsx")))).toHaveLength(1);
  });
});

it.each([
  ["label", "class", "a"],
  ["label", "for", "a"],
  ["p", "tabindex", "1"],
  ["path", "stroke-width", "1"],
  ["input", "readonly", true],
  ["input", "spellcheck", false],
  ["p", "onclick", "a"],
])("reports <%s %s> once in a file just where React passes it on", (tag, name, value) => {
  const isPassedOn = renderToStaticMarkup(createElement(tag, { [name]: value })).includes(name);
  const element = `<${tag} ${name}={${JSON.stringify(value)}} />;`;
  expect(reported(`import "react"; ${element}${element}`)).toHaveLength(isPassedOn ? 1 : 2);
});

describe.each([{}, { blacklistedAttrs: [] }])("react-jsx-parser with %j", (options) => {
  it.each([
    ["button", "onClick"],
    ["button", "title"],
    ["Card", "onClose"],
    ["Card", "online"],
  ])("has <%s %s> reported just where it is dropped", (tag, name) => {
    const jsx = `<${tag} ${name}={value} />`;
    const parser = new JsxParser({
      ...JsxParser.defaultProps,
      ...options,
      jsx,
      bindings: { value: "a" },
      components: { Card: () => null },
    });
    const [{ props }] = parser.render().props.children;
    const code = `import Parser from "react-jsx-parser";
      const Card = ({ onClose, online }) => null;
      <Parser components={{ Card }} ${options.blacklistedAttrs ? "blacklistedAttrs={[]}" : ""} jsx="${jsx}" />;`;
    expect(reported(code)).toEqual(name in props ? [] : [`dropped ${name}`]);
  });
});
