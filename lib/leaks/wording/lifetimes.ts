import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { calleeName, isCall, receiverOf } from "../../types/syntax/calls.ts";
import { containerOf, contains } from "../../types/syntax/scopes.ts";
import { registrationNamed } from "../catalog/lifetimes/registrations.ts";
import type { SignName } from "../grading/table.ts";
import type { Duty } from "../lifetimes/duties/duty.ts";
import type { Leak } from "../lifetimes/judge/leak.ts";
import { unmountMethodsOf } from "../lifetimes/owners/objects.ts";
import type { Owner } from "../lifetimes/owners/owner.ts";
import { stringOf } from "../lifetimes/values/identity.ts";
import { accessText, closingCall } from "../model/closers.ts";
import type { Context } from "../model/context.ts";
import type { ResourceKind } from "../model/kind.ts";
import { giverOf, participleOf } from "./paths.ts";
import { lineOf, nameAround, quote } from "./quote.ts";

/** The messages of every rule that reports a duty with a lasting owner. */
export const LEAK_MESSAGES = {
  outlivesOwner: "{{subject}} outlives this {{owner}}{{evidence}}. {{remedy}} in {{place}}.",
  leftOnReturn: "{{subject}} is left behind when the effect returns on line {{line}}. Return the cleanup there too.",
  outlivesPromise:
    "{{subject}} is left behind when {{outcome}} on line {{line}}{{evidence}}. {{remedy}} on every outcome.",
  pilesUp:
    "{{subject}} is started anew each time the code on line {{line}} runs, and the earlier ones stay. {{remedy}} when that work is over.",
  startedAgain: "Each run of this code sets `{{name}}` again, and the {{noun}} that it held goes on. {{remedy}} first.",
  unpaired:
    "{{subject}} is never {{ended}}, though others that go with it are, as on line {{line}}. {{remedy}} there too.",
  forgotten: "`{{name}}` is emptied on line {{line}}, and the {{noun}} that it held goes on. {{remedy}} first.",
  startsLate:
    "{{subject}} is started after the wait on line {{line}}, when its owner may have ended already. Check for that first.",
  endWithOwner: "{{remedy}} in {{place}}.",
  endBeforeRefill: "{{remedy}} first.",
  endWithOthers: "{{remedy}} there too.",
  endOnEveryOutcome: "{{remedy}} on every outcome.",
} as const;

export function describeLifetimeLeak(
  context: Context,
  leak: Leak,
): { messageId: keyof typeof LEAK_MESSAGES; data: Record<string, string | number> } {
  const data = { subject: subjectOf(context, leak.duty), remedy: remedyOf(leak.duty), ended: endedOf(leak.duty) };
  if (leak.problem === "overwritten" || leak.problem === "forgotten") {
    const held = { ...data, name: quote(leak.kept.node), noun: nounOf(leak.duty) };
    return "at" in leak
      ? { messageId: "forgotten", data: { ...held, line: lineOf(leak.at) } }
      : { messageId: "startedAgain", data: held };
  }
  if (leak.problem !== "outlivesOwner") {
    const line = lineOf(ts.isFunctionLike(leak.at) ? (leak.at.name ?? leak.at.getFirstToken() ?? leak.at) : leak.at);
    if (leak.problem !== "outlivesPromise") return { messageId: leak.problem, data: { ...data, line } };
    const outcome = leak.work.isByCallback
      ? `\`${leak.work.settlers[0]?.name.getText() ?? ""}\` is called`
      : "the promise is settled";
    const other = leak.signs.find(({ name }) => name === "endedOnOtherOutcomes")?.at;
    const evidence =
      other && contains(leak.work.body, other) ? `, though it is ${endedOf(leak.duty)} on line ${lineOf(other)}` : "";
    return { messageId: leak.problem, data: { ...data, line, outcome, evidence } };
  }
  const { owner, duty } = leak;
  const noun = owner.kind === "instance" ? "object" : owner.kind;
  const place = placeFor(context, owner, duty);
  return {
    messageId: "outlivesOwner",
    data: { ...data, owner: noun, place, evidence: evidenceOf(context, leak, owner) },
  };
}

/** Where the code contradicts itself, as a clause. */
function evidenceOf(context: Context, { duty, signs }: Leak, owner: Owner): string {
  const placeOfSign = (wanted: SignName): TS.Node | undefined =>
    signs.find(({ name, at }) => name === wanted && at?.getSourceFile() === context.file)?.at;
  const ended = endedOf(duty);
  const guard = placeOfSign("endedOnACondition");
  if (guard) return `: whether it is ${ended} depends on \`${quote(guard)}\` on line ${lineOf(guard)}`;
  if (placeOfSign("endsTooLate")) return ": `takeWhile` reads its flag only at the next value, which may never come";
  const until = placeOfSign("endsTooEarly");
  if (until) return `: an operator goes on in spite of \`${quote(until)}\` on line ${lineOf(until)}`;
  const [ending, sibling] = [placeOfSign("endedElsewhere"), placeOfSign("siblingEnded") ?? placeOfSign("othersEnded")];
  if (!ending) return sibling ? `, though the one on line ${lineOf(sibling)} is ${ended}` : "";
  const name = containerOf(ending) === owner.node ? undefined : nameAround(ending);
  const teardown = "teardown" in owner && owner.teardown && "key" in owner.teardown ? owner.teardown.key : undefined;
  const end = teardown ? `in \`${teardown.getText()}()\`` : owner.kind === "component" ? "at unmount" : "at its end";
  const where = name === undefined || name === nameAround(owner.node) ? "" : `in \`${name}\` `;
  return `: it is ${ended} ${where}on line ${lineOf(ending)}, but not ${end}`;
}

