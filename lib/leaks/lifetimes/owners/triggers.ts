import type * as TS from "typescript";
import { ts, tsutils } from "../../../types/compiler.ts";
import { isComponentScript, isNamedInMarkup } from "../../../types/components/markup.ts";
import { writtenTextOf } from "../../../types/components/source-file.ts";
import {
  type Call,
  calleeName,
  type FunctionWithBody,
  hasBody,
  isAsync,
  isPromiseLink,
} from "../../../types/syntax/calls.ts";
import { nameOfFunction } from "../../../types/syntax/functions.ts";
import { nameOf } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { ENDING_EVENT, registrationNamed, REMOVER } from "../../catalog/lifetimes/registrations.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import { type Context, memoized } from "../../model/context.ts";
import { ENDS_SOMETHING, RUNS_AT_ONCE, RUNS_IN_A_MOMENT, SUBSCRIBES } from "../../model/vocabulary.ts";
import { type Method, methodAt } from "../values/holders.ts";
import { type Use, usesOfFunction } from "../values/uses.ts";
import { cleanupHookOf, frameworksImportedBy, hookOf, hookOfUse, runsReturnedCleanup } from "./hooks.ts";
import { endingOf, frameworkOf, teardownOf, unmountMethodsOf } from "./objects.ts";
import { makesAnOwner } from "./owner.ts";
import { endsASession } from "./sessions.ts";
import { isNeverPaused, runsAfterAWait, whereUnheard } from "./set-up.ts";

/** One reason why a piece of code runs. */
export type Trigger =
  /** Because `node` runs: a call of it, or of something that is given it. */
  | { readonly type: "through"; readonly node: TS.Node }
  /** `event`: any number of times, but not by the owner's end. `unknown`: code that we cannot see may run it at any time. */
  | { readonly type: "start" | "update" | "event" | "end" | "unknown"; readonly node: TS.Node }
  /** It was meant to run, but is thrown away at `node`. `by` names the caller that ignores it, everywhere or only `where`. */
  | {
      readonly type: "never";
      readonly node: TS.Node;
      readonly by?: string;
      readonly where?: string;
      readonly remedy?: string;
    };

/** What makes `node` run, nearest first. `follows` can keep the search from going on through a caller. */
export function* triggersOf(
  context: Context,
  node: TS.Node,
  follows: (step: TS.Node) => boolean = () => true,
): Generator<Trigger> {
  const containers = new Set(follows(node) ? [containerOf(node)] : []);
  for (const container of containers) {
    for (const trigger of triggersOfContainer(context, container)) {
      if (trigger.type !== "through") yield trigger;
      else if (follows(trigger.node)) containers.add(containerOf(trigger.node));
    }
  }
}

/** The same, with the calls that were met on the way: `node` itself, and those that were not followed too. */
export function traceOf(
  context: Context,
  node: TS.Node,
  follows: (step: TS.Node) => boolean = () => true,
): { steps: TS.Node[]; triggers: Trigger[] } {
  const steps: TS.Node[] = [];
  const triggers = [...triggersOf(context, node, (step) => steps.push(step) > 0 && follows(step))];
  return { steps, triggers };
}

export function isTriggeredBy(context: Context, node: TS.Node, ...types: Trigger["type"][]): boolean {
  for (const { type } of triggersOf(context, node)) if (types.includes(type)) return true;
  return false;
}

const triggersOfContainer = memoized<TS.Node, readonly Trigger[]>((context, node) => {
  if (!hasBody(node) || ts.isConstructorDeclaration(node)) return [{ type: "start", node }];
  if (makesAnOwner(context, node)) return [{ type: "start", node }];
  const method = methodAt(context, node);
  const triggers = usesOfFunction(context, node).flatMap((use) => triggerOfUse(context, use) ?? []);
  // A teardown that is private is the object's end all the same.
  return (method ? endingOf(context, method) : endsASession(context, node))
    ? [{ type: "end", node }, ...triggers]
    : triggers;
}, []);

function triggerOfUse(context: Context, use: Use): Trigger | undefined {
  const { node } = use;
  const hook = hookOfUse(context, use);
  if (hook && hook.runs !== "unmount") return { type: hook.runs === "update" ? "update" : "start", node };
  if (hook) {
    const where = use.type === "passed" ? whereUnheard(context, use.call, hook) : undefined;
    if (where) return { type: "never", node, by: hook.name, where, remedy: remedyForUnheard(context, node) };
    return { type: isNeverPaused(context, hook.framework, hook.name) ? "event" : "end", node };
  }
  switch (use.type) {
    case "kept":
      return undefined;
    case "called":
      return { type: "through", node };
    case "dropped":
      return use.inBag ? undefined : { type: "never", node };
    case "passed":
      return use.inBag ? { type: "unknown", node } : triggerOfCallback(use.call, node);
    case "returned":
      return triggerOfResult(context, use.from, node, use.inBag);
    case "attribute":
      return { type: /^on[A-Z]/.test(use.name) ? "event" : "unknown", node };
    case "method":
      return triggerOfMethod(context, use.method);
    case "member":
      return use.inBag ? undefined : { type: "unknown", node };
    case "exposed":
      return { type: use.isInMarkup && !use.inBag ? "event" : "unknown", node };
  }
}

