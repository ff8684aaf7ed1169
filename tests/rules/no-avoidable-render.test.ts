import { describe, it } from "vitest";
import rule from "../../rules/no-avoidable-render.ts";
import { code, expectMarks } from "../support/marked.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "no-avoidable-render": true };
const files = {
  "views.tsx": `import React, { Component, PureComponent, forwardRef, memo } from "react";
    type Props = { v?: unknown; children?: unknown };
    const Plain = (props: Props) => <p>{String(props.v)}</p>;
    export const Memo = memo(Plain), Custom = memo(Plain, () => true), Both = React.memo(forwardRef<unknown, Props>(Plain));
    export class Pure extends PureComponent<Props> {}
    export class Heir extends Pure {}
    export class Picky extends Pure { shouldComponentUpdate() { return false; } }
    export class Loose extends Component<Props> {}
    export default memo(Plain);`,
};

const page = 'import { Memo } from "./views";\nexport const Page = () => <Memo v={[1]} />;';
testRule(
  rule,
  {
    invalid: [
      {
        code: page,
        files,
        errors: [{ messageId: "fresh", data: { name: "v", kind: "array", receiver: "Memo" }, ...at(page, "v={[1]}") }],
      },
    ],
  },
  { filename: "file.tsx" },
);

describe("no-avoidable-render", () => {
  it("knows which components compare their props", () => {
    expectMarks(
      rules,
      code`import Default, { Both, Custom, Heir, Loose, Picky, Pure } from "./views";
      export const Page = () => <>
        <Default «fresh:v={{}}» /><Both «fresh:v={{}}» ref={() => {}} /><Pure «fresh:v={{}}» /><Heir «fresh:v={{}}» />
        <Custom v={{}} /><Picky v={{}} /><Loose v={{}} />
      </>;`,
      { files },
    );
  });

  it("knows which values are new", () => {
    expectMarks(
      rules,
      code`import { useRef } from "react";
      import { Memo } from "./views";
      const NONE: string[] = [];
      export function Page({ ids, tags = [], name, ...rest }: { ids?: string[]; tags?: string[]; name: string }) {
        function open() {}
        let once = {}, twice = {}; twice = NONE;
        const list = ids ?? NONE, sorted = [...list].sort(), { first } = { first: NONE }, ref = useRef({});
        return <>
          <Memo «fresh:v={ids ?? []}» /><Memo «fresh:v={tags}» /><Memo «fresh:v={rest}» /><Memo «fresh:v={open}» />
          <Memo «fresh:v={sorted}» /><Memo «fresh:v={<b />}» /><Memo «fresh:v={new Date()}» />
          <Memo «fresh:v={Object.keys(rest)}» /><Memo «fresh:v={list.slice(1)}» /><Memo {...{ «fresh:v: /a/» }} />
          <Memo «fresh:v={once}» /><Memo v={twice} />
          <Memo v={list} /><Memo v={first} /><Memo v={ref.current} /><Memo v={name.slice(1)} /><Memo v={list.sort()} />
          <Memo><b /></Memo>
        </>;
      }`,
      { files },
    );
  });

  it("knows what runs on each render", () => {
    expectMarks(
      rules,
      code`import { createElement, memo, useCallback, useEffect } from "react";
      import { html } from "htm/react";
      import { Memo } from "./views";
      export const Rows = memo(({ ids }: { ids: number[] }) => ids.map((id) => <Memo key={id} «fresh:v={() => id}» />));
      export const Call = () => createElement(Memo, { «fresh:v: []» });
      export const Text = (a: string) => html´<#{Memo} «fresh:v=#{html´<b>#{a}</b>´}» /><#{Memo} v=#{html´<b />´} />´;
      export function Page({ show }: { show: (node: unknown) => void }) {
        useEffect(() => show(<Memo v={[]} />), []);
        const open = () => show(<Memo v={[]} />), later = useCallback(() => <Memo v={[]} />, []);
        return <b onClick={open} onFocus={later} />;
      }
      export function mount() { return <Memo v={[]} />; }
      export function create() { const once = {}; return function Inner() { return <Memo v={once} />; }; }`,
      { files },
    );
  });
});