function endedOf({ family }: Duty): string {
  return family === "timer" ? "cleared" : family === "listener" ? "removed" : "ended";
}

function nounOf(duty: Duty): string {
  return duty.family === "timer" ? duty.timer.noun : duty.family === "handle" ? "resource" : duty.family;
}

export function subjectOf(context: Context, duty: Duty): string {
  switch (duty.family) {
    case "listener": {
      const { event, target } = duty.listener;
      // An event's name is the user's text, and may hold anything.
      const name =
        event && (/^[\w:.\- /]{1,60}$/.exec(stringOf(context, event) ?? "")?.[0] ?? quote(event).replaceAll("`", ""));
      return `The ${name ? `\`${name}\` ` : ""}listener on \`${target ? quote(target) : "window"}\``;
    }
    case "timer":
      return `The ${duty.timer.noun}`;
    case "subscription":
      return `The subscription ${calleeName(duty.start) === "subscribe" ? `to \`${quote(sourceOf(duty.start))}\`` : `from \`${quote(duty.start)}\``}`;
    case "element":
      return `The element \`${quote(duty.element)}\``;
    case "handle":
      return `\`${nameOfValue(duty) ?? quote(duty.start)}\``;
  }
}

/** What is subscribed to, without the operators on the way. */
function sourceOf(start: TS.CallExpression | TS.NewExpression): TS.Node {
  let source = receiverOf(start);
  while (source && ts.isCallExpression(source) && calleeName(source) === "pipe") source = receiverOf(source);
  return source ?? start;
}

function nameOfValue(duty: Duty): string | undefined {
  const { fate } = duty;
  const path = duty.family === "handle" ? duty.resource.path : [];
  const kept =
    fate.kept.find(({ place }) => place.holder) ?? fate.kept.find(({ node }) => !ts.isParameter(node.parent));
  if (!kept || (kept.inBag && path.length === 0)) return undefined;
  return accessText(
    ts.isPropertyDeclaration(kept.node.parent) ? `this.${kept.node.getText()}` : quote(kept.node),
    path,
  );
}

function remedyOf(duty: Duty): string {
  switch (duty.family) {
    case "listener":
    case "element":
      return "Remove it";
    case "timer":
      return duty.timer.isEndedByMethod
        ? `Call its \`${duty.timer.endedBy[0] ?? ""}()\``
        : `Call \`${duty.timer.endedBy[0] ?? ""}\``;
    case "subscription":
      return duty.ender ? `Call its \`${duty.ender}()\`` : "Call the function that it gave";
    case "handle": {
      const call = closingCall(duty.resource.kind, nameOfValue(duty) ?? "", giverOf(duty.resource));
      return call.startsWith(".") ? `Call its \`${call.slice(1)}\`` : `Call \`${call}\``;
    }
  }
}

function placeFor(context: Context, owner: Owner, { start }: Duty): string {
  if (owner.kind === "instance") return "the method that closes this class";
  if (owner.kind === "session") return `the function on line ${lineOf(owner.teardown.body)}`;
  if (owner.kind === "effect") {
    const endedBy = owner.hook.effect?.endedBy;
    if (typeof endedBy !== "object") return "a cleanup function that the effect returns";
    const given = owner.node.parameters[endedBy.parameterAt ?? -1]?.name.getText();
    return `\`${given ?? (endedBy.parameterAt === 0 ? "onCleanup" : (endedBy.hook ?? ""))}\``;
  }
  const { teardown } = owner;
  if (teardown)
    return "key" in teardown ? `\`${teardown.key.getText()}()\`` : "the function that is returned to end it";
  if (owner.kind === "object") return "its teardown";
  const { framework, holder } = owner;
  if (holder) return `\`${unmountMethodsOf(context, framework)[0] ?? ""}()\``;
  if (!framework.rerenders) return `\`${framework.unmountHooks?.[0] ?? ""}\``;
  return containerOf(start) === owner.node
    ? "the cleanup of an effect that starts it, not at each render"
    : "the cleanup of an effect";
}

/** The words for a field that nothing closes at all. Undefined for any other leak. */
export function describeField(context: Context, leak: Leak): Record<string, string> | undefined {
  const { duty } = leak;
  if (leak.problem !== "outlivesOwner" || duty.fate.endings.length > 0 || duty.family === "element") return undefined;
  const name = nameOfValue(duty);
  if (name === undefined) return undefined;
  const kind = kindOf(duty);
  const place = placeFor(context, leak.owner, duty);
  const close = closingCall(kind, name, duty.family === "handle" ? giverOf(duty.resource) : undefined);
  return { name, closed: participleOf(kind), close, place, method: place.replace(/^`|\(\)`$/g, "") };
}

function kindOf(duty: Duty): ResourceKind {
  if (duty.family === "handle") return duty.resource.kind;
  if (duty.family === "timer") return { endedBy: { functions: duty.timer.endedBy } };
  return { endedBy: duty.family === "subscription" && duty.ender ? { methods: [duty.ender] } : { calling: true } };
}

/** The name of a later call in `bus.on(…).on(…)`. It stands for that call, since all of them start at `bus`. */
export function linkOf({ family, start: { expression: callee } }: Duty): TS.Node | undefined {
  const isLink = family === "listener" && ts.isPropertyAccessExpression(callee) && isCall(callee.expression);
  return isLink && registrationNamed(calleeName(callee.expression) ?? "") ? callee.name : undefined;
}
