import type { Path, ResourceKind } from "../kind.ts";

/** One sort of resource in a library. The catalog is keyed on the acquiring call, since most values are borrowed. */
export interface CatalogEntry extends ResourceKind {
  /** The modules that declare it. */
  readonly libraries: readonly string[];
  /** Functions and classes (`open`), and methods (`Pool.connect`). */
  readonly acquire: readonly string[];
  /** The names of its type, by which a wrapper's result or a parameter is recognised. */
  readonly types?: readonly string[];
  /** Where in the result it lies. */
  readonly path?: Path;
  /** It is the first parameter of the last argument, not the result. */
  readonly givenToCallback?: boolean;
  /** With a callback as its last argument, the call has no result. */
  readonly hasCallbackForm?: boolean;
  /** Given a `signal` option, it closes when that fires. */
  readonly takesSignal?: boolean;
  /** What it is instead where it reads from standard input, which never ends by itself. */
  readonly overStdin?: ResourceKind;
}
