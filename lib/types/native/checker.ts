import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { sparingly } from "./declared-signature.ts";
import type { Foresight } from "./foresight.ts";
import type { NativeSignature, NativeSymbol, NativeType } from "./objects.ts";
import type { Session } from "./session.ts";

/** The methods of a checker that the rules use, answered by the native compiler. A test holds that none is missing. */
export function checkerOf(session: Session, foresight: Foresight): TS.TypeChecker {
  const intrinsics = new Map<string, NativeType | undefined>();
  const intrinsic = (method: string) => (): NativeType | undefined =>
    remember(intrinsics, method, () => session.type(method));
  const getAnyType = intrinsic("getAnyType");

  const at = <Answer>(ask: (location: { location: string }) => Answer): ((node: TS.Node) => Answer | undefined) =>
    cachedBy((node: TS.Node) => {
      const location = session.handleOf(node);
      return location === undefined ? undefined : ask({ location });
    });
  const symbolAt = (method: string): ((node: TS.Node) => NativeSymbol | undefined) =>
    at((place) => session.symbol(method, place));
  const signatureAt = (method: string): ((node: TS.Node) => NativeSignature | undefined) =>
    at((place) => session.signatures(method, place)[0]);
  const typeAt = (method: string): ((node: TS.Node) => NativeType | undefined) =>
    at((place) => session.type(method, place));
  const typeOrAnyAt = (method: string): ((node: TS.Node) => NativeType | undefined) => {
    const ask = typeAt(method);
    return (node) => ask(node) ?? getAnyType();
  };
  const typeOfSymbol =
    (method: string) =>
    (symbol: NativeSymbol): NativeType | undefined =>
      symbol.once(method, () => session.type(method, { symbol: symbol.data.reference }));
  const related =
    (method: string) =>
    (type: NativeType): NativeType | undefined =>
      type.related(method);
  const test =
    (method: string) =>
    (type: NativeType): unknown =>
      type.once(method, () => session.ask(method, { type: type.data.id }));

  const symbolOfNode = symbolAt("getSymbolAtLocation");
  const declaredType = typeOfSymbol("getDeclaredTypeOfSymbol");
  const resolveName = (
    name: string,
    node: TS.Node | undefined,
    meaning: TS.SymbolFlags,
    excludeGlobals: boolean,
  ): NativeSymbol | undefined =>
    session.symbol("resolveName", { name, meaning, excludeGlobals, location: node && session.handleOf(node) });
  const typeOfCallback = cachedBy(({ parent: tag }: TS.Node): NativeType | undefined => {
    const symbol =
      ts.isJSDocCallbackTag(tag) && tag.name
        ? resolveName(tag.name.text, tag.parent.parent, ts.SymbolFlags.Type, false)
        : undefined;
    return symbol && declaredType(symbol);
  });

  const declared = sparingly({
    signatureOf: signatureAt("getSignatureFromDeclaration"),
    typeOf: typeOrAnyAt("getTypeFromTypeNode"),
  });
  // The compiler crashes on a signature in a JSDoc comment, but knows the type that its `@callback` declares.
  const getSignatureFromDeclaration = (node: TS.SignatureDeclaration): NativeSignature | undefined =>
    node.flags & ts.NodeFlags.JSDoc && !ts.isFunctionTypeNode(node)
      ? typeOfCallback(node)?.getCallSignatures()[0]
      : declared.signatureOf(node);

  const checker = {
    getAnyType,
    getStringType: intrinsic("getStringType"),
    getNumberType: intrinsic("getNumberType"),
    getTrueType: intrinsic("getTrueType"),
    getFalseType: intrinsic("getFalseType"),
    getNullType: intrinsic("getNullType"),
    getUndefinedType: intrinsic("getUndefinedType"),

    getSymbolAtLocation(node: TS.Node) {
      const foreseen = foresight.answersFor(node);
      return foreseen?.has(node) ? foreseen.get(node) : symbolOfNode(node);
    },
    getShorthandAssignmentValueSymbol: symbolAt("getShorthandAssignmentValueSymbol"),
    getExportSpecifierLocalTargetSymbol: symbolAt("getExportSpecifierLocalTargetSymbol"),
    getTypeAtLocation: typeOrAnyAt("getTypeAtLocation"),
    getTypeFromTypeNode: declared.typeOf,
    getContextualType: typeAt("getContextualType"),
    getResolvedSignature: signatureAt("getResolvedSignature"),
    getSignatureFromDeclaration,
    resolveName,

    getTypeOfSymbol: typeOfSymbol("getTypeOfSymbol"),
    getDeclaredTypeOfSymbol: declaredType,
    getTypeOfSymbolAtLocation: ({ data }: NativeSymbol, node: TS.Node) =>
      session.type("getTypeOfSymbolAtLocation", { symbol: data.reference, location: session.handleOf(node) }),
    getAliasedSymbol: (symbol: NativeSymbol) =>
      symbol.once("alias", () => session.symbol("getAliasedSymbol", { symbol: symbol.data.reference })),
    tryGetMemberInModuleExports: (name: string, module: NativeSymbol) =>
      module.once(`.${name}`, () =>
        session.symbol("getMemberInModuleExports", { symbol: module.data.reference, name }),
      ),

    getApparentType: related("getApparentType"),
    getAwaitedType: related("getAwaitedType"),
    getBaseConstraintOfType: related("getBaseConstraintOfType"),
    getBaseTypeOfLiteralType: related("getBaseTypeOfLiteralType"),
    getNonNullableType: (type: NativeType) => type.getNonNullableType(),
    getTypeArguments: (type: NativeType) =>
      type.objectFlags & ts.ObjectFlags.Reference ? type.list("getTypeArguments") : [],
    getPropertiesOfType: (type: NativeType) => type.getProperties(),
    getPropertyOfType: (type: NativeType, name: string) => type.getProperty(name),
    getIndexInfosOfType: (type: NativeType) => type.getIndexInfos(),
    isArrayType: test("isArrayType"),
    isArrayLikeType: test("isArrayLikeType"),
    isTypeAssignableTo: (source: NativeType, { data: { id: target } }: NativeType) =>
      source.once(`to ${target}`, () => session.ask("isTypeAssignableTo", { source: source.data.id, target })),
    typeToString: (type: NativeType, node?: TS.Node, flags?: TS.TypeFormatFlags) =>
      session.ask("typeToString", { type: type.data.id, location: node && session.handleOf(node), flags }),
  } satisfies Partial<Record<keyof TS.TypeChecker, unknown>>;
  // Its objects stand in for the old compiler's, which have many more members.
  return checker as unknown as TS.TypeChecker;
}
