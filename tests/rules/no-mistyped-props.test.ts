import { describe, expect, it } from "vitest";
import rule from "../../rules/no-mistyped-props.ts";
import { code, expectMarks } from "../support/marked.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "no-mistyped-props": true };
const HEAD = `import { html } from "htm/react";
declare function Box(props: {
  n?: number; tone?: "info" | "warning"; width?: \`\${number}px\`; pair?: [number, number]; open?: boolean;
  axis?: { side: "left" | "right"; ticks?: number[] }; rows?: { side: "left" }[]; ids?: Set<string>;
  format?: (value: number) => "high" | "low"; load?: () => Promise<"a">; icon?: React.ReactElement;
}): null;
declare const ok: boolean, text: string, count: number | undefined;\n`;

const step = `${HEAD}html\`<\${Box} n="5" />\`;`;
const data = { name: "n", receiver: "Box", expected: "number | undefined", actual: '"5"' };
testRule(rule, { invalid: [{ code: step, errors: [{ messageId: "mistyped", data, ...at(step, 'n="5"') }] }] });

describe("no-mistyped-props", () => {
  it("compares literals as if they had their contextual type", () => {
    expectMarks(
      rules,
      code`${HEAD}html´
        <#{Box} pair=#{[0, 1]} axis=#{ok ? { side: "left", ticks: [] } : undefined} width="5px" ids=#{new Set()}
          format=#{(value: number) => { if (value) return "high"; return "low"; }} load=#{async () => "a"}
          rows=#{[1].map(() => ({ side: "left" }))} tone=#{(ok && "info") || "warning"} icon=#{html´<b />´} />
        <#{Box} width=#{´#{count}px´} n=#{count ?? 1} />
        <#{Box} «mistyped:pair=#{[0]}» «mistyped:axis=#{{ side: "top" }}» «mistyped:width="5em"» «mistyped:ids=#{[1]}»
          «mistyped:format=#{() => "mid"}» «mistyped:load=#{() => "a"}» «mistyped:tone=#{text}» «mistyped:icon="a"» />
        <#{Box} «mistyped:axis=#{{}}» «mistyped:tone=#{ok && "info"}» «mistyped:width="#{count}em"» «mistyped:n=#{null}»
          «mistyped:format=#{(a: number, b: number) => "low"}» «mistyped:rows=#{[{ side: "left", extra: 1 }]}» />´;`,
    );
  });

  it("checks spreads, unless a later attribute overrides them", () => {
    expectMarks(
      rules,
      code`${HEAD}declare const wrong: { n: string }, loose: any;
      html´<#{Box} «mistyped:...#{wrong}» /><#{Box} ...#{wrong} n=#{1} /><#{Box} ...#{{ tone: "info" }} />
        <#{Box} «mistyped:...#{{ tone: "warn" }}» /><#{Box} ...#{loose} «mistyped:n="1"» />´;`,
    );
  });

  it("checks children", () => {
    expectMarks(
      rules,
      code`${HEAD}declare function Size(props: { children: (width: number) => unknown }): null;
      declare function Label(props: { children: string }): null;
      declare function Any(props: { children: React.ReactNode }): null;
      declare function Numbers(props: { children: number[] }): null;
      html´<#{Size}>
          #{() => null}
        <//><#{Size}>«mistyped:text»<//><#{Label}>a<//><#{Label}>«mistyped:<b>»a</b><//><#{Label}>a «mistyped:#{text}»<//>
        <#{Any}>a <b /> #{count}<//><#{Any}>«mistyped:#{() => 1}»<//><#{Numbers}>#{1}«mistyped:#{text}»<//>´;`,
    );
  });

  it("takes a discriminant whose every value picks a member that fits", () => {
    expectMarks(
      rules,
      code`${HEAD}declare const kind: "a" | "b", wider: "a" | "b" | "c";
      declare function Same(props: { kind: "a"; n: number } | { kind: "b"; n: number }): null;
      declare function Apart(props: { kind: "a" } | { kind: "b"; n: number }): null;
      html´<#{Same} kind=#{kind} n=#{1} /><#{Same} ...#{{ kind }} «mistyped:n="1"» />
        <#{Same} «mistyped:kind=#{wider}» n=#{1} /><#{Apart} «mistyped:kind=#{kind}» />´;`,
    );
  });

  it("infers a type parameter from a single value, and holds it to its bound", () => {
    expectMarks(
      rules,
      code`${HEAD}declare function Show<T>(props: { value: T | null; format?: (value: T) => string; field?: keyof T }): null;
      declare function Rows<T extends { id: number }, S extends "s" | "l">(props: { row?: T; rows?: T[]; size?: S }): null;
      const city = { name: "Oslo" };
      html´<#{Show} value=#{1} format=#{(value: 1 | 2) => ""} /><#{Show} value=#{null} format=#{(value: string) => ""} />
        <#{Show} value="a" «mistyped:format=#{(value: number) => ""}» /><#{Show} value=#{city} field="name" />
        <#{Show} value=#{city} «mistyped:field="nmae"» /><#{Rows} row=#{{ id: 1, more: 2 }} rows=#{[]} size="s" />
        <#{Rows} «mistyped:row=#{city}» /><#{Rows} «mistyped:rows=#{[city]}» «mistyped:size="m"» />´;`,
    );
  });

  it("holds a callback to the members of the inferred type", () => {
    expectMarks(
      rules,
      code`${HEAD}declare function List<T, S extends { length: number }>(props: {
        items: T[]; value?: T; row?: (item: T) => unknown; pick?(item: T): void; sized?: S;
      }): null;
      const cities = [{ name: "Oslo" }], size = (city: { name: string; size: number }) => city.size;
      html´<#{List} items=#{cities} «mistyped:row=#{size}» pick=#{size} sized="abc" />
        <#{List} items=#{cities} row=#{(city: { name: string; size?: number }) => 1} />
        <#{List} «mistyped:items="a"» value=#{1} />´;`,
    );
  });

  it("sees a literal through await and satisfies", () => {
    expectMarks(
      rules,
      code`${HEAD}html´<#{Box} rows=#{await Promise.resolve([{ side: "left" }])} axis=#{{ side: "left" } satisfies object} />
        <#{Box} «mistyped:rows=#{await Promise.resolve("left")}» «mistyped:axis=#{{ side: "top" } satisfies object}» />´;`,
    );
  });

  it("reads JSDoc's Object, PropTypes.element and the constants of JavaScript", () => {
    expectMarks(
      rules,
      code`import { html } from "htm/react";
      import PropTypes from "prop-types";
      /** @param {{ meta?: Object, size?: "s" | "l" }} props */
      const Tag = (props) => props.size;
      const Slot = (props) => props.icon;
      Slot.propTypes = { icon: PropTypes.element };
      html´<#{Slot} icon=#{html´<b />´} /><#{Slot} «mistyped:icon="a"» />´;
      const small = "s", huge = "xl"; let any = "s";
      html´<#{Tag} meta=#{{ a: 1 }} size=#{small} /><#{Tag} size=#{any} /><#{Tag} «mistyped:size=#{huge}» />´;`,
      { filename: "file.js" },
    );
  });

  it("checks unions, overloads and generics", () => {
    const { messages } = expectMarks(
      rules,
      code`${HEAD}declare function Input(props: { type: "number"; value: number } | { type: "text"; value: string }): null;
      declare function Select<T>(props: { options: T[]; value?: T; label?: (option: T) => string; size?: number }): null;
      declare function Column<Row, Key extends keyof Row>(props: { rows: Row[]; field: Key }): null;
      const cities = [{ name: "Oslo" }];
      html´<#{Input} type="text" value="a" /><#{Input} type="number" «mistyped:value="a"» />
        <#{Select} «mistyped:options="a"» «mistyped:size="1"» />
        <#{Select} options=#{[1]} «mistyped:value="1"» «mistyped:label=#{(option: string) => option}» />
        <#{Column} rows=#{cities} field="name" /><#{Column} rows=#{cities} «mistyped:field="nmae"» />´;`,
    );
    expect(messages.at(-1)).toBe('`field` of `Column` takes `keyof { name: string; }`, but is given `"nmae"`.');
  });

  it("takes text for a number or a flag on a tag", () => {
    expectMarks(
      rules,
      code`${HEAD}import { html as preact } from "htm/preact";
      html´<td colSpan="2" hidden="hidden" draggable="true" style=#{{ "--gap": 1, position: "absolute" }} /><img alt />
        <button «mistyped:type="sumbit"» «mistyped:onClick="go()"» «mistyped:disabled=#{text}» onBlur=#{(event: React.FocusEvent) => event} />´;
      preact´<a href="/" role="button" style="color: red" tabindex="1" «mistyped:onclick=#{1}» /><input type="checkbox" checked="checked" />´;`,
    );
  });

  it("types names and literals in braces", () => {
    expectMarks(
      rules,
      code`import Parser from "react-jsx-parser";
      ${HEAD}declare function jsx(markup: string): unknown;
      declare function Name(props: { name: string }): null;
      export function view(user: { name: string; age: number }, nick?: string, other?: string) {
        jsx('<Box n={user.age} «mistyped:tone={user.name}» «mistyped:open={1}» width={text + "px"} /><Box «mistyped:n=$text» open />');
        jsx('<Name «mistyped:name={other}» /><for {text in counts}><Box n={text} /></for>');
        return nick && jsx('<Name name={nick} />');
      }
      <Parser components={{ Box }} bindings={{ tone: "info", text }} jsx='<Box tone={tone} «mistyped:n={text}» open={ok} />' />;`,
    );
  });

  it("reads functions as getters in Solid", () => {
    expectMarks(
      rules,
      code`import solid from "solid-js/html";
      ${HEAD}declare const signal: () => number;
      solid´<#{Box} n=#{signal} tone=#{() => "info"} «readAsFalse:open» «mistyped:width=#{signal}» /><p class=#{signal} />´;`,
    );
  });

  it.each([true, false])("holds JavaScript only to what it declares, typed: %s", (typed) => {
    expectMarks(
      rules,
      code`import { html } from "htm/react";
      import { func, number, oneOf } from "prop-types";
      const Plain = ({ size = 1 }) => size;
      /** @param {{ size: number, tone?: "info" | "warning" }} props */
      const Typed = ({ size }) => size;
      const Old = (props) => props.size;
      Old.propTypes = { size: number.isRequired, tone: oneOf(["info"]), onTap: func };
      let tone = "info", size = null, ok = Date.now() > 0;
      html´<#{Plain} size="1" /><#{Typed} size=#{size} tone=#{tone} /><#{Typed} «mistyped:size=#{tone}» «mistyped:tone="warn"» />
        <#{Old} «mistyped:size="1"» «mistyped:tone="warn"» onTap=#{ok && close} />
        <p id=#{1} «mistyped:style="color: red"» «mistyped:onClick="go()"» />´;`,
      { filename: "file.js", typed },
    );
  });
});

