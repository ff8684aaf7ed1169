import type { Edit, Range } from "../../edits/text.ts";

export type FaultKind =
  | "bracedSpread"
  | "bracedValue"
  | "brokenQuote"
  | "childrenOfVoidTag"
  | "componentAsText"
  | "controlTagHead"
  | "doctype"
  | "duplicateAttribute"
  | "extraClosingTag"
  | "holeInClosingTag"
  | "holeInComment"
  | "holeInName"
  | "htmlComment"
  | "invalidEscape"
  | "invalidExpression"
  | "joinedBesideSpread"
  | "joinedProp"
  | "joinedValue"
  | "jsxInText"
  | "leadingText"
  | "loneAngle"
  | "mismatchedClosingTag"
  | "misplacedComment"
  | "misplacedControlTag"
  | "missingSlash"
  | "missingSpace"
  | "missingValue"
  | "nameBesideSpread"
  | "namedDirective"
  | "noFragment"
  | "noTag"
  | "pastedText"
  | "prefixWithoutHole"
  | "selfClosedWithSpread"
  | "shortFragment"
  | "spacedEquals"
  | "strayHole"
  | "stringAsTag"
  | "tooDeep"
  | "tooLarge"
  | "typeSyntax"
  | "unclosedBrace"
  | "unclosedComment"
  | "unclosedTag"
  | "unexpectedCharacter"
  | "unfinishedTag"
  | "unquotedValue"
  | "unsupportedExpression"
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
