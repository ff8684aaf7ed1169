import type * as TS from "typescript";
import type { Call } from "../../../types/syntax/calls.ts";
import type { Path, ResourceKind } from "../../model/kind.ts";
import type { Project } from "../../model/project.ts";

/** One resource, from the place where it enters a function. */
export interface Subject {
  readonly start: TS.Expression | TS.ParameterDeclaration;
  readonly container: TS.Node;
  readonly kind: ResourceKind;
  readonly path: Path;
  /** It is acquired by a React effect, which must close what it opens. */
  readonly isEffect?: boolean;
  /** The parameter beside it in which a callback gets an error instead. */
  readonly error?: TS.Identifier | undefined;
  /** The function is a callback that finds it in this variable of an outer function. `start` is its first parameter. */
  readonly inherited?: Pick<Holder, "variable" | "path"> | undefined;
}

/** A variable through which the resource can be reached. */
export interface Holder {
  readonly id: number;
  readonly variable: TS.Identifier;
  readonly path: Path;
  readonly scope: TS.Node;
  /** It is given other values too. */
  readonly isShared: boolean;
}

export type Effect =
  | { readonly type: "bind"; readonly variable: TS.Identifier; readonly path: Path }
  | { readonly type: "overwrite"; readonly variable: TS.Identifier }
  | { readonly type: "using"; readonly scope: TS.Node }
  /** `closer` is undefined where a helper closes it. */
  | { readonly type: "close"; readonly closer?: string | undefined }
  /** It is handed on. `registered`: to a closure that closes whatever the variable holds later. */
  | {
      readonly type: "keep";
      readonly how?: "stored" | "registered" | "moved" | "cancelled" | undefined;
      readonly field?: { name: string; path: Path } | undefined;
    }
  /** What it is handed on to will close it, so another close would be a second one. */
  | { readonly type: "closeLater" }
  /** It is given to code that we cannot see into. */
  | { readonly type: "lend" }
  /** The code asks whether it is open, and acts on the answer: from here on we cannot tell. */
  | { readonly type: "blur" }
  | { readonly type: "reopen" }
  /** Something is done that needs it open. */
  | { readonly type: "use"; readonly call: Call }
  | {
      readonly type: "return";
      readonly what: "value" | "closure" | "promise";
      readonly path: Path;
      readonly expression: TS.Expression;
    }
  /** Work that needs it is started and not waited for. */
  | { readonly type: "detach"; readonly what: "value" | "closure" | "promise"; readonly expression: TS.Expression }
  /** A promise chain that nobody awaits closes it on success only. */
  | { readonly type: "rejection" }
  /** `callback` closes it, and is a handler in a promise chain. */
  | { readonly type: "handler"; readonly link: TS.CallExpression; readonly callback: TS.Node }
  /** The resource is the parameter of a `then` callback, where its story goes on. */
  | { readonly type: "continue"; readonly parameter: TS.ParameterDeclaration; readonly path: Path };

/** Whether an effect comes before its node may throw, once the node has completed, or only if it throws. */
export type Timing = "before" | "after" | "thrown";

/** Something that happens at `at`, on the paths where the value read at `source` is the resource. */
export interface Event {
  readonly id: number;
  readonly effect: Effect;
  readonly at: TS.Node;
  readonly timing: Timing;
  readonly source: TS.Node;
  /** The variables of which one must hold the resource. Empty if none need to. */
  readonly holders: readonly Holder[];
}

/** Everything that a function does with one resource. */
export interface Trail {
  readonly events: readonly Event[];
  readonly holders: readonly Holder[];
  /** Nodes that cannot throw while it is open: its own closing, and waiting for it to open. */
  readonly safe: ReadonlySet<TS.Node>;
  /** A closure uses it. */
  readonly isCaptured: boolean;
}

/** Receives what is found while one value is followed. */
export interface Tracer {
  readonly project: Project;
  readonly subject: Subject;
  readonly source: TS.Node;
  emit(at: TS.Node, effect: Effect, timing?: Timing): void;
  markSafe(node: TS.Node): void;
  /** Goes on with the value of `node`, which holds the resource at `path`. */
  follow(node: TS.Expression, path: Path): void;
}

export function hasEffect({ events }: Trail, ...types: Effect["type"][]): boolean {
  return events.some(({ effect }) => types.includes(effect.type));
}