describe("JavaScript", () => {
  it("takes JSDoc's Object and Function for any object and function, even where tsc checks", () => {
    expectMarks(
      rules,
      code`// @ts-check
      import { html } from "htm/preact";
      /** @param {{ rows: { id: number }[], name: string }} props */
      const List = ({ rows, name }) => rows.length + name;
      /** @param {{ look: Object, run: Function, rows: Object[], name?: string }} props */
      export const Pane = ({ look, run, rows, name }) =>
        html´<p style=#{look} onScroll=#{run} /><#{List} rows=#{rows} «mistyped:name=#{run}» /><#{List} rows=#{rows} «mistyped:name=#{name}» />´;`,
      { filename: "file.js" },
    );
  });

  it.each([true, false])("has the plainly wrong values of its native JSX reported, typed: %s", (typed) => {
    expectMarks(
      rules,
      code`import React from "react"; import PropTypes from "prop-types";
      const Gauge = ({ level, tone }) => level + tone, text = "3";
      Gauge.propTypes = { level: PropTypes.number, tone: PropTypes.oneOf(["calm"]) };
      <Gauge «mistyped:level="3"» «mistyped:tone="clam"» />; <Gauge level={3} tone="calm" />; <Gauge level={text} />;
      <img «mistyped:style="border: 0"» «mistyped:onError="hide()"» width="3" />; <p style={{}} />; <x-y onTap="a" />;`,
      { filename: "file.jsx", typed },
    );
  });

  it.each(["preact", "solid-js", "hono/jsx"])("may give text for a style in %s", (renderer) => {
    expectMarks(rules, `import "${renderer}"; <p style="border: 0" />;`, { filename: "file.jsx" });
  });

  it("has a handler reported that Solid would call while rendering", () => {
    expectMarks(
      rules,
      code`import html from "solid-js/html";
      const Eager = (props) => html´<button onClick=#{props.onPress} />´, Late = (props) => html´<button onClick=#{() => props.onPress} />´;
      function save() {}
      export const view = (props) => html´<#{Eager} «calledAsGetter:onPress=#{save}» /><#{Eager} onPress=#{(event) => save()} />
        <#{Eager} onPress=#{() => props.onClose} /><#{Eager} onPress=#{() => save} /><#{Late} onPress=#{save} />´;`,
      { filename: "file.js" },
    );
  });
});

