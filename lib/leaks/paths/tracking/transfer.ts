import type * as TS from "typescript";
import type { Event, Holder } from "../events/event.ts";
import type { Observations } from "./observations.ts";
import { changed, type ResourceState } from "./state.ts";

/** The state after an event has happened to the resource. */
export function transfer(
  state: ResourceState,
  event: Event,
  holders: readonly Holder[],
  seen: Observations,
): ResourceState {
  const { effect, at } = event;
  const isOpen = state.phase === "open";
  switch (effect.type) {
    case "bind": {
      const holder = holders.find(
        ({ variable, path }) => variable === effect.variable && path.join() === effect.path.join(),
      );
      if (!holder || state.holders.includes(holder)) return state;
      const bound = changed(state, { holders: [...state.holders, holder] });
      return isOpen && state.guarded.includes(holder) ? handOn(bound, seen) : bound;
    }
    case "using":
      return changed(state, { disposedBy: effect.scope, lent: undefined });
    case "close":
      seen.arrive(event, state);
      return closed(state, at, seen);
    case "keep":
      if (!isOpen) return state;
      if (!state.disposedBy || effect.how === "moved") return handOn(state, seen);
      return effect.how === "stored" ? changed(state, { detached: event }) : state;
    case "closeLater":
      return state.phase === "handedOn" ? changed(state, { closedAt: at }) : state;
    case "lend":
      return isOpen && !state.lent && !state.disposedBy ? changed(state, { lent: event }) : state;
    case "blur":
      return state.disposedBy && isOpen ? state : handOn(state, seen);
    case "reopen":
      return state.phase === "closed" ? handOn(state, seen) : state;
    case "use":
      seen.arrive(event, state);
      return state;
    case "return": {
      if (state.phase === "closed" && effect.what === "value") return state;
      const isOutranked = state.returned?.at === at && effect.what !== "value";
      return isOutranked ? state : changed(state, { returned: event });
    }
    case "detach":
      return isOpen ? changed(state, { detached: event }) : state;
    case "rejection":
      if (!isOpen || state.disposedBy) return state;
      seen.lose(state, "rejection", at);
      seen.close(state);
      return changed(state, { phase: "handedOn", lent: undefined, threw: undefined });
    default:
      return state;
  }
}

export function closed(state: ResourceState, at: TS.Node, seen: Observations): ResourceState {
  if (state.phase === "closed") return state;
  seen.close(state);
  if (state.detached) seen.outliving.set(state.detached, at);
  return changed(state, {
    phase: "closed",
    closedAt: at,
    lent: undefined,
    detached: undefined,
    threw: undefined,
    disposedBy: undefined,
  });
}

function handOn(state: ResourceState, seen: Observations): ResourceState {
  seen.handOn(state);
  return changed(state, {
    phase: "handedOn",
    lent: undefined,
    threw: undefined,
    disposedBy: undefined,
    closedAt: undefined,
  });
}
