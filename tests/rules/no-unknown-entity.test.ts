import { describe, expect, it } from "vitest";
import rule from "../../rules/no-unknown-entity.ts";
import { code, expectMarks } from "../support/marked.ts";
import { at, testRule } from "../support/rule-tester.ts";

const rules = { "no-unknown-entity": true };
const untyped = { filename: "file.jsx", typed: false };

const native = "<p>&check; 10&nbps;kg</p>";
testRule(
  rule,
  {
    valid: ['<a href="/?a=1&copy=2&b;" title="&apos;">R&D; B&Bs; cut&copy &amp;check; &#65; &#x41; {"&check;"}</a>'],
    invalid: [
      {
        code: native,
        output: "<p>✓ 10&nbps;kg</p>",
        errors: [
          { messageId: "notJsx", data: { entity: "&check;" }, ...at(native, "&check;") },
          {
            messageId: "unknown",
            data: { entity: "&nbps;" },
            ...at(native, "&nbps;"),
            suggestions: [{ messageId: "replace", data: { text: "&nbsp;" }, output: "<p>&check; 10&nbsp;kg</p>" }],
          },
        ],
      },
    ],
  },
  { filename: "file.tsx" },
);

describe("no-unknown-entity", () => {
  it("writes a number for what JSX would misread, or cannot show", () => {
    const { fixed, suggested } = expectMarks(
      rules,
      '<p title="«notJsx:&QUOT;»">«notJsx:&lbrace;» «notJsx:&ZeroWidthSpace;» «notJsx:&#X41;» 10«notJsx:&nbsp» kg</p>',
      untyped,
    );
    expect(fixed).toBe('<p title="&#x22;">&#x7B; &#x200B; A 10&nbsp kg</p>');
    expect(suggested).toContain("10&nbsp; kg");
  });

  it.each([
    ["<p>«notDecoded:&copy;» 10«notDecoded:&nbsp;»kg «notDecoded:&#65;»</p>", "<p>© 10\\u00a0kg A</p>"],
    [
      "<p>«notDecoded:&lt;»b«notDecoded:&gt;» «notDecoded:&amp;» «notDecoded:&amp;»lt;</p>",
      '<p>#{"<"}b> & #{"&"}lt;</p>',
    ],
    ["<p>\n«notDecoded:&nbsp;»a</p>", '<p>\n#{"\\u00a0"}a</p>'],
    ['<p a="«notDecoded:&quot;» «notDecoded:&apos;»">«notDecoded:&grave;»</p>', "<p a=\"#{'\"'} '\">\\´</p>"],
    ["<p>«notDecoded:&dollar;»{a}</p>", '<p>#{"$"}{a}</p>'],
    ["<code>«notDecoded:&copy;»</code><style>a{&hover;}</style>", "<code>&copy;</code><style>a{&hover;}</style>"],
  ])("htm: %j", (markup, output) => {
    const inTemplate = (body) => code`import { html } from "htm/react"; html´${body}´;`;
    expect(expectMarks(rules, inTemplate(markup), untyped).fixed).toBe(inTemplate(output));
  });

  it("knows what each dialect decodes", () => {
    expectMarks(
      rules,
      code`import html from "solid-js/html";
      import Parser from "react-jsx-parser";
      /** @param {string} markup */ const jsx = (markup) => ({ markup });
      html´<p title="&check;">&check; «unknown:&chek;»<#{Card} title="«notDecoded:&copy;»" /></p>´;
      jsx("<p a='«notJsx:&check;»'>&copy; {'&check;'}</p>");
      <Parser jsx="<p>«unknown:&mdsh;» «notJsx:&amp;check;» &amp;copy;</p>" />;`,
      untyped,
    );
  });
});

it("leaves an entity to a component that sets innerHTML", () => {
  expectMarks(
    rules,
    code`import { html } from "htm/preact";
    const Raw = ({ children }) => html´<i dangerouslySetInnerHTML=#{{ __html: children }} />´, Plain = ({ children }) => children;
    html´<#{Raw}>&rarr;<//><#{Plain}>«notDecoded:&rarr;»<//>´;`,
    { filename: "file.js", typed: false },
  );
});
