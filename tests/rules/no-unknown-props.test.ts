import { describe, expect, it } from "vitest";
import rule from "../../rules/no-unknown-props.ts";
import { lint } from "../support/lint.ts";
import { code, expectMarks } from "../support/marked.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "no-unknown-props": true };
const CHIP = `interface Props { label?: string; maxWidth?: number; tone?: "info" | "warning" }
const Chip = ({ label, maxWidth }: Props) => <b style={{ maxWidth }}>{label}</b>;\n`;

const hyphenated = `${CHIP}<Chip max-width={80} />;`;
testRule(
  rule,
  {
    invalid: [
      {
        code: hyphenated,
        errors: [
          {
            messageId: "misspelt",
            data: { receiver: "Chip", names: "`max-width`", meant: "maxWidth" },
            ...at(hyphenated, "max-width"),
            suggestions: [
              { messageId: "rename", data: { meant: "maxWidth" }, output: `${CHIP}<Chip maxWidth={80} />;` },
            ],
          },
        ],
      },
    ],
  },
  { filename: "file.tsx" },
);

describe("native JSX", () => {
  it("does not repeat tsc", () => {
    const source = `import { createElement } from "react";
      ${CHIP}<Chip lable="a" />; <Chip {...{ label: "a" }} lable="a" />; <Chip {...{ lable: "a" }} />;
      <div clas="a" />; createElement(Chip, { lable: "a", "max-width": 1 });`;
    expect(lint(source, rules, { filename: "file.tsx" })).toEqual([]);
  });

  it("reports hyphenated names", () => {
    const { suggested } = expectMarks(
      rules,
      code`${CHIP}declare function Hidden(props: Props): null;
      <Chip «unknown:hx-get»="/" «misspelt:max-width»="80" data-id="1" aria-label="a" />;
      <Hidden hx-get="/" «misspelt:max-width»={80} />;
      <path «misspelt:stroke-width»={1} hx-get="/" />;
      <button is="fancy-button" auto-focus />;`,
    );
    expect(suggested).toContain('max-width="80"');
    expect(suggested).toContain("<path strokeWidth={1}");
  });

  it("reports every extra key of an object written for the element", () => {
    const { messages, suggested } = expectMarks(
      rules,
      code`${CHIP}declare const ok: boolean, lable: string, props: Props;
      const once = { size: 1, colour: "red" }, twice = { size: 1 }, wide = { tome: "info" }, shared = { size: 1 };
      export const exported = { size: 1 };
      console.log(shared);
      <Chip label="a" «unknownInSpread:{...once}» />;
      <Chip label="a" «unknownInSpread:{...twice}» />; <Chip label="b" «unknownInSpread:{...twice}» />;
      <Chip label="a" «unknownInSpread:{...(ok ? { size: 1 } : {})}» «unknownInSpread:{...(ok && { ...props, size: 1 })}» />;
      <Chip tone="info" «misspeltInSpread:{...{ lable }}» />;
      <Chip label="a" «misspeltInSpread:{...wide}» />;
      <Chip label="a" {...shared} {...exported} />;`,
    );
    expect(messages[0]).toBe("This spread passes `size` and `colour`, which `Chip` does not take.");
    expect(suggested).toContain("{...{ label: lable }}");
    expect(suggested).toContain('{ tome: "info" }');
  });

  it("reports near misses in other values, or with `all` every extra", () => {
    const source = code`${CHIP}type Row = { id: number; tone: "info"; lable: string };
      export const a = (row: Row) => <Chip «misspeltInSpread:{...row}» />;
      export const b = (row: Row) => <Chip ⟨{...row}⟩ label="a" />;
      export const c = ({ lable, ...some }: Row) => { const { id, ...rest } = some; return <Chip {...rest} />; };
      export const d = (row: Row | { tone: "warning" }) => row.tone === "warning" && <Chip {...row} />;`;
    expectMarks(rules, source.replaceAll(/[⟨⟩]/g, ""));
    const all = source.replace("⟨", "«unknownInSpread:").replace("⟩", "»");
    expectMarks({ "no-unknown-props": { spreads: "all" } }, all);
  });

  it("checks createElement, and attributes beside a generic rest", () => {
    expectMarks(
      rules,
      code`import React, { createElement as e } from "react";
      ${CHIP}const given = { label: "a", size: 1 };
      e(Chip, «unknownInSpread:given»);
      React.createElement("div", { id: "a", «misspelt:clasName»: "b", "data-id": 1 });
      document.createElement("div", { is: "a" });
      export const a = <P extends Props>({ label, ...rest }: P) => <Chip {...rest} «unknown:size»={1} />;`,
    );
  });

  it("is silent on a component that forwards, or whose keys are open", () => {
    expectMarks(
      rules,
      code`import { Component, type ComponentProps, type ElementType } from "react";
      declare function useField(props: object): string;
      const Hook = (props: { id?: string }) => <p>{useField(props)}</p>;
      const Later = (props: { id?: string }) => { const { id, ...rest } = props; return <p {...rest} />; };
      const Unused = ({ id, ...rest }: { id?: string }) => <p id={id} />;
      class Box extends Component<{ id?: string }> { render() { return <p {...this.props} />; } }
      class Own extends Component<{ id?: string }> { constructor(props: {}) { super(props); } render() { return this.props.id; } }
      declare function As<T extends ElementType>(props: { as: T } & Omit<ComponentProps<T>, "as">): null;
      <><Hook a-b /><Later a-b /><Unused «unknown:a-b» /><Box a-b /><Own «unknown:a-b» /><As as="a" {...{ href: "/" }} /></>;`,
    );
  });

  it("reads the propTypes of a JavaScript component, which tsc does not", () => {
    const files = {
      "old.jsx": "export function Old(props) { return props.a; }\nOld.propTypes = { label: () => null };",
    };
    expectMarks(rules, 'import { Old } from "./old";\n<Old a="1" «misspelt:lable»="b" />;', { files });
  });

  it("does not trust an interface whose base is unresolved", () => {
    expectMarks(
      rules,
      code`import type { Base } from "missing";
      interface Props extends Base { label: string }
      const Chip = (props: Props) => <b>{props.label}</b>, Plain = (props: { label: string }) => <b>{props.label}</b>;
      <><Chip {...{ label: "a", id: "b" }} /><Plain «unknownInSpread:{...{ label: "a", id: "b" }}» size={1} /></>;`,
      { typed: false },
    );
  });
});

