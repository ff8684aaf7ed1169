// Finds the sources that hold a phrase or a tag. Each leak asks a few times, so no answer may take a pass over all of them.
import type * as TS from "typescript";
import { once, remember } from "../../../types/cache.ts";
import { plainTag } from "./templates.ts";

export interface Source {
  readonly name: string;
  /** With a component's markup. */
  readonly text: string;
  /** Its code, parsed but not bound. A page or a template has none. */
  tree(): TS.SourceFile | undefined;
}

const WORDS = /[\w$]+/g;
const TAGS = /(?<=<)[A-Za-z][\w.:-]*/g;

/** To index the words costs about as much as this many searches, and most projects need fewer. */
const SEARCHES_WITHOUT_INDEX = 50;

/** Whether a text has the phrase, and not as part of longer words. */
function holds(text: string, phrase: string): boolean {
  const splitsWord = (at: number): boolean => at > 0 && /^[\w$]{2}/.test(text.slice(at - 1, at + 1));
  for (let at = text.indexOf(phrase); at >= 0 && at < text.length; at = text.indexOf(phrase, at + 1))
    if (!splitsWord(at) && !splitsWord(at + phrase.length)) return true;
  return false;
}

function indexOf(sources: readonly Source[], keysOf: (source: Source) => readonly string[]): Map<string, Source[]> {
  const index = new Map<string, Source[]>();
  for (const source of sources) for (const key of new Set(keysOf(source))) remember(index, key, () => []).push(source);
  return index;
}

export class Shelf {
  readonly #sources: readonly Source[];
  readonly #found = new Map<string | RegExp, readonly Source[]>();
  readonly #byName = once(() => indexOf(this.#sources, ({ name }) => [name]));
  readonly #byWord = once(() => indexOf(this.#sources, ({ text }) => text.match(WORDS) ?? []));
  readonly #byTag = once(() =>
    indexOf(this.#sources, ({ name, text }) =>
      /\.(vue|svelte)$/.test(name) ? (text.match(TAGS) ?? []).map(plainTag) : [],
    ),
  );

  constructor(sources: readonly Source[]) {
    this.#sources = sources;
  }

  named(name: string): readonly Source[] {
    return this.#byName().get(name) ?? [];
  }

  holding(phrase: string): readonly Source[] {
    return remember(this.#found, phrase, () => this.#candidatesFor(phrase).filter(({ text }) => holds(text, phrase)));
  }

  /** The answer is kept, so the pattern must be a constant. */
  matching(pattern: RegExp): readonly Source[] {
    return remember(this.#found, pattern, () => this.#sources.filter(({ text }) => pattern.test(text)));
  }

  /** The Vue and Svelte files that have a tag, however its words are joined. */
  placing(tag: string): readonly Source[] {
    return this.#byTag().get(plainTag(tag)) ?? [];
  }

  #candidatesFor(phrase: string): readonly Source[] {
    if (this.#found.size < SEARCHES_WITHOUT_INDEX) return this.#sources;
    const lists = (phrase.match(WORDS) ?? []).map((word) => this.#byWord().get(word) ?? []);
    return lists.sort((a, b) => a.length - b.length)[0] ?? this.#sources;
  }
}
