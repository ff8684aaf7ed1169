// What the native compiler answers with, as far as we read it.
import type * as TS from "typescript";
import { ts } from "../compiler.ts";

export interface SymbolData {
  /** It is sent back as it came. */
  readonly reference: { readonly id: number };
  readonly name: TS.__String;
  readonly flags: number;
  readonly declarations?: readonly string[];
  readonly valueDeclaration?: string;
}

export interface TypeData {
  readonly id: number;
  readonly flags: number;
  readonly objectFlags?: number;
  readonly intrinsicName?: string;
  readonly value?: string | number | boolean | null;
  readonly texts?: readonly string[];
  readonly target?: number;
  readonly typeParameters?: readonly number[];
  readonly elementFlags?: readonly number[];
  readonly fixedLength?: number;
  readonly symbol?: { readonly id: number };
  readonly aliasSymbol?: { readonly id: number };
  readonly aliasTypeArguments?: readonly number[];
}

export interface SignatureData {
  readonly id: number;
  readonly declaration?: string;
  readonly parameters?: readonly unknown[];
  readonly typeParameters?: readonly number[];
}

export interface IndexInfoData {
  readonly keyType: TypeData;
  readonly valueType: TypeData;
}

export interface SnapshotData {
  readonly snapshot: number;
  readonly projects: readonly { readonly handle: number }[];
}

/** The flags of a type, from the lowest bit up. TypeScript 5 has them in another order. */
const TYPE_FLAGS = [
  "Any",
  "Unknown",
  "Undefined",
  "Null",
  "Void",
  "String",
  "Number",
  "BigInt",
  "Boolean",
  "ESSymbol",
  "StringLiteral",
  "NumberLiteral",
  "BigIntLiteral",
  "BooleanLiteral",
  "UniqueESSymbol",
  "EnumLiteral",
  "Enum",
  "NonPrimitive",
  "Never",
  "TypeParameter",
  "Object",
  "Index",
  "TemplateLiteral",
  "StringMapping",
  "Substitution",
  "IndexedAccess",
  "Conditional",
  "Union",
  "Intersection",
] as const satisfies (keyof typeof TS.TypeFlags)[];

export function typeFlagsOf({ flags }: TypeData): number {
  return TYPE_FLAGS.reduce<number>((all, name, bit) => (flags & (1 << bit) ? all | ts.TypeFlags[name] : all), 0);
}
