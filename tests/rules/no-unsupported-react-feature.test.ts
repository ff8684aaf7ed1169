import { expect, it } from "vitest";
import rule from "../../rules/no-unsupported-react-feature.ts";
import { lint } from "../support/lint.ts";
import { at, testRule } from "../support/rule-tester.ts";
import { testSamples } from "../support/samples.ts";

const on = (version) => ({ "no-unsupported-react-feature": { version } });
const header = `import * as React from "react";`;
const tsx = { header, extension: "tsx" };

const imported = `import { useState, useId as useFieldId } from "react"; export const hooks = [useState, useFieldId];`;
const removed = `import ReactDOM from "react-dom"; ReactDOM.findDOMNode(null);`;
testRule(rule, {
  valid: [
    { code: imported, options: [{ version: "^18 || ^19" }] },
    { code: imported, options: [{ version: "18" }], settings: { watertight: { react: { version: "17" } } } },
  ],
  invalid: [
    {
      code: imported,
      settings: { watertight: { react: { version: "^17 || ^18" } } },
      errors: [
        {
          messageId: "tooNew",
          data: {
            feature: "`useId` from `react`",
            version: "18",
            range: "^17 || ^18",
            origin: "the `react.version` setting",
            remedy: "Do without it, or narrow the range.",
          },
          ...at(imported, "useId"),
        },
      ],
    },
    {
      code: removed,
      options: [{ version: ">=16.8" }],
      errors: [
        {
          messageId: "removed",
          data: {
            feature: "`findDOMNode` from `react-dom`",
            version: "19",
            range: ">=16.8",
            origin: "the `version` option",
            remedy: "Use a ref.",
          },
          ...at(removed, "ReactDOM.findDOMNode"),
        },
      ],
    },
    { code: imported, options: [{ version: "17 or 18" }], errors: [{ messageId: "invalidRange", line: 1 }] },
  ],
});

it("rejects an option that is no range", () => {
  expect(() => lint(imported, on("detect"))).toThrow(/should match pattern/);
});

testSamples(
  "exports",
  on("17"),
  [
    `«React.useId»(); React.useState(0);`,
    `«React["useId"]»(); «(React as any).useId»();`,
    `const { «useId», useRef, «use»: read } = React; useId(); read(Promise.resolve());`,
    `const useId = «React.useId»; useId(); useId();`,
    `const R = React; «R.useTransition»();`,
    `<«React.Activity» mode="hidden">a</React.Activity>;`,
    `export { «useId» as useKey, useState } from "react";`,
    `export * from «"react-dom/client"»;`,
    `import Client from "react-dom/client"; «Client.createRoot»(document.body).render(null);`,
    `import { «createRoot», Root } from "react-dom/client"; const root: Root = createRoot(document.body);`,
    `const { «hydrateRoot» } = await import("react-dom/client"); hydrateRoot(document, null);`,
    [`import { «useSyncExternalStore» } from "react";`, "use-sync-external-store/shim"],
    `import { «useId» } from "./everything"; useId();`,
    `import { Library } from "./everything"; «Library.useId»();`,
    `import { useKey, useId } from "./compat"; useId(); useKey?.();`,
    `import type { useId } from "react"; import { type use } from "react"; export type { Root } from "react-dom/client";`,
    `import { useId } from "react"; type Id = ReturnType<typeof useId> | ReturnType<typeof React.useId>;`,
    `export { Root } from "react-dom/client";`,
    `function useId() {} useId(); const app = { use() {}, cache: 1 }; app.use();`,
    `function shadow(React: { useId(): void }) { React.useId(); }`,
  ],
  {
    ...tsx,
    files: {
      "everything.ts": `import Library from "react"; export { useId } from "react"; export { Library };`,
      "compat.ts": `import React from "react"; export const useId = React.useId ?? (() => ""); export const useKey = (React as any).useId;`,
    },
  },
);

