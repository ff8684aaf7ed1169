import type * as TS from "typescript";
import type { Range } from "../edits/text.ts";
import type { Semantics } from "../types/semantics.ts";
import type { Dialect } from "./dialects.ts";

export type Value =
  /** Written as text: `size="5"`, or a text child. */
  | { readonly kind: "text"; readonly text: string }
  /** A bare attribute, or a literal in the braces of a string. */
  | { readonly kind: "literal"; readonly value: string | number | boolean | null }
  /** Text and holes, which make a string. */
  | { readonly kind: "joined"; readonly parts: readonly (string | TS.Expression)[] }
  /** An expression that the compiler sees. */
  | { readonly kind: "code"; readonly node: TS.Expression }
  /** A name or member chain in a string, which the compiler does not see. */
  | { readonly kind: "name"; readonly path: readonly string[] }
  | { readonly kind: "element"; readonly element: Element }
  | { readonly kind: "unknown" };

export type Tag =
  | { readonly kind: "intrinsic" | "fragment" | "control"; readonly name: string }
  | { readonly kind: "component"; readonly name: string; readonly value: Value };

export interface Attribute {
  readonly kind: "attribute";
  readonly name: string;
  readonly nameRange: Range;
  readonly range: Range;
  readonly value: Value;
}

export interface Spread {
  readonly kind: "spread";
  readonly range: Range;
  readonly value: Value;
}

export interface Child {
  readonly range: Range;
  readonly value: Value;
}

/** One element, whether it is written as JSX, as a `createElement` call or in a string. */
export interface Element {
  readonly tag: Tag;
  readonly tagRange: Range;
  readonly attributes: (Attribute | Spread)[];
  readonly children: Child[];
  /** The element around it in the same JSX string. */
  parent?: Element | undefined;
  /** A slip in its syntax hides what it passes. */
  damaged?: boolean;
}

export type Renderer = "react" | "preact" | "solid";

/** What surrounds an element: how it is written, and what gives its names a meaning. */
export interface Host {
  readonly semantics: Semantics;
  /** The JSX element, call, template or attribute in the compiler's tree. */
  readonly site: TS.Node;
  readonly renderer?: Renderer | undefined;
  /** Set for a JSX string. */
  readonly dialect?: Dialect;
  /** The names that the string's control tags bind or test. */
  readonly controlNames?: { readonly bound: ReadonlySet<string>; readonly tested: ReadonlySet<string> };
}

export const UNKNOWN: Value = { kind: "unknown" };

export function rangeOf(node: TS.Node): Range {
  return [node.getStart(), node.end];
}
