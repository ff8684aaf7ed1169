import fc from "fast-check";
import { code } from "../support/marked.ts";

// Files in which a fault lies in, or right beside, code that another rule fixes.

const pick = (...choices) => fc.constantFrom(...choices);

/** One of `templates`, with each `%name%` filled from `parts`. A part may hold the names of later ones. */
const filled = (templates, parts = {}) =>
  fc
    .tuple(pick(...templates), fc.record(parts))
    .map(([template, chosen]) =>
      Object.keys(parts).reduce((text, name) => text.replaceAll(`%${name}%`, () => chosen[name]), template),
    );

const key = pick("default", "new", "class", "export");

const COMPONENTS = `import React, { Children, cloneElement, memo } from "react";
import PropTypes from "prop-types";
import { html } from "htm/react";
const Chip = ({ label, tone }) => <b title={tone}>{label}</b>;
Chip.propTypes = { label: PropTypes.string.isRequired, tone: PropTypes.oneOf(["calm"]) };
const Pure = memo(({ look, icon }) => <i style={look}>{icon}</i>);
const Frame = ({ children }) => <div>{children}</div>;`;

const neighbour = pick(
  "",
  'import { Panel } from "ui"; export const Side = ({ children }) => <Panel>{children}</Panel>;',
  "export const Tabs = ({ children }) => Children.map(children, (tab) => cloneElement(tab, { label: tab.props.size }));",
);

const nativeJsx = filled(
  [
    `${COMPONENTS}\n%neighbour%
export function View({ ok, rows, groups }) {
  const parts = { %key%: Chip }, looks = { %key%: { top: 0 } }, counts = { %key%: rows.length };
  const badge = rows.length && <b />;
  return <%parent%>%braces%</%parent%>;
}`,
  ],
  {
    neighbour,
    parent: pick("div", "Frame", ""),
    braces: pick(
      "{ok && %element%}",
      "{rows.length && %element%}",
      "{groups.%key%.length && %element%}",
      "{counts.%key% && %element%}",
      "{ok ? rows.length && %element% : null}",
      "{groups.find((group) => { const { open } = group; return open; }).length && %element%}",
      "{ok ? %element% : badge}",
      "{rows.map((row) => %element%)}",
      "{ok && <div>{rows.length && %element%}</div>}",
      "<Pure icon={%element%} />",
    ),
    element: pick(
      "<Chip />",
      '<Chip label="a" size="1" />',
      '<Chip lable="a" />',
      '<Chip label="a" tone="clam" />',
      '<Chip label="a" {...{ %key%: 1 }} />',
      "<parts.%key% />",
      "<Pure look={{ %key%: 1 }} />",
      "<Pure look={rows.%key%.map(String)} />",
      '<p style="top: 0" class="a">&check;</p>',
    ),
    key,
  },
);

const templates = filled(
  [
    code`${COMPONENTS}
const parts = { %key%: Chip }, texts = { %key%: 1 };
export const View = ({ rows, more }) => html´<div>%slip% %element% %slip%</div>´;`,
  ],
  {
    slip: pick("<br>", "&nbsp;", "1 < 2", code`<p {...#{more}} />`, '<p id="a"title="b" />', "<Frame>a</Frame>"),
    element: pick(
      code`<#{Chip} />`,
      code`<#{Chip} label={#{"a"}} size="1" />`,
      code`<#{Chip} label = "a" tone="clam" />`,
      code`<#{Chip} label="&amp;" tone="clam" />`,
      code`<#{Chip} label=#{texts.%key%} />`,
      code`<#{parts.%key%} lable="a" />`,
      code`<#{Pure} look=#{{ %key%: 1 }} />`,
      code`#{rows.%key%.length && html´<hr>´}`,
      '<input raedOnly id="a" id="b">',
    ),
    key,
  },
);

