import type * as TS from "typescript";
import type { Edit } from "../../../edits/text.ts";
import { CLEANUP_MESSAGES } from "../../wording/cleanups.ts";
import type { Listener } from "../duties/listeners.ts";

/** A cleanup that was written, and does nothing. */
export interface CleanupFault {
  readonly node: TS.Node;
  readonly messageId: keyof typeof CLEANUP_MESSAGES;
  readonly data?: Readonly<Record<string, string | number>>;
  readonly suggestion?: { readonly text: string; readonly edits: readonly Edit[] };
  /** The removal that misses, with the one listener that it was meant for. */
  readonly missed?: { readonly removal: TS.Node; readonly listener: Listener } | undefined;
  /** The call that is missing, and the statement beside which it belongs. */
  readonly lacks?:
    { readonly call: string; readonly side: "before" | "after"; readonly statement: TS.Statement } | undefined;
  /** The starts of the duties that leak because of it. They get no report of their own. */
  readonly explains?: readonly TS.Node[];
}

export function replacing(node: TS.Node, text: string): NonNullable<CleanupFault["suggestion"]> {
  return {
    text: text.length > 60 || text.includes("\n") ? `${text.split(/\r?\n/, 1).join().slice(0, 60)}…` : text,
    edits: [{ range: [node.getStart(), node.end], text }],
  };
}

export function prefixing(node: TS.Node, text: string): NonNullable<CleanupFault["suggestion"]> {
  return { text: `${text}…`, edits: [{ range: [node.getStart(), node.getStart()], text }] };
}
