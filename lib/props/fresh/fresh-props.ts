import type * as TS from "typescript";
import type { Attribute, Element, Host } from "../../markup/element.ts";
import { attributesOfObject } from "../../markup/native.ts";
import { packageExportOf, pragmaOf, rendererExportOf } from "../../markup/packages.ts";
import { sinkOf } from "../../markup/sinks/known.ts";
import { definitionOf } from "../../types/checker/definition.ts";
import { GLOBAL } from "../../types/checker/libraries.ts";
import { declarationOf } from "../../types/checker/symbols.ts";
import { referencesTo } from "../../types/checker/references.ts";
import { ts } from "../../types/compiler.ts";
import type { Semantics } from "../../types/semantics.ts";
import { wrapped } from "../../types/syntax/calls.ts";
import { extendedBy, ownMember } from "../../types/syntax/classes.ts";
import { branchesOf, isLogical } from "../../types/syntax/expressions.ts";
import { isConst, isWrapper, memberOf, nameOf, unwrap } from "../../types/syntax/nodes.ts";
import { contains, writerOf } from "../../types/syntax/scopes.ts";
import { referenceOf } from "../passed/references.ts";
import { componentAt } from "../taken/receiver.ts";

type FreshKind = "object" | "array" | "function" | "element";

interface FreshProp {
  readonly attribute: Attribute;
  readonly kind: FreshKind;
}

const MAX_HOPS = 16;
const ARRAY_METHODS = /^(?:map|filter|flat|flatMap|split|toSorted|toReversed|toSpliced)$/;
const ARRAY_OR_STRING_METHODS = /^(?:slice|concat|with)$/;
const MAKERS = new Map<string, FreshKind>([
  ...["Object.keys", "Object.values", "Object.entries", "Array.from", "Array.of"].map(
    (name) => [name, "array"] as const,
  ),
  ...["Object.fromEntries", "Object.create", "structuredClone"].map((name) => [name, "object"] as const),
]);

/** The attributes that defeat the comparison of a memoised component, as their values are new on each render. */
export function freshPropsOf(element: Element, host: Host): FreshProp[] {
  if (element.tag.kind !== "component") return [];
  const { semantics } = host;
  const render = renderAround(semantics.checker, host.site);
  if (!render || !comparesShallowly(element, host)) return [];
  return element.attributes
    .flatMap((each) => {
      if (each.kind === "attribute") return each;
      const object = each.value.kind === "code" && unwrap(each.value.node);
      return object && ts.isObjectLiteralExpression(object) ? attributesOfObject(object) : [];
    })
    .flatMap((attribute) => {
      if (attribute.kind === "spread" || attribute.name === "key" || attribute.name === "ref") return [];
      const node = referenceOf(host, attribute.value)?.node;
      const kind = node && freshKindOf(semantics, render, node, 0);
      return kind ? { attribute, kind } : [];
    });
}

function comparesShallowly(element: Element, host: Host): boolean {
  const { checker } = host.semantics;
  const component = componentAt(element, host);
  if (component?.isMemo) return true;
  let node = component?.holders.find(ts.isClassLike) as TS.Node | undefined;
  for (let hops = 0; node && ts.isClassLike(node) && hops < MAX_HOPS; hops++) {
    const base = extendedBy(node)?.expression;
    if (!base || ownMember(node, "shouldComponentUpdate")) return false;
    if (rendererExportOf(checker, base)?.name === "PureComponent") return true;
    node = definitionOf(checker, base);
  }
  return false;
}