function remedyForUnheard(context: Context, cleanup: TS.Node): string {
  const hook = runsAfterAWait(cleanup) ? undefined : hookOf(context, containerOf(cleanup));
  if (!hook) return "Call it before the wait";
  return hook.effect?.endedBy === "returning"
    ? "Return the cleanup"
    : "Give the cleanup to the callback's last parameter";
}

function triggerOfCallback(call: Call, callback: TS.Node): Trigger | undefined {
  const name = calleeName(call) ?? "";
  const timer = timerNamed(name);
  if (isPromiseLink(call) || RUNS_AT_ONCE.test(name) || RUNS_IN_A_MOMENT.test(name) || (timer && !timer.repeats))
    return { type: "through", node: call };
  if (REMOVER.test(name)) return undefined;
  const event = call.arguments?.[0] === callback ? name : (call.arguments?.[0]?.getText() ?? "");
  const isEvent = timer ?? registrationNamed(name) ?? SUBSCRIBES.test(name);
  return {
    type: isEvent && !ENDING_EVENT.test(event) && !/unmount|leave/i.test(name) ? "event" : "unknown",
    node: call,
  };
}

export function triggerOfResult(context: Context, from: FunctionWithBody, node: TS.Node, inBag: boolean): Trigger {
  const hook = hookOf(context, from);
  if (hook?.effect?.endedBy === "returning" && runsReturnedCleanup(context, hook) === false)
    return {
      type: "never",
      node,
      by: hook.name,
      remedy: "This version only calls it again with `null`, so end it then",
    };
  const action = inBag ? undefined : actionNameOf(from);
  if (action) return { type: "never", node, by: action, remedy: "Return it as the `destroy` of an object" };
  if (hook?.effect?.endedBy === "returning")
    return isAsync(from)
      ? { type: "never", node, by: `${hook.name}(async …)`, remedy: "Return it from a function that is not async" }
      : { type: "end", node };
  if (hook && hook.runs !== "unmount" && !inBag)
    return { type: "never", node, by: hook.name, remedy: `Pass it to \`${cleanupHookOf(hook)}\`` };
  const method = methodAt(context, from);
  const framework = method && frameworkOf(context, method.holder);
  if (method?.name && framework?.mountMethods?.includes(method.name))
    return {
      type: "never",
      node,
      by: method.name,
      remedy: `Run it in \`${unmountMethodsOf(context, framework)[0] ?? ""}()\``,
    };
  const [only, ...others] = usesOfFunction(context, from);
  const taker = only?.type === "passed" && others.length === 0 ? (calleeName(only.call) ?? "") : "";
  const isIgnored =
    taker === "forEach" ||
    taker === "Promise" ||
    timerNamed(taker) !== undefined ||
    registrationNamed(taker) !== undefined;
  return isIgnored ? { type: "never", node, by: taker } : { type: "unknown", node };
}

/** How the markup of its own file runs a function as an action, if it does. */
function actionNameOf(body: FunctionWithBody): string | undefined {
  const [file, name] = [body.getSourceFile(), nameOfFunction(body)];
  const prefix = frameworksImportedBy(file).find(({ actionPrefix }) => actionPrefix)?.actionPrefix;
  const words = prefix && name ? writtenTextOf(file).split(/[\s=/>]/) : [];
  return words.find((word) => word === `${prefix ?? ""}${name ?? ""}`);
}

function triggerOfMethod(context: Context, method: Method): Trigger | undefined {
  const { holder, name = "", group, body: node } = method;
  if (endingOf(context, method)) return undefined;
  const framework = frameworkOf(context, holder);
  const isAbstract = ts.isClassLike(holder) && tsutils.isModifierFlagSet(holder, ts.ModifierFlags.Abstract);
  // `remove(id)` ends one of the things that an object manages, and no caller could know them all.
  const mayEndAll =
    ENDS_SOMETHING.test(name) &&
    node.parameters.every(({ questionToken, initializer }) => questionToken ?? initializer);
  // Beside a teardown, a `clearTimer()` that the object calls itself is a part of its work.
  const isHelper = (): boolean =>
    !!teardownOf(context, holder) && usesOfFunction(context, node).some(({ type }) => type === "called");
  if (!framework) return { type: isAbstract || !name || (mayEndAll && !isHelper()) ? "unknown" : "event", node };
  if (framework.partingMethods?.test(name)) return { type: "end", node };
  if (framework.mountMethods?.includes(name) && !group) return { type: "start", node };
  if (group ? group === "watch" : framework.updateMethods?.includes(name)) return { type: "update", node };
  if (isAbstract || ts.isAccessor(node)) return { type: "unknown", node };
  if (framework.hasTemplates) return { type: "event", node };
  if (!framework.files) return undefined;
  const file = holder.getSourceFile();
  const hasMixins =
    ts.isObjectLiteralExpression(holder) &&
    holder.properties.some((each) => /^(mixins|extends)$/.test(nameOf(each.name) ?? ""));
  if (!isComponentScript(file) || hasMixins) return { type: "unknown", node };
  return isNamedInMarkup(file, name) ? { type: "event", node } : undefined;
}
