import rule from "../../rules/typed-components.ts";
import { at, testRule } from "../support/rule-tester.ts";
import { testSamples } from "../support/samples.ts";

const rules = { "typed-components": true };
const header = `import React, { Component, type FC, forwardRef, memo } from "react";`;

const code = `${header}
class A extends Component<any, any> {}
class B extends Component { state = { open: false }; }`;
testRule(
  rule,
  {
    valid: [{ code: `export const A = (props) => <a {...props} />;`, filename: "file.jsx" }],
    invalid: [
      {
        code,
        errors: [
          { messageId: "anyProps", ...at(code, "any") },
          { messageId: "anyState", ...at(code, "any", 2) },
          { messageId: "undeclaredState", ...at(code, "state") },
        ],
      },
    ],
  },
  { filename: "file.tsx" },
);

const samples = [
  [`function A(props: «any») { return <a />; }`, "props are `any`"],
  `const A = («{ title }») => <a title={title} />;`,
  `export default function («props») { return <a />; }`,
  `type Props = any; const A = (props: «Props») => <a />;`,
  `const A: FC<«any»> = (props) => null; const B: React.FunctionComponent<«any»> = () => null;`,
  `memo((props: «any») => null); forwardRef<HTMLElement, «any»>((props, ref) => null);`,
  [`function A() { const [a] = React.useState<«any»>(); return a; }`, "state is `any`"],
  `const A: FC<{ data: any }> = (props) => <a />; forwardRef<any, { a: 1 }>((props, ref) => null);`,
  `import type { Props } from "./missing"; const A = (props: Props) => <a />; class B extends Component<Props, Props> {}`,
  `const renderRow = (row: any) => <a />; function Parse(text: any) { return text; } const GET = (request: any) => <a />;`,
  `function A<P>(props: P) { return <a />; } function B(props: unknown) { return <a />; } const C = () => <a />;`,
  `class Base<P, S = any> extends Component<P, S> {} class A extends «Base<{}>» {} class B extends Base<«any», {}> {}`,
  `class Base extends Component<«any»> {} class A extends Base {}`,
  [
    `class A extends Component<{}> { open = () => «this.setState»({ a: 1 }); render() { return this.state.a; } }`,
    "no state type",
  ],
  `class A extends Component<{}, {}> { constructor(props: {}) { super(props); «this.state» = { a: 1 }; } }`,
  `class Base<P, S = {}> extends Component<P, S> {} class A extends Base<{}> { «state» = { a: 1 }; }`,
  `class Base<P> extends Component<P, { a: 1 }> {} class A extends Base<{}> { open() { this.setState({ a: 1 }); } }`,
  `class A<S> extends Component<{}, S> { read() { return this.state; } }`,
  `class A extends Component { state: { a: number } = { a: 1 }; }`,
  `class A extends Component { static state = 1; make() { return { state: 1, read() { return this.state; } }; } }`,
  `class Machine<T> { state = 1; } class A extends Machine<any> { read() { return this.state; } }`,
];
const options = { header, extension: "tsx", compiles: false };
testSamples("with types", rules, samples, options);
testSamples("without types", rules, samples, { ...options, typed: false });

testSamples(
  "declared results",
  rules,
  [
    `const Pass = (props: «any»): ReactNode => props.children;`,
    `const pass = (props: any): ReactNode => props.children, Count = (list: any): number => list.length;`,
  ],
  { header: `import type { ReactNode } from "react";`, extension: "tsx" },
);