/** The component, hook or `render` method that runs `site` each time it runs. */
function renderAround(checker: TS.TypeChecker, site: TS.Node): TS.Node | undefined {
  for (
    let node = ts.findAncestor(site, ts.isFunctionLike);
    node;
    node = ts.findAncestor(node.parent, ts.isFunctionLike)
  ) {
    const holder = wrapped(node).parent;
    const name = nameOf(node.name ?? (holder as TS.NamedDeclaration).name) ?? "";
    if (!ts.isCallExpression(holder)) {
      const isDefaultExport = ts.isExportAssignment(holder) || (ts.isFunctionDeclaration(node) && !node.name);
      const isHelper = /^render[A-Z]/.test(name) && !ts.isClassLike(holder) && !ts.isPropertyDeclaration(holder);
      if (isHelper) continue;
      return isDefaultExport || /^(?:[A-Z]|use[A-Z]|render(?:[A-Z]|$))/.test(name) ? node : undefined;
    }
    const wrapper = rendererExportOf(checker, holder.expression)?.name;
    if (wrapper === "memo" || wrapper === "forwardRef" || /^[A-Z]/.test(name)) return node;
    if (!/^(?:map|flatMap|forEach|from)$/.test(memberOf(holder.expression)?.name ?? "")) return undefined;
  }
  return undefined;
}

function freshKindOf(semantics: Semantics, render: TS.Node, start: TS.Node, hops: number): FreshKind | undefined {
  const node = isWrapper(start) ? unwrap(start) : start;
  const isInRender = node.getSourceFile() === render.getSourceFile() && node !== render && contains(render, node);
  if (hops > MAX_HOPS || !isInRender) return undefined;
  const follow = (next: TS.Node | undefined): FreshKind | undefined =>
    next && freshKindOf(semantics, render, next, hops + 1);
  if (ts.isObjectLiteralExpression(node) || ts.isNewExpression(node) || ts.isRegularExpressionLiteral(node))
    return "object";
  if (ts.isArrayLiteralExpression(node)) return "array";
  if (ts.isFunctionLike(node) || ts.isClassLike(node)) return "function";
  if (ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node) || ts.isJsxFragment(node)) return "element";
  if (ts.isTaggedTemplateExpression(node)) {
    // htm keeps the elements of a template that has no holes.
    return ts.isTemplateExpression(node.template) && sinkOf(semantics, node.tag, []) ? "element" : undefined;
  }
  if (ts.isConditionalExpression(node) || isLogical(node)) return branchesOf(node).map(follow).find(Boolean);
  if (ts.isIdentifier(node)) return follow(declarationOf(semantics.checker, node));
  if (ts.isVariableDeclaration(node) && ts.isIdentifier(node.name)) {
    const isFixed = isConst(node) || !referencesTo(semantics.checker, node.name).some(writerOf);
    return isFixed ? follow(node.initializer) : undefined;
  }
  if (ts.isBindingElement(node)) {
    if (!node.dotDotDotToken) return follow(node.initializer);
    return ts.isArrayBindingPattern(node.parent) ? "array" : "object";
  }
  return ts.isCallExpression(node) ? freshKindOfCall(semantics.checker, node, follow) : undefined;
}

function freshKindOfCall(
  checker: TS.TypeChecker,
  call: TS.CallExpression,
  follow: (node: TS.Node | undefined) => FreshKind | undefined,
): FreshKind | undefined {
  const callee = packageExportOf(checker, call.expression);
  if (callee?.module === GLOBAL)
    return callee.name === "Object.assign" ? follow(call.arguments[0]) : MAKERS.get(callee.name);
  if (pragmaOf(checker, call.expression)) return "element";
  const member = memberOf(call.expression);
  if (!member) return undefined;
  if (member.name === "bind") return "function";
  if (/^(?:sort|reverse|fill)$/.test(member.name)) return follow(member.object);
  if (!ARRAY_METHODS.test(member.name) && !ARRAY_OR_STRING_METHODS.test(member.name)) return undefined;
  const type = checker.getTypeAtLocation(call).getNonNullableType();
  const isArray = type.flags & ts.TypeFlags.Any ? ARRAY_METHODS.test(member.name) : checker.isArrayLikeType(type);
  return isArray ? "array" : undefined;
}
