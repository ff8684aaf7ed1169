import type * as TS from "typescript";
import { cachedBy, remember } from "../../types/cache.ts";
import { referencesTo } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import { wrapped } from "../../types/syntax/calls.ts";
import { elementsOf, memberOf, nameOf, walk } from "../../types/syntax/nodes.ts";
import type { Body } from "./definition.ts";

/** What a component's body does with its props. */
export interface Usage {
  /** The props that it reads by name, each with its `props.name` expressions and the patterns that bind it. */
  readonly names: Map<string, TS.Node[]>;
  /** Those of them that have a default value. */
  readonly defaults: Set<string>;
  /** It lists them, by destructuring or by having no parameter. */
  isListed: boolean;
  /** It hands them on as a whole, or as `...rest`, so any prop may be of use. */
  forwards: boolean;
  /** The expressions that do so. */
  readonly forwarded: TS.Node[];
}

/** The methods whose first parameter is the props. Preact passes them to `render` too. */
const TAKES_PROPS =
  /^(?:render|shouldComponentUpdate|componentDidUpdate|(?:UNSAFE_)?componentWill(?:ReceiveProps|Update)|getDerivedStateFromProps|getSnapshotBeforeUpdate)$/;

export const usageOf = cachedBy((body: Body): Usage => {
  const usage: Usage = { names: new Map(), defaults: new Set(), isListed: false, forwards: false, forwarded: [] };
  const variables = new Set<string>();
  const read = (name: string, node: TS.Node): void => void remember(usage.names, name, () => []).push(node);

  function bind(name: TS.BindingName): void {
    if (ts.isIdentifier(name)) return void variables.add(name.text);
    for (const element of elementsOf(name)) {
      const key = nameOf(element.propertyName ?? element.name);
      if (element.dotDotDotToken) bind(element.name);
      else if (key === undefined) usage.forwards = true;
      else read(key, element);
      if (key !== undefined && element.initializer) usage.defaults.add(key);
    }
  }

  function use(props: TS.Node): void {
    const node = wrapped(props);
    const { parent } = node;
    const member = memberOf(parent);
    if (member?.object === node) read(member.name, parent);
    else if (ts.isVariableDeclaration(parent) && parent.initializer === node) {
      bind(parent.name);
      // The methods of a class can be called with its props from anywhere.
      usage.isListed ||= ts.isObjectBindingPattern(parent.name) && !ts.isClassLike(body);
    } else if (!ts.isCallExpression(parent) || parent.expression.kind !== ts.SyntaxKind.SuperKeyword) {
      usage.forwards = true;
      usage.forwarded.push(node);
    }
  }

  const takers = ts.isClassLike(body)
    ? body.members.filter((each) => ts.isConstructorDeclaration(each) || TAKES_PROPS.test(nameOf(each.name) ?? ""))
    : [body];
  for (const taker of takers) {
    const parameter = ts.isFunctionLike(taker)
      ? taker.parameters.find(({ name }) => nameOf(name) !== "this")
      : undefined;
    if (parameter) bind(parameter.name);
    if (parameter?.dotDotDotToken) usage.forwards = true;
    const isRender = taker === body || nameOf(taker.name) === "render";
    if (isRender) usage.isListed = parameter ? ts.isObjectBindingPattern(parameter.name) : taker === body;
  }
  // A class with no `render` of its own leaves its props to a base class, as a constructor function does to its methods.
  usage.forwards ||= ts.isClassLike(body)
    ? !takers.some(({ name }) => nameOf(name) === "render")
    : isConstructorFunction(body);

  if (variables.size === 0 && !/\b(?:this|arguments)\b/.test(body.getText())) return usage;
  walk(body, (node) => {
    if (node.kind === ts.SyntaxKind.ThisKeyword) {
      const { parent } = node;
      if (memberOf(parent)?.name === "props") use(parent);
      else if (ts.isVariableDeclaration(parent) && /\bprops\b/.test(parent.name.getText())) usage.forwards = true;
    } else if (ts.isIdentifier(node) && isRead(node)) {
      if (variables.has(node.text)) use(node);
      else if (node.text === "arguments") usage.forwards = true;
    }
    return !ts.isTypeNode(node);
  });
  return usage;
});

/** A class as older compilers write it: a function with a `prototype`. */
export function isConstructorFunction(node: TS.Node): boolean {
  const name = ts.isFunctionDeclaration(node) ? node.name?.text : undefined;
  return name !== undefined && node.getSourceFile().text.includes(`${name}.prototype`);
}

/** The expressions in a body that have the value of one prop. */
export function readsOf(checker: TS.TypeChecker, body: Body, prop: string): TS.Node[] {
  return (usageOf(body).names.get(prop) ?? []).flatMap((node): TS.Node[] => {
    if (!ts.isBindingElement(node)) return [node];
    return ts.isIdentifier(node.name) ? referencesTo(checker, node.name) : [node];
  });
}

/** Whether a name reads a variable, as opposed to declaring one or naming a member. */
export function isRead(name: TS.Identifier): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) return parent.initializer === name;
  // A node that declares or names nothing has no `name`.
  return (
    ts.isShorthandPropertyAssignment(parent) ||
    ts.isExportSpecifier(parent) ||
    (parent as TS.NamedDeclaration).name !== name
  );
}
