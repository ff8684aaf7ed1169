import fc from "fast-check";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import JsxParser from "react-jsx-parser";
import { describe, expect, it } from "vitest";
import { samples } from "../../support/jsx-strings.ts";
import { lint } from "../../support/lint.ts";

const mostly = (usual, rare) =>
  fc.oneof({ weight: 10, arbitrary: fc.constantFrom(...usual) }, { weight: 1, arbitrary: fc.constantFrom(...rare) });

// Each piece that must show holds one `!`, so that a loss can be counted.
const expression = mostly(
  [
    "{name}",
    "{user.name}",
    "{ok && name}",
    '{ok ? "!" : 1}',
    "{`${name}`}",
    "{[1].map((n) => <i>!</i>)}",
    "{user?.name}",
  ],
  [
    "{name!}",
    "{name as string}",
    "{[1].map((n: number) => name)}",
    "{missing ?? name}",
    "{[1].map((n) => { return name; })}",
    "{[user].map(({ name: own }) => own)}",
    "{[...[name]]}",
    "{new String(name).trim()}",
    "{name +}",
  ],
);
const text = mostly(["a!", " b ! ", "\n  it's!\n", "&amp;!"], ["1 > 0!", "a } !", "<!-- c -->"]);
const attributes = mostly(
  ["", ' id="a"', " id={user.id}", " {...user}", " hidden", " id = 'a'"],
  [" id=a", " id={}", ' id="a'],
);

const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 3 }, text, expression, tie("pair"), tie("pair"), tie("single")), {
      minLength: 1,
      maxLength: 3,
    })
    .map((list) => list.join("")),
  single: mostly(["<br />", "<Card />", "<image />"], ["<br>", "<br></br>", "<hr>!</hr>", "<image>", "<b>", "</b>"]),
  pair: fc
    .tuple(fc.constantFrom("div", "Card", "link-list", "image"), attributes, tie("content"))
    .map(([name, rest, inner]) => `<${name}${rest}>${inner}</${name}>`),
}));

/** Whether the real parser renders all of the markup, with no error. */
function renders(jsx, autoCloseVoidElements) {
  const errors = [];
  const html = renderToStaticMarkup(
    createElement(JsxParser, {
      jsx,
      autoCloseVoidElements,
      components: { Card: ({ children }) => children },
      bindings: { name: "!", ok: true, user: { id: "a", name: "!" } },
      onError: (error) => errors.push(error),
    }),
  );
  const pieces =
    jsx
      .replaceAll("{...user}", "")
      .replaceAll(/\{(?:user\.id)?\}/g, "")
      .match(/\{(?:[^{}]|\{[^{}]*\})*\}|(?<!<)!/g) ?? [];
  return errors.length === 0 && html.replaceAll(/<[^<>]*>/g, "").split("!").length - 1 === pieces.length;
}

describe.each([false, true])("against the real react-jsx-parser, with autoCloseVoidElements: %s", (autoClose) => {
  it("reports a string just where the parser fails or loses part of it", () => {
    const strings = fc.sample(content, samples);
    const elements = strings.map(
      (each) => `<Parser autoCloseVoidElements={${autoClose}} jsx={${JSON.stringify(each)}} />;`,
    );
    const source = ['import Parser from "react-jsx-parser";', ...elements].join("\n");
    const messages = lint(source, { "valid-jsx-string": true }, { filename: "file.jsx", typed: false });
    const results = strings.map((jsx, index) => ({
      jsx,
      faults: messages.filter(({ line }) => line === index + 2).map(({ messageId }) => messageId),
      renders: renders(jsx, autoClose),
    }));

    const disagreements = results.filter(({ faults, renders }) => (faults.length === 0) !== renders);
    expect(disagreements.sort((a, b) => a.jsx.length - b.jsx.length).slice(0, 3)).toEqual([]);
    const sound = results.filter(({ renders }) => renders).length;
    expect(Math.min(sound, results.length - sound)).toBeGreaterThan(results.length / 5);
  });
});