const classes = filled(
  [
    `export class Page {
  private readonly %key%: Page | undefined;
  constructor(first?: Page) { this.%key% = first; }
  next(): Page { return new Page(this.%key% ?? this); }
}`,
    `export class Page {
  private readonly first: Page | undefined;
  constructor(first: Page | undefined) { this.first = first; }
  next(): Page { return new Page(this.first ?? this); }
}`,
    `export class Account {
  private owner = "";
  get %key%(): string { return this.owner; }
  set %key%(name: string) { this.owner = name; }
}`,
    `export class Ticket {
  /** @allow Desk */
  %key% = 1;
  /** @allow Desk */
  readonly serial: number;
  constructor(serial: number) { this.serial = serial; }
}
export class Desk {}
export const read = (ticket: Ticket) => [ticket.%key%, ticket.serial];
export const take = ({ %key%: value }: Ticket) => value;`,
    `export class Feed {
  %key%?: EventSource;
  start(url: string) { this.%key% = new EventSource(url); }
  stop() { this.%key% = undefined; }
}`,
    `export class Ruler {
  private readonly target: Window;
  constructor(target: Window) { this.target = target; }
  start() { this.target.addEventListener("resize", this.%key%.bind(this)); }
  stop() { this.target.removeEventListener("resize", this.%key%.bind(this)); }
  %key%() {}
}`,
    `export class Clock {
  %key%?: ReturnType<typeof setInterval>;
  start() { this.%key% = setInterval(() => {}, 10); }
  dispose() {}
}`,
  ],
  { key },
);

const resources = filled(
  [
    `import { open } from "node:fs/promises";
const files = { %key%: (path: string) => open(path) }, paths = { %key%: "a" };
export async function read(path: string) {
  const file = await %opening%;
  %body%
}`,
  ],
  {
    opening: pick("open(path)", "open(paths.%key%)", "files.%key%(path)"),
    body: pick(
      "await file.stat();",
      "await file.stat();\n  await file.close();\n  await file.stat();",
      "try {\n    return file.readFile();\n  } finally {\n    await file.close();\n  }",
      "try {\n    await open(path);\n  } finally {\n    await file.close();\n  }",
      "try {\n    await file.stat();\n  } finally {\n    await file.close();\n  }\n  await file.stat();",
      "const other = await open(path);\n  await other.stat();\n  await file.close();",
    ),
    key,
  },
);

const effects = filled(
  [
    `import { useEffect } from "react";
interface Store { subscribe(listener: () => void): () => void }
const targets = { %key%: window }, handlers = { %key%() {} };
export function useWatch(stores: { %key%: Store }) {
  useEffect(() => { %start% }, [stores]);
}`,
  ],
  {
    start: pick(
      "stores.%key%.subscribe(() => {});",
      'targets.%key%.addEventListener("resize", () => {});',
      'window.addEventListener("resize", handlers.%key%);',
      "setInterval(handlers.%key%, 10);",
      "const timers = { %key%: setInterval(() => {}, 10) };",
    ),
    key,
  },
);

const certificates = filled(
  [
    `import { Agent, createServer } from "node:https";
import type { TLSSocket } from "node:tls";
%use%`,
  ],
  {
    use: pick(
      'const roots = { %key%: "./root.pem" } as const;\nexport const agent = new Agent({ ca: roots.%key% });',
      'const options = { %key%: { ca: "./root.pem" } };\nexport const agent = new Agent(options.%key%);',
      "export const state = (sockets: { %key%: TLSSocket }) => sockets.%key%.getPeerCertificate().subject.S;",
      'export const agents = { %key%: new Agent({ ca: "./root.pem" }) };',
      `export class Site {
  %key% = createServer({ key: process.env.KEY, cert: process.env.CERT, ca: process.env.CA, crl: process.env.CRL });
  renew(key: string, cert: string, ca: string) { this.%key%.setSecureContext({ key, cert, ca }); }
}`,
    ),
    key,
  },
);

const inFile = (extension, texts, weight = 1) => ({ weight, arbitrary: texts.map((text) => ({ extension, text })) });

export const faultyFile = fc.oneof(
  inFile("jsx", nativeJsx, 5),
  inFile("jsx", templates, 2),
  inFile("ts", classes),
  inFile("ts", resources),
  inFile("ts", effects),
  inFile("ts", certificates),
);