describe("JSX strings", () => {
  it("takes the spellings that the renderer reads", () => {
    expectMarks(
      rules,
      code`import { html as react } from "htm/react";
      import { html as preact } from "htm/preact";
      import htm from "htm";
      react´<label «misspelt:class»="a" «misspelt:for»="b" «misspelt:onclick»=#{close} «unknown:href»="c" hx-get="/" />´;
      react´<path «misspelt:stroke-width»="1" /><my-tag anything />´;
      preact´<label class="a" className="a" for="b" onclick=#{close} onSlSelect=#{close} tabindex="1" «misspelt:clas»="a" />´;
      preact´<path stroke-width="1" strokeWidth="1" /><input «misspelt:auto-focus» «misspelt:onClik»=#{close} /><meta http-equiv="a" />´;
      htm.bind((...node) => node)´<div anything />´;`,
    );
  });

  it("tells the members of a union apart", () => {
    expectMarks(
      rules,
      code`import { html } from "htm/preact";
      declare function Action(props: { kind: "link"; href: string } | { kind: "button"; onPress(): void }): null;
      declare const kind: "link" | "button";
      const None = () => null;
      html´<#{Action} kind="link" «unknown:onPress»=#{close} /><#{Action} kind=#{kind} href="/" onPress=#{close} />´;
      html´<#{None} «unknown:a» «unknown:constructor» «unknown:__proto__»="b" />´;`,
    );
  });

  it("looks names up in the scope, or in the parser's props", () => {
    expectMarks(
      rules,
      code`import Parser from "react-jsx-parser";
      import solid from "solid-js/html";
      declare function jsx(markup: string): unknown;
      ${CHIP}const ui = { Chip }, extra = { size: 1 };
      jsx('<p class="a" onclick={a} «misspelt:tilte»="a"><Chip «misspelt:lable»="a" /><ui.Chip «unknown:size» /><Missing a /></p>');
      jsx('<Chip «unknownInSpread:{...extra}» />');
      jsx('<for {Chip in all}><Chip a /></for>');
      <Parser components={{ Tag: Chip }} bindings={{ row: { lable: "a" } }} jsx='<Tag «unknown:size»="1" «misspeltInSpread:{...row}» /><Chip a />' />;
      solid´<input class="a" on:tap=#{close} onInput=#{close} classList=#{{}} «misspelt:valeu»="a" /><#{Chip} «unknown:size»="1" />´;`,
    );
  });
});

describe.each([true, false])("plain JavaScript, typed: %s", (typed) => {
  const options = { filename: "file.jsx", typed };

  it("reads props from destructuring, JSDoc and propTypes", () => {
    expectMarks(
      rules,
      code`import { Component, memo } from "react";
      import PropTypes from "prop-types";
      const Plain = ({ size, "on-tap": onTap }) => size, Memo = memo(function ({ size }) { return size; });
      /** @param {{ size: number, tone?: string }} props */
      function Typed(props) { return props.size; }
      /** @param {object} props
       * @param {string} [props.tone] */
      const Dotted = ({ size }) => size;
      /** @param {string} size */
      const Misdocumented = ({ size }) => size;
      const Bare = (props) => props.size, Rest = ({ size, ...rest }) => <p {...rest} />;
      const shared = { tone: PropTypes.string };
      class Old extends Component { static propTypes = { ...shared }; render() { return this.props.size; } }
      let Either = Plain;
      if (Date.now()) Either = Bare;
      <><Plain size on-tap «misspelt:sise» /><Memo size «unknown:tone» /><Typed tone «unknown:colour» />
        <Dotted size tone /><Misdocumented size «unknown:length» /><Old size tone «unknown:colour» />
        <Bare colour /><Rest colour /><Either colour /><p «misspelt:clasName»="a" /></>;`,
      options,
    );
  });

  it("lets a parent read the props of its children", () => {
    expectMarks(
      rules,
      code`import { html } from "https://esm.sh/htm@3.1.1/preact?external=preact";
      import Router from "https://esm.sh/preact-router";
      const Home = ({ user }) => user, Tabs = ({ children }) => children.map((child) => child.props.label);
      html´<#{Router}><#{Home} path="/" «unknown:label»="a" /><//><#{Tabs}><#{Home} label="a" «unknown:tone»="a" /><//>´;
      html´<a «misspelt:hreff»="/" class="a" onclick=#{close} x-data="a" «misspelt:clas»="a" />´;`,
      options,
    );
  });
});