it.each(["preact", "react"])("lets `null` leave an attribute off a tag in %s, but not off a component", (renderer) => {
  expectMarks(
    rules,
    code`import { html } from "htm/${renderer}";
    declare function Link(props: { href?: string }): null;
    export const view = (url: string | null, ok: boolean, more: { title: string | null }, size: number | null) =>
      html´<a href=#{url} tabIndex=#{ok ? 0 : null} onClick=#{ok ? () => {} : null} dir=#{ok ? "rtl" : null} ...#{more} />
        <a «mistyped:onClick=#{url}» «mistyped:href=#{size}» /><#{Link} «mistyped:href=#{url}» />´;`,
  );
});

it("holds the value of a JavaScript context only to a type that is written", () => {
  expectMarks(
    rules,
    code`import { html } from "htm/react"; import React, { createContext } from "react"; import { Far } from "./far.js";
    const Empty = createContext(null), Partial = React.createContext({ size: 1 }), { Provider } = createContext(false);
    const Alias = Empty.Provider;
    /** @type {React.Context<number>} */
    const Typed = createContext(0);
    const Cast = createContext(/** @type {number | null} */ (null));
    html´<#{Empty.Provider} value=#{{ a: 1 }} /><#{Empty} value="a" /><#{Partial.Provider} value=#{{ tone: 1 }} />
      <#{Provider} value=#{[]} /><#{Alias} value="a" /><#{Far.Provider} value="a" />
      <#{Typed.Provider} «mistyped:value="a"» /><#{Cast.Provider} «mistyped:value="a"» />´;`,
    {
      filename: "file.js",
      files: { "far.js": 'import { createContext } from "react"; export const Far = createContext(undefined);' },
    },
  );
});

it("says that Solid reads a bare attribute as false, where a component only tests it", () => {
  const { messages } = expectMarks(
    rules,
    code`import { Show } from "solid-js"; import html from "solid-js/html";
    const Pane = (props) => html´<p class=#{props.wide ? "wide" : ""} hidden=#{!props.open} title=#{props.title}>
      <#{Show} when=#{() => props.busy}>#{props.framed !== undefined}#{props.label ?? "a"}<//></p>´;
    html´<#{Pane} «readAsFalse:wide» «readAsFalse:open» «readAsFalse:busy» title framed label /><#{Pane} wide="" /><input disabled />´;`,
    { filename: "file.js" },
  );
  expect(messages[0]).toBe(
    'Solid passes a bare attribute as `""`, so `Pane` reads `wide` as false. Write `wide=${true}`.',
  );
});
