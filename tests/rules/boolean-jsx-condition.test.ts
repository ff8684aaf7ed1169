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
