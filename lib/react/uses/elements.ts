import type * as TS from "typescript";
import { functionOf } from "../../types/checker/definition.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { isStyled } from "../../types/checker/styled.ts";
import { returnsOf, sourceOf } from "../../types/checker/trace.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { calleeName } from "../../types/syntax/calls.ts";
import { branchesOf, valueOfProperty } from "../../types/syntax/expressions.ts";
import { nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { isAssignment } from "../../types/syntax/scopes.ts";
import { functionComponentOf, reactCallOf } from "../components.ts";
import { EVENTS, SYNTAX } from "../features.ts";
import { rendersWithReact } from "../renderer.ts";
import { refPropOf } from "./function-components.ts";
import type { Search } from "./use.ts";

interface Prop {
  readonly key: TS.Node;
  /** Undefined for a bare attribute. */
  readonly value: TS.Expression | undefined;
}

/** Finds tags and attributes, in JSX and in calls of `createElement`. */
export function findInElement(search: Search, node: TS.Node): void {
  if (ts.isJsxOpeningFragment(node)) {
    const feature = SYNTAX.fragment;
    if (search.isLacking(feature) && rendersWithReact(search.semantics)) search.found({ node, feature });
  } else if (ts.isJsxOpeningLikeElement(node)) {
    const { tagName } = node;
    if (ts.isJsxNamespacedName(tagName) || !rendersWithReact(search.semantics)) return;
    const isHost = ts.isIdentifier(tagName) && /^[a-z]/.test(tagName.text);
    const props = node.attributes.properties.filter(ts.isJsxAttribute).map(({ name, initializer }) => ({
      key: name,
      value: initializer && ts.isJsxExpression(initializer) ? initializer.expression : initializer,
    }));
    for (const prop of props) findInProp(search, isHost ? tagName.text : tagName, prop);
  } else if (ts.isCallExpression(node) && calleeName(node) === "createElement" && reactCallOf(search.checker, node)) {
    const [tag, props] = node.arguments;
    if (!tag || !props || !ts.isObjectLiteralExpression(props)) return;
    for (const prop of props.properties.flatMap(propOf))
      findInProp(search, ts.isStringLiteralLike(tag) ? tag.text : tag, prop);
  }
}

function propOf(property: TS.ObjectLiteralElementLike): Prop[] {
  const value = valueOfProperty(property);
  return value && property.name ? [{ key: property.name, value }] : [];
}

/** `tag` is the name of a host element, or the expression that gives a component. */
function findInProp(search: Search, tag: string | TS.Expression, { key, value }: Prop): void {
  const { checker, isLacking, found } = search;
  const { contextAsProvider, functionAction, booleanInert } = SYNTAX;
  const name = nameOf(key) ?? "";
  if (name === "ref") {
    if (value) findInRef(search, tag, key, value);
  } else if (typeof tag !== "string") {
    if (name === "value" && isLacking(contextAsProvider) && isContext(checker, tag))
      found({ node: tag, feature: contextAsProvider });
  } else if (tag === "form" ? name === "action" : name === "formAction") {
    if (value && isLacking(functionAction) && isAlwaysFunction(checker, value))
      found({ node: key, feature: functionAction });
  } else if (name === "inert" && !tag.includes("-")) {
    if (isLacking(booleanInert) && (!value || canBeTrue(checker, value))) found({ node: key, feature: booleanInert });
  } else {
    const feature = EVENTS.get(name) ?? EVENTS.get(name.replace(/Capture$/, ""));
    if (isLacking(feature)) found({ node: key, feature, title: `\`${name}\`` });
  }
}

function findInRef(
  { checker, isLacking, found }: Search,
  tag: string | TS.Expression,
  key: TS.Node,
  value: TS.Expression,
): void {
  const { stringRef, refCleanup, refAsProp } = SYNTAX;
  if (ts.isStringLiteralLike(value) || ts.isTemplateExpression(value)) {
    if (isLacking(stringRef)) found({ node: value, feature: stringRef });
  } else if (typeof tag === "string") {
    if (isLacking(refCleanup) && returnsCleanup(checker, value)) found({ node: key, feature: refCleanup });
  } else if (isLacking(refAsProp)) {
    // A component that reads `ref` is reported there, once for all its elements.
    const component = functionComponentOf(checker, tag);
    if (component && !refPropOf(checker, component)) found({ node: key, feature: refAsProp });
  }
}

function isContext(checker: TS.TypeChecker, tag: TS.Expression): boolean {
  if (ts.isPropertyAccessExpression(tag) && tag.name.text === "Provider") return false;
  const source = sourceOf(checker, tag);
  if (reactCallOf(checker, source) === "createContext") return true;
  if (isStyled(source) || functionOf(checker, source)) return false;
  const symbol = checker.getTypeAtLocation(tag).getSymbol();
  return symbol?.name === "Context" && (symbol.declarations ?? []).some((each) => libraryOf(each) === "react");
}

function returnsCleanup(checker: TS.TypeChecker, ref: TS.Expression): boolean {
  const callback = callbackOf(checker, ref);
  const returned = callback ? returnsOf(callback) : [];
  // `(node) => (this.handler = node)` returns its argument, whatever that is.
  return returned.some(
    (each) => !ts.isReturnStatement(each) && !isAssignment(unwrap(each)) && isAlwaysFunction(checker, each),
  );
}

/** The function behind a value, also through `useCallback`. */
function callbackOf(checker: TS.TypeChecker, value: TS.Expression): TS.FunctionLikeDeclaration | undefined {
  const source = sourceOf(checker, value);
  const inner =
    ts.isCallExpression(source) && reactCallOf(checker, source) === "useCallback" ? source.arguments[0] : source;
  return inner && functionOf(checker, inner);
}

/** A value that may just as well be a string is only passed through, and is its giver's concern. */
function isAlwaysFunction(checker: TS.TypeChecker, value: TS.Expression): boolean {
  return branchesOf(value).some((branch) => {
    if (callbackOf(checker, branch)) return true;
    const type = checker.getNonNullableType(checker.getTypeAtLocation(branch));
    return tsutils.unionConstituents(type).every((member) => member.getCallSignatures().length > 0);
  });
}

function canBeTrue(checker: TS.TypeChecker, value: TS.Expression): boolean {
  // `"" as unknown as boolean` is how React 18 is served with React 19's typings.
  return branchesOf(value).some((branch) => {
    const members = tsutils.unionConstituents(checker.getTypeAtLocation(sourceOf(checker, branch)));
    return members.some(tsutils.isTrueLiteralType) && !members.some(({ flags }) => flags & ts.TypeFlags.StringLike);
  });
}
