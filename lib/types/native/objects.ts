// The native compiler's types, symbols and signatures, with the members of the old compiler's that the rules use.
// Each member is asked for when it is first read.
import type * as TS from "typescript";
import { remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import type { IndexInfoData, SignatureData, SymbolData, TypeData } from "./answers.ts";
import type { Session } from "./session.ts";
import type { LazyFile } from "./trees.ts";

const { TypeFlags } = ts;

/** What is known of an object so far, by the request that gave it. */
class Asking {
  protected readonly session: Session;
  #known: Map<string, unknown> | undefined;

  constructor(session: Session) {
    this.session = session;
  }

  protected knows(key: string): boolean {
    return this.#known?.has(key) === true;
  }

  once<Value>(key: string, compute: () => Value): Value {
    // A key always stands for the same question.
    return remember((this.#known ??= new Map<string, unknown>()), key, compute) as Value;
  }
}

export class NativeSymbol extends Asking {
  readonly data: SymbolData;
  readonly flags: number;
  readonly name: string;

  constructor(session: Session, data: SymbolData) {
    super(session);
    this.data = data;
    this.flags = data.flags;
    this.name = ts.unescapeLeadingUnderscores(data.name);
  }

  get declarations(): TS.Node[] | undefined {
    return this.once("declarations", () => this.data.declarations?.map((each) => this.session.nodeOf(each)));
  }

  get files(): LazyFile[] {
    return this.once("files", () => this.data.declarations?.map((each) => this.session.trees.fileOf(each)) ?? []);
  }

  get valueDeclaration(): TS.Node | undefined {
    const handle = this.data.valueDeclaration;
    return handle === undefined ? undefined : this.once("value", () => this.session.nodeOf(handle));
  }

  get exports(): Map<TS.__String, NativeSymbol> {
    return this.#table("getExportsOfSymbol");
  }

  get members(): Map<TS.__String, NativeSymbol> {
    return this.#table("getMembersOfSymbol");
  }

  #table(method: string): Map<TS.__String, NativeSymbol> {
    return this.once(
      method,
      () =>
        new Map(this.session.symbols(method, { symbol: this.data.reference }).map((each) => [each.data.name, each])),
    );
  }
}

export class NativeSignature extends Asking {
  readonly #data: SignatureData;

  constructor(session: Session, data: SignatureData) {
    super(session);
    this.#data = data;
  }

  get declaration(): TS.Node | undefined {
    const handle = this.#data.declaration;
    const node = handle === undefined ? undefined : this.once("declaration", () => this.session.nodeOf(handle));
    // The signature of a `@callback` has another range in each compiler.
    const tag =
      node && node.flags & ts.NodeFlags.JSDoc && !ts.isFunctionLike(node)
        ? ts.findAncestor(node, ts.isJSDocCallbackTag)
        : undefined;
    return tag?.typeExpression ?? node;
  }

  get parameters(): NativeSymbol[] {
    const { id: objectId, parameters } = this.#data;
    return this.once("parameters", () =>
      parameters?.length ? this.session.symbols("getParametersOfSignature", { objectId }) : [],
    );
  }

  get typeParameters(): NativeType[] | undefined {
    const { id: objectId, typeParameters } = this.#data;
    return typeParameters?.length
      ? this.once("types", () => this.session.types("getTypeParametersOfSignature", { objectId }))
      : undefined;
  }

  getReturnType(): NativeType | undefined {
    return this.once("result", () => this.session.type("getReturnTypeOfSignature", { objectId: this.#data.id }));
  }
}

/** These have no members and no signatures, so nobody need be asked. */
const EMPTY = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Never | TypeFlags.VoidLike | TypeFlags.Null;
const PRIMITIVE = TypeFlags.StringLike | TypeFlags.NumberLike | TypeFlags.BigIntLike | TypeFlags.BooleanLike;

export class NativeType extends Asking {
  readonly data: TypeData;
  readonly flags: number;
  readonly objectFlags: number;
  readonly intrinsicName: string | undefined;
  readonly value: unknown;
  readonly texts: readonly string[] | undefined;

  constructor(session: Session, data: TypeData, flags: number) {
    super(session);
    const { value } = data;
    this.data = data;
    this.flags = flags;
    this.objectFlags = data.objectFlags ?? 0;
    this.intrinsicName = typeof value === "boolean" ? String(value) : data.intrinsicName;
    this.texts = data.texts;
    this.value =
      flags & TypeFlags.BigIntLiteral
        ? { negative: String(value).startsWith("-"), base10Value: String(value).replace("-", "") }
        : flags & TypeFlags.NumberLiteral
          ? Number(value)
          : flags & TypeFlags.StringLiteral
            ? (value ?? "")
            : undefined;
  }

  /** A request knows a type by one of two names. */
  get #self(): { type: number; objectId: number } {
    return { type: this.data.id, objectId: this.data.id };
  }

  related(method: string): NativeType | undefined {
    return this.once(method, () => this.session.type(method, this.#self));
  }

  list(method: string): NativeType[] {
    return this.once(method, () => this.session.types(method, this.#self));
  }

  #symbol(method: string, known: { readonly id: number } | undefined): NativeSymbol | undefined {
    return known && (this.session.knownSymbol(known.id) ?? this.session.symbol(method, this.#self));
  }

  get symbol(): NativeSymbol | undefined {
    return this.#symbol("getSymbolOfType", this.data.symbol);
  }

  get aliasSymbol(): NativeSymbol | undefined {
    return this.#symbol("getAliasSymbolOfType", this.data.aliasSymbol);
  }

  get aliasTypeArguments(): NativeType[] | undefined {
    return this.data.aliasTypeArguments?.length ? this.list("getAliasTypeArgumentsOfType") : undefined;
  }

  get types(): NativeType[] {
    return this.list("getTypesOfType");
  }

  get typeParameters(): NativeType[] | undefined {
    return this.data.typeParameters?.length ? this.list("getTypeParametersOfType") : undefined;
  }

  get target(): NativeType | undefined {
    return this.data.target ? this.related("getTargetOfType") : undefined;
  }

  /** What `keyof` is applied to. */
  get type(): NativeType | undefined {
    return this.isIndexType() ? this.target : undefined;
  }

  get fixedLength(): number {
    return this.data.fixedLength ?? 0;
  }

  get minLength(): number {
    return (
      this.data.elementFlags?.filter((each) => each & (ts.ElementFlags.Required | ts.ElementFlags.Variadic)).length ?? 0
    );
  }

  get combinedFlags(): number {
    return this.data.elementFlags?.reduce((all, each) => all | each, 0) ?? 0;
  }

  getSymbol(): NativeSymbol | undefined {
    return this.symbol;
  }

  getProperties(): NativeSymbol[] {
    return this.once("properties", () =>
      this.flags & EMPTY ? [] : this.session.symbols("getPropertiesOfType", this.#self),
    );
  }

  getProperty(name: string): NativeSymbol | undefined {
    if (this.flags & EMPTY) return undefined;
    // Every object and function has some members that are not listed with its own.
    if (this.flags & (TypeFlags.Object | TypeFlags.Intersection) && this.knows("properties") && !(name in Function)) {
      return this.once("by name", () => new Map(this.getProperties().map((each) => [each.name, each]))).get(name);
    }
    return this.once(`.${name}`, () => this.session.symbol("getPropertyOfType", { ...this.#self, name }));
  }

  #signatures(kind: TS.SignatureKind): NativeSignature[] {
    if (this.flags & (EMPTY | PRIMITIVE)) return [];
    return this.once(`signatures ${kind}`, () =>
      this.session.signatures("getSignaturesOfType", { ...this.#self, kind }),
    );
  }

  getCallSignatures(): NativeSignature[] {
    return this.#signatures(ts.SignatureKind.Call);
  }

  getConstructSignatures(): NativeSignature[] {
    return this.#signatures(ts.SignatureKind.Construct);
  }

  getIndexInfos(): { keyType: NativeType; type: NativeType }[] {
    const { session } = this;
    return this.once("indices", () =>
      ((session.ask("getIndexInfosOfType", this.#self) as IndexInfoData[] | undefined) ?? []).map(
        ({ keyType, valueType }) => ({
          keyType: session.typeOf(keyType),
          type: session.typeOf(valueType),
        }),
      ),
    );
  }

  getStringIndexType(): NativeType | undefined {
    return this.getIndexInfos().find(({ keyType }) => keyType.flags & TypeFlags.String)?.type;
  }

  getNumberIndexType(): NativeType | undefined {
    return this.getIndexInfos().find(({ keyType }) => keyType.flags & TypeFlags.Number)?.type;
  }

  getBaseTypes(): NativeType[] | undefined {
    return this.isClassOrInterface() ? this.list("getBaseTypes") : undefined;
  }

  getNonNullableType(): NativeType | undefined {
    return this.flags & (TypeFlags.Object | TypeFlags.Any | PRIMITIVE) ? this : this.related("getNonNullableType");
  }

  isUnion(): boolean {
    return (this.flags & TypeFlags.Union) !== 0;
  }

  isIntersection(): boolean {
    return (this.flags & TypeFlags.Intersection) !== 0;
  }

  isUnionOrIntersection(): boolean {
    return (this.flags & TypeFlags.UnionOrIntersection) !== 0;
  }

  isStringLiteral(): boolean {
    return (this.flags & TypeFlags.StringLiteral) !== 0;
  }

  isNumberLiteral(): boolean {
    return (this.flags & TypeFlags.NumberLiteral) !== 0;
  }

  isLiteral(): boolean {
    return this.value !== undefined;
  }

  isTypeParameter(): boolean {
    return (this.flags & TypeFlags.TypeParameter) !== 0;
  }

  isIndexType(): boolean {
    return (this.flags & TypeFlags.Index) !== 0;
  }

  isClassOrInterface(): boolean {
    return (this.flags & TypeFlags.Object) !== 0 && (this.objectFlags & ts.ObjectFlags.ClassOrInterface) !== 0;
  }
}
