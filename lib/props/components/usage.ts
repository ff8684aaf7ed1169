import type * as TS from "typescript";
import { cachedBy } from "../../types/cache.ts";
import { wrapped } from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { memberOf, nameOf, walk } from "../../types/syntax.ts";
import type { Body } from "./definition.ts";

/** What a component's body does with its props. */
export interface Usage {
  /** The props that it reads by name. */
  readonly names: Set<string>;
  /** Those of them that have a default value. */
  readonly defaults: Set<string>;
  /** Its parameter lists them: it is destructured, or there is none. */
  isListed: boolean;
  /** It hands them on as a whole, or as `...rest`, so any prop may be of use. */
  forwards: boolean;
}

/** The methods whose first parameter is the props. Preact passes them to `render` too. */
const TAKES_PROPS =
  /^(?:render|shouldComponentUpdate|componentDidUpdate|(?:UNSAFE_)?componentWill(?:ReceiveProps|Update)|getDerivedStateFromProps|getSnapshotBeforeUpdate)$/;

export const usageOf = cachedBy((body: Body): Usage => {
  const usage: Usage = { names: new Set(), defaults: new Set(), isListed: false, forwards: false };
  const variables = new Set<string>();

  function bind(name: TS.BindingName): void {
    if (ts.isIdentifier(name)) return void variables.add(name.text);
    for (const element of name.elements) {
      if (ts.isOmittedExpression(element)) continue;
      const key = nameOf(element.propertyName ?? element.name);
      if (element.dotDotDotToken) bind(element.name);
      else if (key === undefined) usage.forwards = true;
      else usage.names.add(key);
      if (key !== undefined && element.initializer) usage.defaults.add(key);
    }
  }

  function use(props: TS.Node): void {
    const node = wrapped(props);
    const { parent } = node;
    const member = memberOf(parent);
    if (member?.object === node) usage.names.add(member.name);
    else if (ts.isVariableDeclaration(parent) && parent.initializer === node) bind(parent.name);
    else if (!ts.isCallExpression(parent) || parent.expression.kind !== ts.SyntaxKind.SuperKeyword)
      usage.forwards = true;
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
  // A class with no `render` of its own leaves its props to a base class.
  usage.forwards ||= ts.isClassLike(body) && !takers.some(({ name }) => nameOf(name) === "render");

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
    return !usage.forwards && !ts.isTypeNode(node);
  });
  return usage;
});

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
