import type * as TS from "typescript";
import type { Host, Value } from "../../markup/element.ts";
import { cachedBy, remember } from "../../types/cache.ts";
import { valueDeclarationOf } from "../../types/checker/definition.ts";
import { ts } from "../../types/compiler.ts";
import { walk } from "../../types/syntax/nodes.ts";
import { membersOf } from "../components/prop-types.ts";
import { isRead } from "../components/usage.ts";

/** What a value refers to in the program. */
export interface Reference {
  /** The expression, or for a name in a string its declaration. */
  readonly node: TS.Node | undefined;
  readonly type: () => TS.Type;
  /** Control flow that the compiler does not see may have narrowed the type. */
  readonly mayBeNarrowed?: boolean;
}

export function referenceOf(host: Host, value: Value, role: "component" | "value" = "value"): Reference | undefined {
  const { checker } = host.semantics;
  if (value.kind === "code") return referenceTo(checker, value.node);
  if (value.kind !== "name") return undefined;
  const [root = "", ...members] = value.path;
  if (host.controlNames?.bound.has(root)) return undefined;
  const provider = role === "component" ? "components" : "bindings";
  let found = host.dialect?.names === "props" ? lookUpInProp(host, provider, root) : lookUpInScope(host, root);
  for (const name of members) {
    const symbol = found && checker.getApparentType(found.type().getNonNullableType()).getProperty(name);
    found = symbol && { ...found, ...referenceToSymbol(checker, symbol) };
  }
  return found;
}

/** The identifiers that read a variable, by name, in one file or function. */
export const readsIn = cachedBy((root: TS.Node): ReadonlyMap<string, readonly TS.Identifier[]> => {
  const reads = new Map<string, TS.Identifier[]>();
  walk(root, (node) => {
    if (ts.isIdentifier(node) && isRead(node)) remember(reads, node.text, () => []).push(node);
    return true;
  });
  return reads;
});

export function referenceTo(checker: TS.TypeChecker, node: TS.Node): Reference {
  return { node, type: () => checker.getTypeAtLocation(node) };
}

function referenceToSymbol(checker: TS.TypeChecker, symbol: TS.Symbol): Reference {
  return { node: valueDeclarationOf(checker, symbol), type: () => checker.getTypeOfSymbol(symbol) };
}

function lookUpInScope({ semantics: { checker }, site, controlNames }: Host, name: string): Reference | undefined {
  if (name === "this") {
    const member = ts.findAncestor(
      site,
      (node) => ts.isClassElement(node) || (ts.isFunctionLike(node) && !ts.isArrowFunction(node)),
    );
    if (!member || !ts.isClassDeclaration(member.parent)) return undefined;
    const { parent: owner } = member;
    return { node: undefined, type: () => checker.getTypeAtLocation(owner), mayBeNarrowed: true };
  }
  const symbol = checker.resolveName(name, site, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, name !== "undefined");
  if (!symbol) return undefined;
  const reference = referenceToSymbol(checker, symbol);
  const { node } = reference;
  const isAssigned = node && ts.isVariableDeclaration(node) && node.type && node.initializer;
  const isTested = readsIn(ts.findAncestor(node ?? site, ts.isFunctionLike) ?? site.getSourceFile()).has(name);
  return { ...reference, mayBeNarrowed: !!isAssigned || isTested || controlNames?.tested.has(name) === true };
}

/** react-jsx-parser finds its names in two of its own props. */
function lookUpInProp({ semantics: { checker }, site }: Host, prop: string, name: string): Reference | undefined {
  if (!ts.isJsxAttribute(site)) return undefined;
  const given = site.parent.properties.filter(ts.isJsxAttribute).find((each) => each.name.getText() === prop);
  const object = given?.initializer && ts.isJsxExpression(given.initializer) ? given.initializer.expression : undefined;
  if (!object) return undefined;
  const member = membersOf(checker, object)?.get(name);
  if (member) return referenceTo(checker, ts.isShorthandPropertyAssignment(member) ? member.name : member);
  const symbol = checker.getTypeAtLocation(object).getProperty(name);
  return symbol && referenceToSymbol(checker, symbol);
}
