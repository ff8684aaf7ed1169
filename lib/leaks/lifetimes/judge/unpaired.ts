import type * as TS from "typescript";
import { cachedBy, remember } from "../../../types/cache.ts";
import { isCall } from "../../../types/syntax/calls.ts";
import { containerOf, contains, scopeOf } from "../../../types/syntax/scopes.ts";
import type { Sign } from "../../grading/grade.ts";
import type { Context } from "../../model/context.ts";
import { nameAround } from "../../wording/quote.ts";
import type { Duty } from "../duties/duty.ts";
import { isOneTime, type Listener } from "../duties/listeners.ts";
import { isSame } from "../values/identity.ts";
import { placeOf } from "../values/places.ts";
import type { Leak } from "./leak.ts";

/** A listener that nothing removes, though one other function removes those that are added beside it. It needs no owner. */
export function unpaired(context: Context, duty: Duty, beside: readonly Duty[]): Leak | undefined {
  if (duty.family !== "listener" || duty.fate.isHandedOn || duty.fate.endings.length > 0) return undefined;
  const { target, handler } = duty.listener;
  const twins = !isOneTime(context, duty.listener) && handler && placeOf(context, handler) ? twinsAmong(beside) : [];
  const [first] = twins;
  if (!first) return undefined;
  const isOnTarget = ({ listener }: Twin): boolean =>
    target && listener.target ? isSame(context, target, listener.target) : target === listener.target;
  const at = (twins.find(isOnTarget) ?? first).removal;
  const signs: Sign[] = [{ name: "siblingEnded", at }];
  if (twins.some(isOnTarget) && twins.length >= Math.max(2, beside.length - twins.length))
    signs.push({ name: "mostEnded" });
  return { problem: "unpaired", duty, at, signs };
}

/** An interval whose variable nothing reads, beside the variable of one that is cleared. */
export function unpairedInterval(duty: Duty, duties: readonly Duty[]): Leak | undefined {
  const scope = duty.fate.isHandedOn || duty.fate.endings.length > 0 ? undefined : scopeOfToken(duty);
  const [at, other] = (scope && clearedByScope(duties).get(scope)) ?? [];
  return (
    at && {
      problem: "unpaired",
      duty,
      at,
      signs: [{ name: "siblingEnded", at }, ...(other ? [{ name: "mostEnded" } as const] : [])],
    }
  );
}

function scopeOfToken(duty: Duty): TS.Node | undefined {
  const variable = duty.family === "timer" && duty.timer.repeats ? duty.fate.kept[0]?.place.variable : undefined;
  return variable && scopeOf(variable.parent);
}

const clearedByScope = cachedBy((duties: readonly Duty[]) => {
  const endings = new Map<TS.Node | undefined, TS.Node[]>();
  for (const duty of duties) {
    const ending = duty.fate.endings.find((each) => !contains(duty.start, each));
    if (ending) remember(endings, scopeOfToken(duty), () => []).push(ending);
  }
  return endings;
});

interface Twin {
  readonly listener: Listener;
  readonly removal: TS.Node;
}

/** The listeners of one function that a function outside their own callbacks removes by name. */
const twinsAmong = cachedBy((duties: readonly Duty[]): Twin[] =>
  duties.flatMap((duty) => {
    if (duty.family !== "listener") return [];
    const { start, listener, fate } = duty;
    const name = listener.handler?.getText() ?? "";
    const removal = fate.endings.find(
      (each) =>
        isCall(each) &&
        each.getSourceFile() === start.getSourceFile() &&
        containerOf(each) !== containerOf(start) &&
        !name.endsWith(nameAround(each) ?? " ") &&
        each.arguments?.some((argument) => argument.getText() === name),
    );
    return removal ? { listener, removal } : [];
  }),
);
