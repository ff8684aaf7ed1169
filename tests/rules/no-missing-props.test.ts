import { describe, expect, it } from "vitest";
import rule from "../../rules/no-missing-props.ts";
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
