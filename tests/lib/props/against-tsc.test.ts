import fc from "fast-check";
import path from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { samples } from "../../support/jsx-strings.ts";
import { lint } from "../../support/lint.ts";
import { createProgram, projectRoot } from "../../support/program.ts";

const PRELUDE = `import { Component, type FC, type ReactElement, type ReactNode, forwardRef, memo } from "react"; import { html } from "htm/react"; enum Size { Small, Large } declare const ok: boolean, text: string, n: number, maybe: string | undefined, names: string[];`;

/** Each type, with values that fit it or nearly do. A value in quotes is written as text, "" as a bare attribute. */
const TYPES = Object.entries({
  string: ['"a"', "text", "maybe", "`a${n}`", 'maybe ?? "a"'],
  number: ["1", "n", '"1"', "ok ? 1 : 2", "names.length"],
  boolean: ["", "ok", "false", '"true"', "n > 0"],
  '"info" | "warning"': ['"info"', '"warn"', 'ok ? "info" : "warning"', "text", 'ok && "info"'],
  "1 | 2": ["1", "3", "n", "ok ? 1 : 2"],
  Size: ["Size.Small", '"Small"', "Size.Large"],
  "`${number}px`": ['"5px"', '"5em"', "`${n}px`", "text"],
  "string | null": ["null", '"a"', "undefined"],
  "string[]": ["names", '["a"]', "[]", "[1]", "[...names, text]"],
  "[number, number]": ["[0, 1]", "[0]", "[0, 1, 2]", '[0, "a"]'],
  '("a" | "b")[]': ['["a", "b"]', '["c"]', "names"],
  '{ side: "left" | "right"; gap?: number }': [
    '{ side: "left" }',
    '{ side: "top" }',
    "{}",
    '{ side: "left", gap: n }',
    '{ side: "left", more: 1 }',
  ],
  "Record<string, number>": ["{ a: 1 }", '{ a: "b" }', "{}"],
  "() => void": ["() => {}", "() => 1", "(a: number) => a", "text"],
  '(value: number) => "high" | "low"': [
    '() => "high"',
    '() => "mid"',
    '(value: string) => "low"',
    '(value: number) => (value ? "high" : "low")',
  ],
  ReactNode: ['"a"', "n", "null", "names", "{ a: 1 }", "() => 1"],
});
const ALL_VALUES = TYPES.flatMap(([, values]) => values);

const FORMS = [
  (name, props) => `declare function ${name}(props: ${props}): null;`,
  (name, props) => `const ${name}: FC<${props}> = () => null;`,
  (name, props) => `const ${name} = memo((props: ${props}) => null);`,
  (name, props) => `const ${name} = forwardRef<HTMLElement, ${props}>(() => null);`,
  (name, props) => `class ${name} extends Component<${props}> { render() { return null; } }`,
  (name, props) =>
    `declare class ${name} extends Component<${props}> { static defaultProps: Partial<{}> & { alpha: never }; }`,
  (name, props) => `declare function ${name}<T>(props: ${props} & { item?: T }): null;`,
  (name, props) =>
    `declare function ${name}(props: { legacy: symbol }): null; declare function ${name}(props: ${props}): null;`,
];

const prop = (name) =>
  fc.constantFrom(...TYPES).chain(([type, values]) =>
    fc.record({
      name: fc.constant(name),
      type: fc.constant(type),
      isOptional: fc.boolean(),
      value: fc.oneof(
        { weight: 6, arbitrary: fc.constant(values[0]) },
        { weight: 4, arbitrary: fc.constantFrom(...values) },
        fc.constantFrom(...ALL_VALUES),
      ),
      way: fc.constantFrom("attribute", "attribute", "attribute", "attribute", "spread", "left out"),
    }),
  );

const sample = fc.record({
  form: fc.nat(FORMS.length - 1),
  props: fc.tuple(prop("alpha"), prop("beta"), prop("gamma")),
  extra: fc.constantFrom("", "", "", "", ' delta="a"', " alpah"),
  children: fc.constantFrom(
    undefined,
    undefined,
    "children?: ReactNode",
    "children: ReactNode",
    "children: string",
    "children: () => void",
  ),
  content: fc.constantFrom("", "a", "{text}", "{() => {}}", "<b />", "<b />{n}"),
  kind: fc.constantFrom(undefined, undefined, "own", "other"),
});

