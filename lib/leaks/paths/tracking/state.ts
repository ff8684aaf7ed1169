import type * as TS from "typescript";
import type { Facts } from "../../../flow/conditions.ts";
import { isLikelyFailure } from "../../../flow/exits.ts";
import type { Event, Holder } from "../events/event.ts";

/** What is known of one resource on one path. */
interface Knowledge {
  readonly phase: "unborn" | "open" | "closed" | "handedOn";
  /** The variables that hold it now. */
  readonly holders: readonly Holder[];
  /** Variables whose value a registered closure will close. */
  readonly guarded: readonly Holder[];
  /** Events whose source has been read, and whose node is yet to run. */
  readonly carried: readonly Event[];
  readonly facts: Facts;
  /** The scope at whose end `using` disposes it. */
  readonly disposedBy?: TS.Node | undefined;
  /** The first call to unknown code that it was given to. */
  readonly lent?: Event | undefined;
  /** The `return` that is under way with it, or with something that needs it. */
  readonly returned?: Event | undefined;
  /** Work or a store that outlives the function, and needs it. */
  readonly detached?: Event | undefined;
  /** The first exception since it was opened. For messages: paths are told apart only by how likely it is. */
  readonly threw?: TS.Node | undefined;
  /** The close, or the call that hands it to something which will close it. */
  readonly closedAt?: TS.Node | undefined;
}

export interface ResourceState extends Knowledge {
  readonly key: string;
}

const ids = (items: readonly { id: number }[]): string =>
  items
    .map(({ id }) => id)
    .sort()
    .join();

export function changed(state: Knowledge, changes: Partial<Knowledge>): ResourceState {
  const next = { ...state, ...changes };
  const { phase, holders, guarded, carried, facts, disposedBy, lent, returned, detached, threw } = next;
  const parts = [
    phase,
    ids(holders),
    ids(guarded),
    ids(carried),
    facts,
    disposedBy?.pos,
    lent?.id,
    returned?.id,
    detached?.id,
    threw && isLikelyFailure(threw),
    !next.closedAt,
  ];
  return { ...next, key: parts.join(" ") };
}