testSamples(
  "feature detection",
  on(">=17"),
  [
    `const useId = React.useId ?? (() => ""); const other = (React as any).useId || (() => "");`,
    `React.useId?.();`,
    `if (typeof React.useId === "function") React.useId(); else React.useRef(0);`,
    `"useId" in React ? React.useId() : "";`,
    `React.startTransition !== undefined && React.startTransition(() => {});`,
    `const maybe = React.useId; if (maybe !== undefined) maybe();`,
    `const { useId } = React; const id = useId ? useId() : "";`,
    `if (Object.hasOwn(React, "useId")) React.useId(); if (React.hasOwnProperty("use")) React.use(Promise.resolve());`,
    `let late; late = React.useId; if (late) late();`,
    `const { useId = () => "" } = React; useId();`,
    `const modern = parseInt(React.version) >= 18; if (modern) React.useId();`,
    `import { isModern } from "./version"; if (isModern()) React.useId();`,
    `function useKey() { if (!React.useId) { return ""; } return React.useId(); }`,
    `function useNative() { return React.useId(); } export const useKey = "useId" in React ? useNative : () => "";`,
    `try { require("react-dom/client").createRoot(document.body); } catch { require("react-dom").render(); }`,
    `const Dom = require("react-dom"); if (Dom.createRoot) Dom.createRoot(); else Dom.render();`,
    `export const useKey = (React as any).useId;`,
    `if ("useId" in React) { React.useTransition(); «React.useOptimistic»(0); }`,
    `declare const on: boolean; if (on) «React.useId»();`,
    `if («React.useId»()) «React.useId»();`,
    `try { «React.useId»(); } catch {}`,
    `function useKey() { «React.useId»(); if (!React.useId) return; }`,
    `import { «useId» } from "react"; typeof useId === "function" && useId();`,
  ],
  {
    ...tsx,
    files: {
      "version.ts": `import { version } from "react"; export const isModern = () => !version.startsWith("17");`,
    },
  },
);

testSamples(
  "React 16.0",
  on("16.0"),
  [
    `«<>»a</>;`,
    [`<a «onPointerDownCapture»={() => {}} onClick={() => {}} />;`, "`onPointerDownCapture` needs React 16.4"],
    `React.createElement("a", { «onAuxClick»: () => {} });`,
    `declare const Box: React.FC<{ onPointerDown(): void }>; <Box onPointerDown={() => {}} />;`,
    `class A extends React.PureComponent { static «getDerivedStateFromProps» = () => null; «UNSAFE_componentWillMount»() {} }`,
    `class Base extends React.Component {} class A extends Base { «getSnapshotBeforeUpdate»() { return null; } }`,
    `class A extends React.Component {} «A.contextType» = undefined;`,
    `class A extends React.Component { contextType = 1; } class B { static contextType = 1; }`,
  ],
  tsx,
);

testSamples(
  "rendering undefined",
  on("17"),
  [
    `function A({ on }: { on: boolean }) { if (!on) «return;» return <a />; }`,
    `const A = ({ on }: { on: boolean }) => (on ? <a /> : «undefined»);`,
    `function «A»({ on }: { on: boolean }) { if (on) return <a />; }`,
    `class A extends React.Component { render() { return «undefined»; } }`,
    `function A() { React.useEffect(() => { return; }); return <a title={undefined} />; }`,
    `function A({ on }: { on: boolean }) { if (on) return <a />; if (!on) return null; }`,
    `function renderRow(on: boolean) { if (!on) return; return <a />; }`,
    `function Register(on: boolean) { if (!on) return; return () => <a />; }`,
    `React.useRef(0); «React.startTransition»(async () => {}); «React.useDeferredValue»(1, 0);`,
  ],
  tsx,
);

