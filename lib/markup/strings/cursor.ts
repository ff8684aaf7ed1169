import type { Edit, Range } from "../../edits/text.ts";
import type { Dialect } from "../dialects.ts";
import type { Child, Element } from "../element.ts";
import type { Container } from "../nested.ts";
import type { Fault, FaultKind } from "./faults.ts";
import { HOLE, type Source } from "./source.ts";

/** A stretch of text in which entities may stand. */
export interface TextRun {
  readonly start: number;
  readonly end: number;
  /** For an attribute: the quote around its value, or "". */
  readonly quote?: string;
  /** The attribute's value has holes too. */
  readonly joined?: boolean;
  owner?: Element | undefined;
}

export interface OpeningTag {
  readonly kind: "open";
  readonly element: Element;
  readonly start: number;
  readonly end: number;
  selfClosing: boolean;
  /** A slip hides how the tag ends, so it may or may not need a closing tag. */
  readonly doubtful: boolean;
  closer?: ClosingTag;
}

export interface ClosingTag {
  readonly kind: "close";
  /** Undefined for `<//>`, which closes anything. */
  readonly name: string | undefined;
  readonly start: number;
  readonly end: number;
}

export type Token =
  | OpeningTag
  | ClosingTag
  | { readonly kind: "content"; readonly start: number; readonly child: Child; readonly run?: TextRun };

/** A position in a JSX string, and what has been found up to it. */
export class Cursor {
  readonly source: Source;
  readonly dialect: Dialect;
  readonly text: string;
  position = 0;
  readonly faults: Fault[] = [];
  readonly runs: TextRun[] = [];
  readonly containers: Container[] = [];
  readonly controlNames = { bound: new Set<string>(), tested: new Set<string>() };
  /** How much more text may be parsed in vain while looking for closing braces. It keeps the time linear. */
  lookahead: number;

  constructor(source: Source, dialect: Dialect) {
    this.source = source;
    this.dialect = dialect;
    this.text = source.text;
    this.lookahead = 100_000 + 4 * source.text.length;
  }

  get next(): string {
    return this.text.charAt(this.position);
  }

  sees(text: string): boolean {
    return this.text.startsWith(text, this.position);
  }

  /** What a sticky pattern matches here, or "". */
  peek(pattern: RegExp, position = this.position): string {
    pattern.lastIndex = position;
    return pattern.exec(this.text)?.[0] ?? "";
  }

  take(pattern: RegExp): string {
    const taken = this.peek(pattern);
    this.position += taken.length;
    return taken;
  }

  /** Moves past the next `text`, or to the end if there is none. */
  skipPast(text: string): boolean {
    const index = this.text.indexOf(text, this.position);
    this.position = index < 0 ? this.text.length : index + text.length;
    return index >= 0;
  }

  rangeOf(start: number, end = this.position): Range {
    return this.source.rangeOf(start, end);
  }

  /** The text with the code of each hole in its place. */
  written(start: number, end = this.position): string {
    const codeAt = (_: string, index: number): string => this.source.holes.get(start + index)?.getText() ?? "";
    return this.text.slice(start, end).replaceAll(HOLE, codeAt);
  }

  edit(start: number, end: number, text: string): Edit {
    return { range: this.rangeOf(start, end), text };
  }

  fault(kind: FaultKind, start: number, end: number, details?: Pick<Fault, "data" | "fix">): void {
    this.faults.push({ kind, range: this.rangeOf(start, end), ...details });
  }
}