/** tsc widens what a callback returns while it tries the first overload, and then rejects the right one. */
const isFairToTsc = ({ form, props }) => form !== FORMS.length - 1 || !props.some(({ type }) => type.includes('=> "'));

function write({ form, props, extra, children, content, kind }, index) {
  const name = `C${index}`;
  const members = [
    ...props.map(({ name, type, isOptional }) => `${name}${isOptional ? "?" : ""}: ${type}`),
    ...(children ? [children] : []),
  ];
  const isUnion = kind !== undefined && form < 3;
  const type = isUnion
    ? `{ kind: "own"; ${members.join("; ")} } | { kind: "other"; children?: ReactNode }`
    : `{ ${members.join("; ")} }`;
  const element = (tag, braces, spread) => {
    const attributes = props.map(({ name, value, way }) => {
      // tsc lets the extra keys of a spread pass, and does not check a literal inside one for extra keys either.
      if (way === "spread" && !(isUnion && kind === "other") && !value.includes("more"))
        return ` ${spread(`{ ${name}: ${value || "true"} }`)}`;
      return way === "left out"
        ? ""
        : value === ""
          ? ` ${name}`
          : ` ${name}=${value.startsWith('"') ? value : braces(value)}`;
    });
    const inside =
      children && !(isUnion && kind === "other") ? content.replace(/\{(.*)\}/, (_, code) => braces(code)) : "";
    return `<${tag}${isUnion ? ` kind="${kind}"` : ""}${attributes.join("")}${extra}>${inside}</${tag}>`;
  };
  const declaration = FORMS[form](name, type);
  return {
    tsx: `${declaration} ${element(
      name,
      (code) => `{${code}}`,
      (code) => `{...${code}}`,
    )};`,
    htm: `${declaration} html\`${element(
      `\${${name}}`,
      (code) => `\${${code}}`,
      (code) => `...\${${code}}`,
    )}\`;`,
  };
}

/** tsc names one kind of fault for an element, though it may have more. */
function ruleFor({ start, messageText }, text) {
  const message = ts
    .flattenDiagnosticMessageText(messageText, " ")
    .replace(/Overload \d of \d, '\(props: \{ legacy.*?(?=Overload|$)/, "");
  if (/Property '(alpha|beta|gamma|delta|alpah)' does not exist/.test(message)) return "no-unknown-props";
  const isMissing =
    /Property '(alpha|beta|gamma|children)' is missing|missing the following properties from type .*: (alpha|beta|gamma)/;
  return isMissing.test(message) && text[start - 1] === "<" ? "no-missing-props" : "no-mistyped-props";
}

it("agrees with tsc on unknown, missing and mistyped props", () => {
  const cases = fc.sample(sample.filter(isFairToTsc), samples).map(write);
  const source = (language) => [PRELUDE, ...cases.map((each) => each[language])].join("\n");
  const [byTsc, byRules] = [cases.map(() => new Set()), cases.map(() => new Set())];

  const program = createProgram({ "file.tsx": source("tsx") });
  const file = program.getSourceFile(path.join(projectRoot, "file.tsx"));
  expect(program.getSyntacticDiagnostics(file)).toEqual([]);
  for (const error of program.getSemanticDiagnostics(file)) {
    byTsc[file.getLineAndCharacterOfPosition(error.start).line - 1].add(ruleFor(error, file.text));
  }
  const rules = {
    "no-unknown-props": true,
    "no-missing-props": true,
    "no-mistyped-props": true,
    "valid-jsx-string": true,
  };
  for (const { line, ruleId } of lint(source("htm"), rules)) byRules[line - 2].add(ruleId.replace("watertight/", ""));

  const disagreements = cases
    .map(({ tsx }, index) => ({ tsx, tsc: [...byTsc[index]], rules: [...byRules[index]] }))
    .filter(({ tsc, rules }) => (tsc.length === 0 ? rules.length > 0 : !tsc.every((rule) => rules.includes(rule))));
  expect(disagreements.slice(0, 8)).toEqual([]);
  const outcomes = new Set(byTsc.map((found) => [...found].at(0) ?? "clean"));
  expect(outcomes).toEqual(new Set(["clean", "no-unknown-props", "no-missing-props", "no-mistyped-props"]));
});
