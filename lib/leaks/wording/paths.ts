import { ts } from "../../types/compiler.ts";
import { calleeName, isCall, receiverOf } from "../../types/syntax/calls.ts";
import { accessText, closingCall, writtenFor } from "../model/closers.ts";
import type { ResourceKind } from "../model/kind.ts";
import { MAKES_FILE } from "../model/vocabulary.ts";
import { hasEffect, type Trail } from "../paths/events/event.ts";
import { firstArgumentOf } from "../paths/events/pairs.ts";
import { isNeededLater, type LeakFinding } from "../paths/judge/leaks.ts";
import type { Acquisition } from "../paths/sites/sites.ts";
import { lineOf, quote, shorten } from "./quote.ts";

export function giverOf({ site }: Acquisition): string | undefined {
  return isCall(site) ? receiverOf(site)?.getText() : undefined;
}

const PARTICIPLES = [
  [/dispose/i, "disposed"],
  [/^\.?(close|end|quit)/, "closed"],
  [/^(rm|unlink|\.?remove)/, "removed"],
  [/^clear/, "cleared"],
  [/destroy/, "destroyed"],
  [/stop/, "stopped"],
  [/revoke/, "revoked"],
  [/^\.text/, "read"],
] as const;

/** "closed", "released" and so on, after the call that does it. */
export function participleOf(kind: ResourceKind): string {
  if (/rollback/i.test(kind.closing?.onFailure ?? "") || kind.endedBy.methods?.[0] === "commit")
    return "committed or rolled back";
  const call = closingCall(kind, "", undefined);
  return PARTICIPLES.find(([pattern]) => pattern.test(call))?.[1] ?? "released";
}

/** The call that gives up a lock which has no value: as the function writes it elsewhere, or with what it was taken with. */
export function pairedCloseOf(resource: Acquisition, { events }: Trail): string {
  const {
    start,
    kind: { endedBy },
  } = resource;
  const written = events.find(
    ({ effect, at }) =>
      effect.type === "close" &&
      isCall(at) &&
      calleeName(at) === endedBy.pairedMethods?.[0] &&
      !/rollback/i.test(at.getText()),
  );
  if (written && !written.at.getText().includes("\n")) return written.at.getText();
  const call = closingCall({ endedBy: { pairedMethods: endedBy.pairedMethods ?? [] } }, "", giverOf(resource));
  return endedBy.pairedBy === "argument" && isCall(start) ? `${call.slice(0, -1)}${firstArgumentOf(start)})` : call;
}

/** The messages for a resource that is lost on a path through its function. */
export const PATH_MESSAGES = {
  openOnThrow:
    "`{{name}}` is not {{closed}} if `{{cause}}` on line {{line}} throws. Call `{{close}}` in a `{{clause}}` block.",
  openOnExit:
    "`{{name}}` is not {{closed}} before the `{{keyword}}` on line {{line}}. Call `{{close}}` in a `{{clause}}` block.",
  openAtEnd:
    "`{{name}}` is not {{closed}} when its scope ends on line {{line}}. Call `{{close}}` in a `finally` block.",
  openOnYield:
    "`{{name}}` is not {{closed}} if the generator is stopped at the `yield` on line {{line}}. Call `{{close}}` in a `finally` block.",
  openOnRejection:
    "`{{name}}` is not {{closed}} if the promise on line {{line}} is rejected. Call `{{close}}` in `.finally(…)`.",
  neverEnded: "`{{name}}` is never {{closed}}. Call `{{close}}` once it is no longer needed.",
  endFirst: "`{{name}}` is not {{closed}} on the path that leaves on line {{line}}. Call `{{close}}` first.",
  overwritten: "`{{name}}` is overwritten on line {{line}} before it is {{closed}}. Call `{{close}}` first.",
  dropped:
    "The result of `{{name}}` is never {{closed}}. Keep it in a variable, and call `{{close}}` on it in a `finally` block.",
  noEffectCleanup:
    "`{{name}}` is not {{closed}} when the effect ends on line {{line}}. Return a cleanup function that calls `{{close}}`.",
} as const;

type LeakMessageId = keyof typeof PATH_MESSAGES;

export function describeLeak(finding: LeakFinding): {
  messageId: LeakMessageId;
  data: Record<string, string | number>;
} {
  const { resource, trail, leak } = finding;
  const { kind, site, isEffect } = resource;
  const holder = trail.holders.find(({ path }) => path.length === 0) ?? trail.holders[0];
  const value = holder && accessText(holder.variable.text, holder.path);
  const isPaired = kind.endedBy.pairedMethods !== undefined && !holder;
  const giver = giverOf(resource);
  const place = leak.cause === "rejection" || !leak.threw ? leak.node : leak.threw;
  const isFile = isPaired && isCall(site) && MAKES_FILE.includes(calleeName(site) ?? "");
  const lock = (kind.endedBy.calling ?? isPaired) && giver && !kind.closing?.onFailure ? shorten(giver) : undefined;
  const usual = isPaired
    ? pairedCloseOf(resource, trail)
    : closingCall(kind, value ?? (kind.closing?.written ? "…" : ""), giver);
  const undo = kind.closing?.onFailure && writtenFor(kind.closing.onFailure, (isPaired ? giver : value) ?? "");
  // A resource that is handed on must stay open when all goes well.
  const isHandedOn = finding.seen.escapes && !finding.seen.closesNormally && Object.keys(kind.endedBy).length > 0;
  const data = {
    name: (isFile ? firstArgumentOf(site) : (lock ?? value)) ?? (isPaired ? shorten(site.getText()) : quote(site)),
    closed: participleOf(kind),
    close: !undo ? usual : leak.threw || kind.lifetime ? undo : `${usual}\` or \`${undo}`,
    line: lineOf(place),
    cause: quote(place),
    clause: undo || (leak.threw && isHandedOn) ? "catch" : "finally",
    keyword: ts.isThrowStatement(place) ? "throw" : leak.cause,
  };
  const messageId = ((): LeakMessageId => {
    const isNeverEnded = !leak.threw && !isEffect && !hasEffect(trail, "close", "keep", "lend", "return", "rejection");
    // A `finally` would end these too soon.
    const outlastsTheCall = kind.worksInBackground ?? (kind.isName && !holder) ?? false;
    if (isNeverEnded && (outlastsTheCall || (holder && (undo || isNeededLater(finding))))) return "neverEnded";
    if (!leak.threw && leak.cause !== "overwrite" && (undo ?? resource.error ?? resource.inherited)) return "endFirst";
    if (!holder && !isPaired && !leak.threw) return isEffect ? "neverEnded" : "dropped";
    if (leak.cause === "rejection") return "openOnRejection";
    if (leak.cause === "overwrite" && !leak.threw) return "overwritten";
    if (ts.isYieldExpression(place) && !undo) return "openOnYield";
    if (leak.threw) return ts.isThrowStatement(place) ? "openOnExit" : "openOnThrow";
    if (isEffect && (leak.cause === "end" || leak.cause === "return")) return "noEffectCleanup";
    return leak.cause === "end" ? "openAtEnd" : "openOnExit";
  })();
  return { messageId, data };
}
