import { expect, it } from "vitest";
import { lint } from "../../support/lint.ts";
import { code } from "../../support/marked.ts";

const rules = { "no-unknown-props": true, "no-mistyped-props": true };

it.each([
  ["solid-js", code`import html from "solid-js/html"; html´<p colour="a" href="b" />´;`, 2],
  ["preact", code`import { html } from "https://esm.sh/htm/preact"; html´<p href="b" /><ol start=#{[1]} />´;`, 2],
  [
    "react",
    `/** @param {string} markup */ const jsx = (markup) => [markup]; jsx('<button href="b" type="sumbit" />');`,
    2,
  ],
])("gives a file the same reports alone as beside one that imports %s", (renderer, source, count) => {
  const messagesWith = (files) =>
    lint(source, rules, { filename: "file.js", files, compilerOptions: { jsx: "preserve", types: [] } }).map(
      ({ message }) => message,
    );
  const alone = messagesWith({});
  expect(alone).toHaveLength(count);
  expect(messagesWith({ "other.js": `import "${renderer}";` })).toEqual(alone);
});