testSamples(
  "what React 19 added",
  on("^18.2 || ^19"),
  [
    `«React.act»(() => {});`,
    `const Theme = React.createContext(0); <«Theme» value={1}><Theme.Provider value={2} /></Theme>;`,
    `function A({ Given }: { Given: React.Context<number> }) { return <«Given» value={1} />; }`,
    `const { Provider } = React.createContext(0); <Provider value={1} />;`,
    `function A({ «ref» }: React.ComponentProps<"a">) { return <a ref={ref} />; } <A ref={React.createRef()} />;`,
    `const A = React.memo((props: React.ComponentProps<"a">) => <a ref={«props.ref»} />);`,
    `function A(props: React.ComponentProps<"a">) { const { «ref»: own } = props; return <a ref={own} />; }`,
    `const A = (props: React.ComponentProps<"a">) => <a {...props} />; <A «ref»={React.createRef()} />;`,
    `const A = React.memo(React.forwardRef<HTMLAnchorElement>((_, ref) => <a ref={ref} />)); <A ref={React.createRef()} />;`,
    `class A extends React.Component {} <A ref={React.createRef()} />;`,
    `const renderLink = ({ ref }: React.ComponentProps<"a">) => <a ref={ref} />;`,
    `declare function save(): void; <form «action»={save}><button «formAction»={async () => {}} /></form>;`,
    `const A = (props: React.ComponentProps<"form">) => <form action={props.action}><button formAction="/a" /></form>;`,
    `declare const open: boolean; <a «inert» />; <a «inert»={!open} />; <a «inert»={open ? true : undefined} />;`,
    `declare const open: boolean; <a inert={false} />; <a inert={(open ? undefined : "") as unknown as boolean} />;`,
    `<a «ref»={(node) => { node?.focus(); return () => node?.blur(); }} />; <a ref={(node) => { node?.focus(); }} />;`,
    `function A() { const watch = React.useCallback(() => () => {}, []); return <a «ref»={watch} />; }`,
    `const [, start] = React.useTransition(); start(«async» () => {}); start(() => {});`,
    `async function save() {} React.startTransition(«save»);`,
    `React.useDeferredValue(1, «0»); React.useDeferredValue(1);`,
    `const isNew = React.version.startsWith("19"); isNew ? <a inert /> : <a />;`,
    `import { renderToReadableStream } from "react-dom/server";`,
    `import { «renderToReadableStream» } from "react-dom/server.node";`,
    `import { «prerender» } from "react-dom/static";`,
  ],
  tsx,
);

const removals = [
  `import { «render», createPortal } from "react-dom"; render();`,
  `import { «createRoot» } from "react-dom"; createRoot();`,
  `import { act, «Simulate» } from "react-dom/test-utils"; Simulate.click();`,
  `var ReactDOM = require("react-dom"); «ReactDOM.hydrate»();`,
  `const { «renderToNodeStream» } = require("react-dom/server");`,
  `function A() { return <a />; } «A.defaultProps» = {}; «A.propTypes» = {};`,
  `const A = React.forwardRef(() => null); «A.defaultProps» = {};`,
  `class A extends React.Component { static defaultProps = {}; } A.defaultProps = {};`,
  `class A extends React.Component { static «contextTypes» = {}; «getChildContext»() {} render() { return <a ref=«"link"» />; } }`,
  `const Schema = {}; Schema.propTypes = {}; function Options() {} Options.defaultProps = {};`,
];
testSamples("removals", on("19"), removals, { header, extension: "jsx" });
testSamples("removals, without types", on("19"), removals, { header, extension: "jsx", typed: false });
testSamples(
  "before the removals",
  on("18.3.1"),
  removals.map((code) => code.replaceAll(/[«»]/g, "")),
  { header, extension: "jsx" },
);
testSamples("propTypes, while a version checks them", on("18 || 19"), [`const A = () => <a />; A.propTypes = {};`], {
  header,
  extension: "jsx",
});

testSamples(
  "other renderers",
  on("^17 || ^19"),
  [
    `import { useId } from "preact/hooks"; const A = ({ ref }) => <a inert ref="a" />;`,
    `/** @jsxImportSource solid-js */ <a inert />;`,
    `/** @jsx h */ <a inert />;`,
    `/** @jsxImportSource @emotion/react */ <a «inert» />;`,
    `<a «inert» />;`,
  ],
  { extension: "jsx" },
);

testSamples(
  "half-typed code",
  on("16.0"),
  [
    `class A extends B { static contextType = 1 } class B extends A {} const a = b, b = a; if (a) <a.b value={a} ref={b} />;`,
  ],
  { extension: "tsx", compiles: false },
);

testSamples("the JSX runtime", on("16.8"), [`import { jsx } from "react/jsx-runtime"; jsx("a", {});`]);
