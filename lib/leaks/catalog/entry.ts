import type { Path, ResourceKind } from "../model/kind.ts";

/** Something that the arguments of a call show. */
export type Given =
  /** One of them is a function. */
  | "callback"
  /** The last one is a function with this many parameters, or more. */
  | { readonly parameters: number }
  /** An options object has this key. */
  | { readonly option: string }
  /** The last one is an object that is written out, and lacks this key. */
  | { readonly without: string }
  /** The first one, or its option `as`, is this export of a module. */
  | { readonly module: string; readonly name: string; readonly as: string };

/** One sort of resource in a library. The catalog is keyed on the call that starts it, since most values are borrowed. */
export interface CatalogEntry extends ResourceKind {
  /** The modules that declare it. */
  readonly libraries: readonly string[];
  /** Their subpaths export it too. */
  readonly inSubpaths?: boolean;
  /** The library writes it into the project, in a file that holds this text. */
  readonly generatedWith?: string;
  /** Functions and classes (`open`), and methods (`Pool.connect`). */
  readonly startedBy: readonly string[];
  /** The entry holds only for such calls. Of a call's entries, the first that holds is taken. */
  readonly when?: Given;
  readonly unless?: Given;
  /** Where it arrives, if it is not the whole result: in a part of that, or as a parameter of the last argument. */
  readonly arrives?: { readonly at: Path } | { readonly asParameter: number };
  /** The names of its type, by which a wrapper's result or a parameter is recognised. */
  readonly types?: readonly string[];
}

/**
 * What a library's functions do, apart from starting resources. A name is that of a function (`join`), or of a member
 * (`Date.now`). `*` stands for any run of letters, and alone for the whole library.
 */
export interface LibraryEntry {
  /** Module names, in which `*` works too. A value from one of these is a resource only if the catalog lists it. */
  readonly libraries: readonly string[];
  readonly neverThrow?: readonly string[];
  /** They look at an argument, be it open or closed. */
  readonly inspect?: readonly string[];
  /** They need an argument open, and leave it so. */
  readonly borrow?: readonly string[];
  /** They close an argument when they are done with it, unless they are given `autoClose: false`. */
  readonly takeOver?: readonly string[];
  /** They close an argument before their promise settles, unless they are given `preventClose`. */
  readonly close?: readonly string[];
  /** They read an argument to its end, as `for await` does. */
  readonly iterate?: readonly string[];
  /** Their result reads an argument to its end, unless it is closed or left early. The argument then stays open. */
  readonly readThrough?: readonly string[];
  /** They throw what their callback throws, whatever `neverThrow` says. */
  readonly rethrow?: readonly string[];
  /** Their result holds their argument. */
  readonly passOn?: readonly string[];
  /** The type of a function's result, for code that has no typings. */
  readonly returns?: Readonly<Record<string, string>>;
}
