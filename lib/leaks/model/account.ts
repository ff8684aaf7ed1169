import type { SignName } from "../grading/table.ts";

/** What the analysis saw of one duty. It is plain data, so that a thread can send it. */
export interface Account {
  /** Where it is started, and where that code ends. Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  /** As messages name it: "The `resize` listener on `window`". */
  readonly subject: string;
  /** "the effect in `Clock`". Leaks with the same name and line have the same owner. */
  readonly owner: { readonly name: string; readonly line: number } | undefined;
  readonly endings: readonly string[];
  readonly signs: readonly { readonly name: SignName; readonly line?: number | undefined }[];
  /** The rule that has it, unless it is sound or another report speaks for it. */
  readonly rule: string | undefined;
}

/** Someone who wants more than a report can hold, as the command does. */
export interface Audience {
  /** Also the duties that get no report, with their endings. */
  readonly wantsAll: boolean;
  hear(accounts: readonly Account[]): void;
}

const AUDIENCE = "watertight/audience";

/** The ESLint `settings` under which `audience` hears of each file's leaks. */
export function settingsFor(audience: Audience): Record<string, () => Audience> {
  // ESLint copies the objects in its settings, but not the functions.
  return { [AUDIENCE]: () => audience };
}

export function audienceOf({
  settings,
}: {
  readonly settings: Readonly<Record<string, unknown>>;
}): Audience | undefined {
  // Only `settingsFor` writes this key.
  return (settings[AUDIENCE] as (() => Audience) | undefined)?.();
}
