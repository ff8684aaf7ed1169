import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import {
  type Call,
  calleeName,
  callOf,
  hasBody,
  isCall,
  isPromiseLink,
  methodCallOn,
  receiverOf,
  withoutAwait,
} from "../../../types/syntax/calls.ts";
import { memberOf } from "../../../types/syntax/nodes.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import { TARGET_ENDER } from "../../catalog/lifetimes/registrations.ts";
import { mayCloseItself } from "../../kinds/closer-body.ts";
import { optionOf } from "../../kinds/conduct.ts";
import { isCloser, isTakenOverBy } from "../../model/closers.ts";
import type { Context } from "../../model/context.ts";
import { EVIDENCE, isOwned } from "../../model/evidence.ts";
import { ADOPTS, ENDS_SOMETHING, HOOK, KEEPS_WHAT_IT_MAKES } from "../../model/vocabulary.ts";
import type { Acquisition } from "../../paths/sites/sites.ts";
import { teardownOf } from "../owners/objects.ts";
import { isTriggeredBy } from "../owners/triggers.ts";
import { type Use, usesOf, usesOfPart } from "../values/uses.ts";
import { type DutyOf, fateOf, type Reading } from "./duty.ts";
import { endingsOfTarget } from "./targets.ts";

/** What an owner does with a resource that the catalog, or its shape, says must be ended. */
export function handleDuty(context: Context, resource: Acquisition): DutyOf<"handle"> | undefined {
  const { start, kind, path, evidence } = resource;
  const { endedBy, lifetime = "longLived" } = kind;
  if (!isCall(start) || lifetime !== "longLived" || endedBy.awaiting || endedBy.pairedMethods) return undefined;
  // A hook answers for what it gives.
  if (!EVIDENCE[evidence].isOwnedUnclosed || HOOK.test(calleeName(start) ?? "")) return undefined;
  const value = throughFluentCalls(context, start);
  const uses = path.length > 0 ? usesOfPart(context, value) : usesOf(context, value);
  // An object with a teardown answers for its fields, whoever else gets to use them.
  const isAnsweredFor =
    evidence !== "disposer" &&
    uses.some((use) => use.type === "kept" && use.place.holder && teardownOf(context, use.place.holder));
  const enders = [...(endedBy.functions ?? []), ...(endedBy.ownerMethods ?? [])];
  const isUnended = isEndedNowhere(resource);

  function readMember({ name = "", node, inBag }: Use & { type: "member" }): Reading {
    if (isCloser(kind, name) || ((kind.inferred ?? inBag) && TARGET_ENDER.test(name))) return "ends";
    const use = callOf(node);
    if (kind.inferred && use && !/^(off|remove|clear|un)/.test(name) && mayCloseItself(context.project, kind, use))
      return "ends";
    if (use && kind.methods?.open?.includes(name) && optionOf(use, "signal")) return "handsOn";
    if (name === "unref" || isTakenOverBy(kind, name, use)) return ENDS_SOMETHING.test(name) ? "ends" : "handsOn";
    // Without types, `new Player().start()` may give the player back.
    const object = memberOf(node)?.object;
    const isChained = use && object && withoutAwait(object) === value;
    return isChained && !ts.isExpressionStatement(use.parent) && !isPromiseLink(use) ? "handsOn" : "harmless";
  }

  function readArgument({ call, node, inBag }: Use & { type: "passed" }): Reading {
    const name = calleeName(call) ?? "";
    if (enders.includes(name) || ENDS_SOMETHING.test(name)) return "ends";
    if (isUnended && /^set[A-Z]/.test(name)) return "harmless";
    const index = call.arguments?.findIndex((each) => each === node) ?? -1;
    const fate = index < 0 || inBag ? "unknown" : context.project.treatmentOf(call, index, kind, path).fate;
    if (fate === "uses") return "harmless";
    if (fate === "closes" || isTriggeredBy(context, call, "end")) return "ends";
    // A part that is given to something which is ended, as an add-on is to its terminal, most likely goes with that.
    const taker = receiverOf(call);
    if (taker && endingsOfTarget(context, taker).length > 0) return "handsOn";
    return isAnsweredFor && !inBag && !ADOPTS.test(name) && !isOwned(context.project.resultOf(call))
      ? "harmless"
      : undefined;
  }

  const read = (use: Use): Reading => {
    if (use.type === "member") return readMember(use);
    if (use.type === "passed") return readArgument(use);
    if (use.type === "called") return (endedBy.calling ?? kind.inferred) ? "ends" : "harmless";
    if (use.type === "returned") return isAnsweredFor && !use.inBag ? "harmless" : undefined;
    return isUnended || (use.type === "attribute" && isMemoised(start)) ? "harmless" : undefined;
  };
  const fate = fateOf(context, uses, read);
  const lends = (use: Use): boolean =>
    use.type === "attribute" ||
    (use.type === "returned" && isMemoised(start)) ||
    (use.type === "passed" && !ADOPTS.test(calleeName(use.call) ?? ""));
  const isOnlyLent =
    fate.isHandedOn &&
    (isMemoised(start) || fate.kept.some(({ place }) => place.holder)) &&
    !fateOf(
      context,
      uses.filter((use) => !lends(use)),
      read,
    ).isHandedOn;
  return { family: "handle", start, resource, fate: { ...fate, isOnlyLent } };
}

/** A token is copied freely, and only code that names its ender can end it. Its file has none. */
export function isEndedNowhere({ start, kind: { endedBy } }: Acquisition): boolean {
  const enders = [...(endedBy.functions ?? []), ...(endedBy.ownerMethods ?? [])];
  return (
    !endedBy.methods &&
    enders.length > 0 &&
    enders.every((name) => namesWithin(start.getSourceFile(), name).length === 0)
  );
}

/** The last of the calls in `make().size(1).colour(2)` that gives the same type. */
function throughFluentCalls({ checker }: Context, start: Call): Call {
  const symbolOf = (call: Call): unknown => checker.getTypeAtLocation(call).getSymbol();
  let last = start;
  for (let next = methodCallOn(last); next && !isPromiseLink(next); next = methodCallOn(last)) {
    if (!symbolOf(next) || symbolOf(next) !== symbolOf(start)) break;
    last = next;
  }
  return last;
}

/** Whether `useMemo` or `useState` makes it. The component then answers for it, whichever children get to use it. */
export function isMemoised(start: TS.Node): boolean {
  const maker = containerOf(start);
  return hasBody(maker) && isCall(maker.parent) && KEEPS_WHAT_IT_MAKES.test(calleeName(maker.parent) ?? "");
}
