import type { Edit, Range } from "../../edits/text.ts";

export type FaultKind =
  | "bracedSpread"
  | "bracedValue"
  | "brokenQuote"
  | "componentAsText"
  | "controlTagHead"
  | "doctype"
  | "duplicateAttribute"
  | "extraClosingTag"
  | "holeInClosingTag"
  | "holeInName"
  | "htmlComment"
  | "invalidEscape"
  | "invalidExpression"
  | "joinedProp"
  | "jsxInText"
  | "loneAngle"
  | "misplacedComment"
  | "misplacedControlTag"
  | "mismatchedClosingTag"
  | "missingSlash"
  | "missingSpace"
  | "missingValue"
  | "shortFragment"
  | "spacedEquals"
  | "strayHole"
  | "stringAsTag"
  | "tooDeep"
  | "tooLarge"
  | "unclosedBrace"
  | "unclosedComment"
  | "unclosedTag"
  | "unexpectedCharacter"
  | "unfinishedTag"
  | "unquotedValue"
  | "voidTag";

/** Something that the dialect's own parser rejects or misreads. */
export interface Fault {
  readonly kind: FaultKind;
  readonly range: Range;
  readonly data?: Readonly<Record<string, string>> | undefined;
  /** The repair, where there is only one. */
  readonly fix?: readonly Edit[] | undefined;
}

export const MAX_LENGTH = 1024 * 1024;
export const MAX_DEPTH = 500;
