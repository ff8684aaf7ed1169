import { Linter } from "eslint";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, it } from "vitest";
import watertight from "../../../index.ts";
import { settingsToHear } from "../../../lib/rule/notices.ts";
import { load } from "../../../lib/types/load.ts";
import { folderWith } from "../../support/folder.ts";
import { jsxStringsIn } from "../../support/jsx-strings.ts";
import { code } from "../../support/marked.ts";

const installed = (name, file) => fs.readFileSync(path.join(path.dirname(load.resolve(name)), file), "utf8");
const BUNDLE = installed("htm/preact", "standalone.module.js");

/** The dialect and the renderer of each JSX string in `source`. */
function recognised(source, files = {}) {
  return jsxStringsIn(source, folderWith(files).root).map(({ host }) => `${host.dialect.name} ${host.renderer}`);
}

describe("htm that is not imported from its package", () => {
  it.each([
    ["in a minified bundle", { "ui.js": BUNDLE }],
    [
      "in a bundle behind typings",
      { "ui.js": BUNDLE, "ui.d.ts": "export const html: (...parts: unknown[]) => object;" },
    ],
    [
      "behind the project's own typings",
      {
        "ui.js":
          'import htm from "https://esm.sh/htm"; import { h } from "https://esm.sh/preact"; export const html = htm.bind(h);',
        "ui.d.ts": "export declare function html(parts: TemplateStringsArray, ...holes: unknown[]): object;",
      },
    ],
    [
      "in copies of the two libraries",
      {
        "ui.js": 'import make from "./a.js"; import { h } from "./b.js"; export const html = make.bind(h);',
        "a.js": installed("htm", "htm.module.js"),
        "b.js": installed("preact", "preact.module.js"),
      },
    ],
  ])("is known %s", (_, files) => {
    expect(recognised('import { html as tag } from "./ui.js"; tag`<p />`;', files)).toEqual(["htm preact"]);
  });

  it.each(["<#{Card} />", "<#{ui.Card} />", "<p>a<//>", "<p ...#{rest} />"])(
    "is known by %s, in all of its templates",
    (markup) => {
      const source = code`import { html } from "/static/ui.js"; html´<br>´; html´${markup}´;`;
      expect(recognised(source)).toEqual(["htm undefined", "htm undefined"]);
      expect(recognised(`import "solid-js"; ${source}`)).toEqual(["solid solid", "solid solid"]);
    },
  );

  it.each([
    'import { html } from "lit/static-html.js";',
    'import { html } from "https://esm.sh/lit@3";',
    'import { html } from "./lit.js";',
    "const html = String.raw;",
    'const html = (parts, ...values) => parts.join("");',
  ])("is not taken for %s", (head) => {
    const files = { "lit.js": "export const html = (strings, ...values) => ({ _$litType$: 1, strings, values });" };
    expect(recognised(code`${head} html´<#{Tag}>a</#{Tag}>´;`, files)).toEqual([]);
  });

  it("is not taken for a code generator's tag", () => {
    expect(recognised(code`import { source } from "generator"; source´<#{Name} />´;`)).toEqual([]);
  });
});

describe("a tag of unclear dialect", () => {
  function noticesFor(source, watertightSettings = {}) {
    const notices = new Set();
    const settings = { ...settingsToHear((text) => notices.add(text)), watertight: watertightSettings };
    new Linter().verify(
      source,
      { plugins: { watertight }, settings, rules: { "watertight/valid-jsx-string": 2 } },
      "file.js",
    );
    return [...notices];
  }
  const unclear = 'import { html } from "/static/ui.js"; html`<p>a</p>`; html`<b>a</b>`;';

  it("gets one notice, whose setting ends it", () => {
    const notices = noticesFor(unclear);
    expect(notices).toHaveLength(1);
    expect(noticesFor(unclear, JSON.parse(/\{.*\}/.exec(notices[0])[0]))).toEqual([]);
  });

  it.each(['import { html } from "lit"; html`<p>a</p>`;', 'import { sql } from "db"; sql`a <b`;'])(
    "is not %s",
    (source) => {
      expect(noticesFor(source)).toEqual([]);
    },
  );
});