describe("what only looks unknown", () => {
  const untyped = { filename: "file.jsx", typed: false };

  it("passes over props that are chosen by a library's version", () => {
    expectMarks(
      rules,
      code`${CHIP}declare const uiMajor: number, version: string, count: number;
      const isNew = version.startsWith("7"), chosen = uiMajor >= 6 ? { slots: 1 } : { maxWidth: 1 };
      <Chip label="a" {...chosen} {...(isNew && { slots: 1 })} {...(parseInt(version) < 5 ? { parts: 1 } : {})} />;
      <Chip label="a" «unknownInSpread:{...(count >= 6 && { slots: 1 })}» «unknownInSpread:{...(version && { slots: 1 })}» />;`,
    );
  });

  it("takes an object that is declared as any at its word", () => {
    expectMarks(
      rules,
      code`${CHIP}const loose: any = { slots: 1 };
      <Chip {...loose} «unknown:parts» />; <Chip {...({ slots: 1 } as any)} «unknown:parts» />;`,
    );
  });

  it("tells another word from a slip in a value that serves other ends", () => {
    expectMarks(
      rules,
      code`${CHIP}export const word = { zone: "a" }, slip = { lable: "a" }, both = { ...word, ...slip };
      <Chip maxWidth={1} {...word} />; <Chip maxWidth={1} «misspeltInSpread:{...both}» />;`,
    );
  });

  it("knows attributes that work though the typings lack them", () => {
    expectMarks(
      rules,
      code`import { html } from "htm/preact";
      html´<table border="1"><td valign="top" /></table><input webkitdirectory /><p align="right" «unknown:valign»="top" />´;
      html´<constructor a="1" /><p «unknown:tw»="a" innerHTML="b" />´;
      <div tw="a" css={{}}><style jsx global /></div>;`,
      { filename: "file.jsx" },
    );
  });

  it("leaves room for what a base class reads", () => {
    expectMarks(
      rules,
      code`import { Component } from "react"; import PropTypes from "prop-types";
      class Base extends Component { static get propTypes() { return { id: PropTypes.string }; } render() {} }
      class Typed extends Base { static propTypes = { size: PropTypes.number }; render() {} }
      class Listed extends Base { render({ size }) {} }
      <Base id="a" «unknown:size»={1} />; <Typed id="a" size={1} />; <Listed id="a" size={1} />;`,
      untyped,
    );
  });
});

it("leaves a styled component, which hands its props on, and a dear spread to `all`", () => {
  const source = `import { Suspense } from "react";
    declare function styled(tag: string): (style: object) => (props: { id?: string }) => null;
    declare function useThemed<P>(props: P): P;
    const Root = styled("p")({}), themed = useThemed({ fallbak: 1 });
    <><Root {...{ component: "b" }} id="a" /><Suspense ⟨{...themed}⟩><p /></Suspense></>;`;
  expectMarks(rules, source.replaceAll(/[⟨⟩]/g, ""));
  expectMarks({ "no-unknown-props": { spreads: "all" } }, source.replace("⟨", "«misspeltInSpread:").replace("⟩", "»"));
});

describe("HTML's spelling of an attribute in React", () => {
  it("is reported once in a file where it works, and renamed throughout", () => {
    const { messages, suggested } = expectMarks(
      rules,
      code`import { html } from "htm/react";
      export const view = (tone: string) => html´<p «repeatedSpelling:class»="a">#{html´<b class=#{tone} />´}
        <label class="c" «misspelt:for»="d" /><svg «repeatedSpelling:stroke-width»="1"><g stroke-width="2" /></svg></p>´;`,
    );
    expect(messages[0]).toBe("This file has `class` on 3 tags. It works, but React warns of it. Write `className`.");
    expect(suggested.match(/className=/g)).toHaveLength(3);
  });

  it("is reported each time where it does not work", () => {
    const tags = code`<input «misspelt:onclick»=#{close} «misspelt:readonly» «misspelt:autofocus»=#{true} /><#{Chip} «misspelt:class»="a" />`;
    expectMarks(
      rules,
      code`import { html } from "htm/react";
      declare function Chip(props: { className?: string }): null;
      html´${tags}${tags}´;`,
    );
  });
});
