import type * as TS from "typescript";
import { cachedPerChecker } from "../../types/cache.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { isJavaScript } from "../types/exactness.ts";
import { hasGenericKeys } from "../types/generics.ts";
import type { Kind } from "../types/kinds.ts";

/** One prop that a receiver takes. With neither `type` nor `kinds`, it takes any value. */
export interface Prop {
  readonly name: string;
  readonly required: boolean;
  readonly type?: () => TS.Type;
  readonly kinds?: ReadonlySet<Kind> | undefined;
  /** The values of `PropTypes.oneOf`. */
  readonly oneOf?: readonly (string | number)[] | undefined;
}

/** One way to call a receiver: an overload, or a member of a union. */
export interface Shape {
  readonly props: ReadonlyMap<string, Prop>;
  /** Whether it takes a name that is not among `props`. */
  readonly takesOther: (name: string) => boolean;
  /** The types of its props may mention type parameters, which each element infers anew. */
  readonly isGeneric?: boolean;
}

/** What a component or a tag accepts. */
export interface Receiver {
  readonly shapes: readonly Shape[];
  /**
   * What tells: types, which `tsc` reads too; a destructured parameter; `propTypes`; or the list of all HTML and SVG
   * attributes, which is not particular to one tag.
   */
  readonly source: "types" | "parameter" | "propTypes" | "standard";
  /** The props that it does without, though they are required: they have a default, or its body tests them. */
  readonly defaults?: { has(name: string): boolean };
  /** The name under which an attribute arrives, where the renderer or the parser translates it. */
  readonly propNameOf?: (attribute: string) => string;
}

export const CLOSED = (): boolean => false;
export const OPEN = (): boolean => true;

export const shapesOfType = cachedPerChecker((checker, type: TS.Type): Shape[] =>
  tsutils
    .unionConstituents(type)
    .filter(({ flags }) => !(flags & (ts.TypeFlags.Null | ts.TypeFlags.VoidLike)))
    .map((member) => ({ props: propsOf(checker, member), takesOther: otherNamesOf(checker, member) })),
);

function propsOf(checker: TS.TypeChecker, type: TS.Type): Map<string, Prop> {
  const props = new Map<string, Prop>();
  for (const symbol of checker.getPropertiesOfType(checker.getApparentType(type))) {
    const required = !(symbol.flags & ts.SymbolFlags.Optional) && !isOptionalInJsDoc(checker, symbol);
    props.set(symbol.name, { name: symbol.name, required, type: () => checker.getTypeOfSymbol(symbol) });
  }
  return props;
}

/** Few who write JSDoc know `[name]`. They say `string | undefined`, `?string`, or "(optional)". */
function isOptionalInJsDoc(checker: TS.TypeChecker, symbol: TS.Symbol): boolean {
  const [declaration] = symbol.declarations ?? [];
  if (!declaration || !(declaration.flags & ts.NodeFlags.JSDoc) || !isJavaScript(declaration)) return false;
  const isTag = ts.isJSDocPropertyLikeTag(declaration);
  if (isTag && /\boptional\b/i.test(ts.getTextOfJSDocComment(declaration.comment) ?? "")) return true;
  // Without `strictNullChecks`, only the text shows it.
  const written = isTag ? declaration.typeExpression?.type : ts.isPropertySignature(declaration) && declaration.type;
  const members = written ? (ts.isUnionTypeNode(written) ? written.types : [written]) : [];
  if (members.some((member) => /^(?:undefined|null|any|unknown|\*)$|^\?/.test(member.getText()))) return true;
  return tsutils.unionConstituents(checker.getTypeOfSymbol(symbol)).some(({ flags }) => flags & ts.TypeFlags.VoidLike);
}

function otherNamesOf(checker: TS.TypeChecker, type: TS.Type): Shape["takesOther"] {
  const parts = tsutils.intersectionConstituents(type).filter(({ flags }) => !(flags & ts.TypeFlags.Unknown));
  if (!parts.every(tsutils.isObjectType) || parts.length === 0 || hasGenericKeys(type)) return OPEN;
  if (hasUnresolvedBase(checker, type, new Set())) return OPEN;
  const keys = checker.getIndexInfosOfType(type).map(({ keyType }) => keyType);
  if (keys.some(({ flags }) => flags & ts.TypeFlags.String)) return OPEN;
  const patterns = keys.filter(tsutils.isTemplateLiteralType);
  return patterns.length === 0 ? CLOSED : (name) => patterns.some((pattern) => matchesPattern(pattern, name));
}

/** Whether a text has the fixed parts of a type such as `on-${string}`, and numbers where it asks for them. */
export function matchesPattern({ texts, types }: TS.TemplateLiteralType, text: string): boolean {
  const gaps = types.map(({ flags }) =>
    flags & ts.TypeFlags.Number ? String.raw`[-+.\d][-+.\w]*?(?<=[\d.])` : "[^]*",
  );
  const source = texts.map((fixed, index) => fixed.replaceAll(/[^\w\s]/g, "\\$&") + (gaps[index] ?? "")).join("");
  return new RegExp(`^${source}$`).test(text);
}

/** An interface that extends something from a missing package has members that we cannot list. */
function hasUnresolvedBase(checker: TS.TypeChecker, type: TS.Type, seen: Set<TS.Type>): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  const isUnresolved = (each: TS.Type): boolean => hasUnresolvedBase(checker, each, seen);
  if (type.isIntersection()) return type.types.some(isUnresolved);
  if (type.aliasTypeArguments?.slice(0, 1).some(isUnresolved)) return true;
  return (type.getSymbol()?.declarations ?? [])
    .flatMap((declaration) => (ts.isInterfaceDeclaration(declaration) ? (declaration.heritageClauses ?? []) : []))
    .flatMap(({ types }) => types.map((base) => checker.getTypeAtLocation(base)))
    .some((base) => tsutils.isTypeFlagSet(base, ts.TypeFlags.Any) || isUnresolved(base));
}
