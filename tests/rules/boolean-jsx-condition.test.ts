import { describe, expect, it } from "vitest";
import rule from "../../rules/boolean-jsx-condition.ts";
import { fix, lint } from "../support/lint.ts";
import { code, expectMarks } from "../support/marked.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "boolean-jsx-condition": true };

const list = "export const List = (items: string[]) => <p>{items.length && <b />}</p>;";
testRule(
  rule,
  {
    invalid: [
      {
        code: list,
        errors: [
          {
            messageId: "number",
            ...at(list, "items.length"),
            suggestions: [{ messageId: "toBoolean", output: list.replace("{items", "{!!items") }],
          },
        ],
      },
    ],
  },
  { filename: "file.tsx" },
);

describe("boolean-jsx-condition", () => {
  it("follows the value to the child", () => {
    const { suggested } = expectMarks(
      rules,
      code`export function Row(n: number, m: number | undefined, ok: boolean, text: string) {
        const both = ok && n, flag = n > 0;
        return <p title={n && text ? "a" : "b"} tabIndex={n && 1}>
          {ok && «number:n» && m && <b />}
          {ok ? «number:n» && <b /> : null}
          {text || («number:m» && <b />)}
          {(«number:n» && <b />) ?? <i />}
          {«number:(ok || n)» && <b />}
          {«number:(m ?? 0)» && <b />}
          {«number:n % 2» && <b />}
          {«number:both» && <b />}
          {(n || ok) && <b />}
          {flag && <b />}
          {(n && <b />) || <i />}
        </p>;
      }`,
    );
    expect(suggested).toContain("{ok && !!n && !!m && <b />}");
    expect(suggested).toContain("{!!(n % 2) && <b />}");
  });

  it("follows a child to the constant that holds its markup", () => {
    expectMarks(
      rules,
      code`export function Row(n: number, ok: boolean) {
        const badge = «number:n» && <b />, double = n && n * 2;
        const other = «number:n» && <i />;
        const title = n && <b />;
        return <p>{badge}{badge}{double}{ok ? other : null}{!title && <i />}</p>;
      }`,
    );
  });

  it("still reports what no-nested-jsx has lifted", () => {
    const both = { ...rules, "no-nested-jsx": true };
    const original =
      "export function Inbox(unread: string[]) {\n  return <p>{unread.length && <b>New mail</b>}</p>;\n}";
    const lifted = fix(original, both, { filename: "file.tsx" });
    expect(lifted).toContain("const ");
    expect(lint(lifted, both, { filename: "file.tsx" }).map(({ messageId }) => messageId)).toEqual(["number"]);
  });

  it("goes by the narrowed type, and leaves content alone", () => {
    expectMarks(
      rules,
      code`import { type FC, type ReactNode, createElement, forwardRef, useState } from "react";
      declare function selected(min?: number): number | boolean;
      interface Props { id: string | number; title: ReactNode; step: 0 | 1; big: 1n; loose: any; what: unknown; size?: { n: number } }
      export const Card: FC<Props> = ({ id, title, step, big, loose, what, size }) => {
        const [count] = useState(0), two = selected(2);
        return <>
          {«number:id» && <b />}{typeof id === "string" && id && <b />}
          {«number:step» && <b />}{«number:count» && <b />}{«number:size?.n» && <b />}
          {typeof what === "number" && «number:what» && <b />}
          {title && <b />}{big && <b />}{loose && <b />}{two && <b />}
          {createElement("p", null, «number:count» && "a")}
        </>;
      };
      export const Field = forwardRef<HTMLElement, Props>(({ id, ...rest }) => <p>{«number:rest.step» && id}</p>);`,
    );
  });

  it("reads plain JavaScript", () => {
    expectMarks(
      rules,
      code`import { html, useState } from "https://unpkg.com/htm/preact/standalone.module.js";
      export function Cart({ items, total = 0, size, user }) {
        const [count] = useState(0), [open] = useState(false), n = items.length;
        return html´#{«number:items.length» && html´<b />´}<p a=#{count && 1}>
          #{«number:count» && "a"} #{«number:total» && "a"} #{«number:n» && "a"} #{open && size && user && "a"}
        </p>´;
      }`,
      { filename: "file.js", typed: false },
    );
  });
});

describe("a 0 that the way there rules out", () => {
  const inShelf = (body) => `export function Shelf(props) {\n  const { jars, lids, busy } = props;\n  ${body}\n}`;

  it.each([
    "if (!jars.length) return null; return <p>{jars.length && <b />}</p>;",
    "if (!busy && jars.length === 0) return null; return <p>{busy ? <i /> : jars.length && <b />}</p>;",
    "if (!jars || jars.length < 1) { throw new Error(); } return <p>{jars?.length && <b />}</p>;",
    "if (jars != null && 0 == jars.length) return null; return <p>{jars?.length && <b />}</p>;",
    "if (busy) return null; else if (!props.jars.length) return null; return <p>{jars.length && <b />}</p>;",
    "const count = jars.length, isBare = count === 0; if (isBare) return null; return <p>{jars.length && <b />}</p>;",
    "if ((jars?.length ?? 0) > 2) return <p>{jars.length && <b />}</p>;",
    "return <p>{jars.length !== 0 ? <i>{jars.length && <b />}</i> : null}</p>;",
    "return <p>{jars.length > 0 && jars.length && <b />}</p>;",
    "if (!jars.length) return null; return lids.map(() => <p>{jars.length && <b />}</p>);",
    "for (const jar of jars) { if (!jar.length) continue; lids.push(<p>{jar.length && <b />}</p>); }",
    "const badge = jars.length && <b />; if (!jars.length) return null; return <p>{badge}</p>;",
    "if (!busy && !jars.length) return null; return <p>{busy ? «number:jars.length» && <b /> : null}</p>;",
    "if (!lids.length && !jars.length) return null; return <p>{«number:jars.length» && <b />}</p>;",
    "if (!lids.length) return null; return <p>{«number:jars.length» && <b />}</p>;",
    "if (jars.length == null || jars.length > 9) return null; return <p>{«number:jars.length» && <b />}</p>;",
    "if (!jars.length) log(); return <p>{«number:jars.length» && <b />}</p>;",
    "if (!jars.length) return null; jars.pop(); return <p>{«number:jars.length» && <b />}</p>;",
    "let rest = jars; if (!rest.length) return null; rest = lids; return <p>{«number:rest.length» && <b />}</p>;",
    "if (!jars.length) return null; return lids.map((jars) => <p>{«number:jars.length» && <b />}</p>);",
    "if (!jars.length) return view(); function view() { return <p>{«number:jars.length» && <b />}</p>; }",
    "const badge = «number:jars.length» && <b />; return <p>{jars.length ? badge : badge}</p>;",
  ])("%s", (body) => {
    expectMarks(rules, inShelf(body), { filename: "file.jsx", typed: false });
  });
});
