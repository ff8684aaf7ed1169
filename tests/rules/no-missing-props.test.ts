import { describe, expect, it } from "vitest";
import rule from "../../rules/no-missing-props.ts";
import { lint } from "../support/lint.ts";
import { code, expectMarks } from "../support/marked.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "no-missing-props": true };
const HEAD = `import { html } from "htm/react";
declare function Link(props: { to: string; label: string; tone?: string }): null;\n`;

const bare = `${HEAD}html\`<\${Link} />\`;`;
testRule(rule, {
  invalid: [
    {
      code: bare,
      errors: [{ messageId: "missing", data: { receiver: "Link", names: "`to` and `label`" }, ...at(bare, "${Link}") }],
    },
  ],
});

describe("no-missing-props", () => {
  it("counts spreads, children and defaults", () => {
    expectMarks(
      rules,
      code`import { Component, forwardRef, lazy, memo, type ReactNode } from "react";
      ${HEAD}declare const to: { to: string }, loose: any, open: Record<string, string>;
      const Panel = (props: { children: ReactNode }) => null;
      const Unit = (props: { unit: string }) => null;
      Unit.defaultProps = { unit: "%" };
      class Gauge extends Component<{ value: number; unit: string }> { static defaultProps = { unit: "%" }; }
      const Wrapped = memo(forwardRef<HTMLElement, { id: string }>(() => null)), Lazy = lazy(async () => ({ default: Link }));
      html´<#{Link} ...#{to} label="a" /><«missing:#{Link}» ...#{to} /><#{Link} ...#{loose} /><#{Link} ...#{open} />
        <«missing:#{Link}» ...#{{ to: "a" }} /><#{Panel}>a<//><#{Panel} children="a" /><«missing:#{Panel}»>
        <!-- nothing --><//><#{Unit} /><#{Gauge} value=#{1} /><«missing:#{Gauge}» /><«missing:#{Wrapped}» /><«missing:#{Lazy}» />´;
      html´<#{Link} to="a label="b" />´;
      export const generic = <T extends { to: string }>(props: T) => html´<«missing:#{Link}» ...#{props} />´;`,
    );
  });

  it("reports for the closest overload or union member", () => {
    const { messages } = expectMarks(
      rules,
      code`${HEAD}declare function Action(props: { kind: "link"; href: string } | { kind: "button"; onPress(): void }): null;
      declare function Field(props: { value: string; onChange(): void }): null;
      declare function Field(props: { initial: string }): null;
      declare function List<T>(props: { items: T[] }): null;
      html´<«missing:#{Action}» kind="button" /><«missing:#{Field}» value="a" /><#{Field} initial="a" /><«missing:#{List}» />´;`,
    );
    expect(messages.map((message) => /requires `(\w+)`/.exec(message)[1])).toEqual(["onPress", "onChange", "items"]);
  });

  it.each([true, false])("requires only what JavaScript declares, typed: %s", (typed) => {
    expectMarks(
      rules,
      code`import { html } from "htm/preact";
      import PropTypes from "prop-types";
      const Plain = ({ size }) => size;
      /** @typedef {{ size: number, tone?: string }} Props */
      /** @param {Props} props */
      const Typed = ({ size }) => size;
      const Old = ({ size, tone = "a" }) => size;
      Old.propTypes = { size: PropTypes.number.isRequired, tone: PropTypes.string.isRequired, id: PropTypes.string };
      html´<#{Plain} /><«missing:#{Typed}» /><«missing:#{Old}» /><#{Old} size=#{1} />´;
      export const Outer = (props) => html´<#{Typed} ...#{props} />´;`,
      { filename: "file.js", typed },
    );
  });
});

describe("what JavaScript does without", () => {
  const documented = (tag, body) => code`import { cloneElement } from "preact"; import { html } from "htm/preact";
    /** @param {{ tone: string }} props */
    const Inner = ({ tone }) => tone ?? "calm";
    const pick = (tone) => (tone ? 1 : 2);
    /** @param {object} props
     * @param {string} props.text
     * @param ${tag} */
    const Note = (props) => { console.log(props.text); ${body} };`;
  const options = { filename: "file.js", compilerOptions: { strict: false } };

  it.each([
    ["{string | undefined} props.tone", "return props.tone;"],
    ["{?string} props.tone", "return props.tone;"],
    ["{string} props.tone - (optional)", "return props.tone;"],
    ["{string} props.tone", "return props.tone?.trim();"],
    ["{string} props.tone", "const { tone } = props; if (!tone) return null; return tone.trim();"],
    ["{string} props.tone", "const own = props.tone; return own && own.trim();"],
    ["{string} props.tone", "return pick(props.tone);"],
    ["{string} props.tone", code`return html´<#{Inner} tone=#{props.tone} />´;`],
    ["{string} props.id", code`return html´<p id=#{props.id} />´;`],
    ["{object} props.look", "return { ...props.look };"],
    ["{string} props.neverRead", ""],
  ])("%s with %s", (tag, body) => {
    expectMarks(rules, documented(tag, body) + code`html´<#{Note} text="a" /><«missing:#{Note}» />´;`, options);
  });

  it("is not what the body needs, unless a parent adds it", () => {
    expectMarks(
      rules,
      documented(
        "{string} props.tone",
        "{ const tone = 1; if (tone) return; } const { tone } = props; return tone.trim();",
      ) +
        code`const Toned = ({ children }) => cloneElement(children, { tone: "a" }), Plain = ({ children }) => children;
        html´<#{Plain}><«missing:#{Note}» text="a" /><//><#{Toned}><#{Note} text="a" /><//>´;`,
      options,
    );
  });
});

describe("native JSX", () => {
  const stamp = `import PropTypes from "prop-types";
    export const Stamp = ({ moment, zone }) => <time>{moment}{zone ?? "UTC"}</time>;
    Stamp.propTypes = { moment: PropTypes.string.isRequired, zone: PropTypes.string.isRequired };\n`;

  it.each([true, false])("is held to propTypes where tsc does not check it, typed: %s", (typed) => {
    expectMarks(
      rules,
      `import { createElement, Suspense } from "react"; import { connect, Chart } from "ui";
      ${stamp}const Linked = connect()(Stamp);
      <Suspense><«missing:Stamp» /></Suspense>; <Stamp moment="a" />; <Stamp {...rest} />; <Linked />;
      <Chart tooltip={<Stamp />} />; createElement(«missing:Stamp», {});`,
      { filename: "file.jsx", typed },
    );
  });

  it("is left to tsc where that checks it", () => {
    expect(lint(`// @ts-check\n${stamp}<Stamp />;`, rules, { filename: "file.jsx" })).toEqual([]);
  });
});

it("counts no handler that react-jsx-parser drops", () => {
  expectMarks(
    rules,
    `import Parser from "react-jsx-parser";
    const Editor = (props: { onSave(): void; className: string }) => null, components = { Editor } as any;
    <Parser components={components} jsx='<«dropped:Editor» onSave={save} class="a" />' />;
    <Parser components={components} jsx='<Editor onSave={save} class="a" />' blacklistedAttrs={[]} />;`,
  );
});
