import { describe, expect, it } from "vitest";
import rule from "../../rules/require-literal-jsx.ts";
import { code, expectMarks } from "../support/marked.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "require-literal-jsx": true };
const JSX = "declare function jsx(markup: string): unknown;\n";

const joined = `${JSX}jsx('<p title="a">' + "it's" + ('</p>'));`;
testRule(rule, {
  valid: [`${JSX}jsx("<hr />" as const);`],
  invalid: [
    {
      code: joined,
      output: `${JSX}jsx('<p title="a">it\\'s</p>');`,
      errors: [{ messageId: "concatenated", ...at(joined, `'<p title="a">' + "it's" + ('</p>')`) }],
    },
  ],
});

describe("require-literal-jsx", () => {
  it("takes a literal, or a constant that holds one", () => {
    expectMarks(
      rules,
      code`import { SHARED } from "./shared";
      ${JSX}const ROW = "<tr />", ALIAS = ROW, JOINED = "<a>" + Date.now();
      let changing = "<tr />";
      jsx(ROW); jsx(ALIAS); jsx(SHARED); jsx(String.raw´<a>\d</a>´); jsx(´<a>\#{x}</a>´);
      jsx(«computed:changing»); jsx(«concatenated:JOINED»); jsx(«computed:ROW.trim()»);
      jsx(«computed:changing ? "<a />" : "<b />"»);
      export const render = (source: string) => jsx(«computed:source»);`,
      { files: { "shared.ts": 'export const SHARED = "<hr />";' } },
    );
  });

  it("knows a sink through aliases and modules, and by its signature", () => {
    expectMarks(
      rules,
      code`import { hxx as view, Macro, markup } from "./macro";
      import { jsx as runtime } from "react/jsx-runtime";
      declare const text: string;
      const { jsx: fromObject } = Macro;
      view(«computed:text»); Macro.jsx(«computed:text»); fromObject(«computed:text»); markup(«concatenated:"<b>" + text»);
      runtime("b", {});
      { const jsx = (source: string) => source.trim(); jsx(text); }
      { const jsx = async (source: string) => source; jsx(text); }
      { const jsx = (tag: string, props?: object) => ({ tag, props }); jsx(text); }`,
      {
        files: {
          "macro.ts": `export declare function hxx(markup: string): object;
            export const Macro = { jsx: (markup: string) => ({ markup }) };
            export const markup = hxx;`,
        },
      },
    );
  });

  it("suggests braces for values that are children or whole attributes", () => {
    const { suggested, fixed } = expectMarks(
      rules,
      code`${JSX}declare const user: { name: string }, tone: string;
      jsx(«concatenated:"<h1>Hello " + user.name + "</h1>"»);
      jsx(«spliced:´<b class="#{tone}">new</b>´»);
      jsx(«spliced:´<b class="tone-#{tone}">new</b>´»);
      jsx(«spliced:´<#{tone} />´»);
      jsx(«concatenated:"<a>" + /* why */ "</a>"»);`,
    );
    expect(suggested).toContain('jsx("<h1>Hello {user.name}</h1>");');
    expect(suggested).toContain("jsx(`<b class={tone}>new</b>`);");
    expect(suggested).toContain(code`jsx(´<b class="tone-#{tone}">new</b>´);`);
    expect(fixed).toContain("/* why */");
  });

  it("lets react-jsx-parser take run-time text, but not a spliced value", () => {
    const { suggested } = expectMarks(
      rules,
      code`import Parser from "react-jsx-parser";
      declare const post: { title: string; body: string }, n: number;
      <Parser jsx={post.body} />;
      <Parser jsx={«spliced:´<h1>#{post.title}</h1>´»} />;
      <Parser bindings={{ n }} jsx={«concatenated:"<q>" + post.body + "</q>"»} />;`,
    );
    expect(suggested).toContain("<Parser bindings={{ title: post.title }} jsx={`<h1>{title}</h1>`} />");
    expect(suggested).toContain('<Parser bindings={{ body: post.body, n }} jsx={"<q>{body}</q>"} />');
  });

  it("reports a tag that is called, unless it is handed a tag's own arguments", () => {
    const { suggested } = expectMarks(
      rules,
      code`import htm from "https://esm.sh/htm";
      import { h } from "https://esm.sh/preact";
      const view = htm.bind(h);
      view(«calledTag:"<p>" + name + "</p>"»);
      view(«calledTag:[source]»);
      export const fromText = (source) => view(«calledTag:source»);
      export const traced = (strings, ...values) => view(strings, ...values);
      export const all = (...args) => view(...args);
      export function old() { return view.apply(this, arguments) ?? view(...arguments); }`,
      { filename: "file.js", typed: false },
    );
    expect(suggested).toContain("view`<p>${name}</p>`;");
  });

  it("reads the jsxStrings setting", () => {
    const jsxStrings = [
      { function: "view", dialect: "jsx" },
      { function: "render", package: "@acme/ui", dialect: "jsx" },
      { component: "Preview", prop: "source", dialect: "react-jsx-parser" },
    ];
    expectMarks(
      rules,
      code`import { render as draw, Preview } from "@acme/ui";
      import { render } from "other";
      let text;
      view(«computed:text»); draw(«computed:text»); render(text);
      <Preview source={«concatenated:"<b>" + text»} title={"<b>" + text} />;`,
      { filename: "file.jsx", typed: false, settings: { jsxStrings } },
    );
  });
});
