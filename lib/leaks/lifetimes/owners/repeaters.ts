import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, hasBody, isPromiseLink, receiverOf } from "../../../types/syntax/calls.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { ONE_TIME_EVENT, registrationNamed, ROUTE_METHOD } from "../../catalog/lifetimes/registrations.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../../model/context.ts";
import { HANDLES_A_REQUEST } from "../../model/vocabulary.ts";
import { stringOf } from "../values/identity.ts";
import { usesOfFunction } from "../values/uses.ts";

/** A callback that runs again and again: for each event, request or tick. */
export interface Repeater {
  readonly body: TS.Node;
  /** The call that registers it, or else the function itself. */
  readonly cause: TS.Node;
  /** Each run serves one request or connection, and should leave nothing behind when that is over. */
  readonly servesAClient: boolean;
}

export function repeaterAround(context: Context, node: TS.Node): Repeater | undefined {
  let body = containerOf(node);
  while (hasBody(body) && isPromiseLink(body.parent)) body = containerOf(body);
  const names = hasBody(body) ? body.parameters.slice(0, 2).map(({ name }) => name.getText()) : [];
  if (HANDLES_A_REQUEST.test(names.join())) return { body, cause: body, servesAClient: true };
  const call = hasBody(body) ? body.parent : undefined;
  if (!call || !ts.isCallExpression(call)) return undefined;
  const subject = subjectOf(context, call) ?? "";
  const parameter = (hasBody(body) && body.parameters[0]?.name.getText()) || "";
  const isRoute =
    ROUTE_METHOD.test(calleeName(call) ?? "") &&
    subject.startsWith("/") &&
    /^_?(req|request|ws|socket|ctx|c)$/.test(parameter);
  if (isRoute) return { body, cause: call, servesAClient: true };
  return repeats(context, call)
    ? { body, cause: call, servesAClient: /^(connection|request)$/.test(subject) }
    : undefined;
}

/** The event or path that a method is given before its callback. */
function subjectOf(context: Context, call: TS.CallExpression): string | undefined {
  const [first] = call.arguments;
  return first && !hasBody(first) && receiverOf(call) ? stringOf(context, first) : undefined;
}

/** Whether a call starts an interval, or adds a listener for an event that comes more than once. */
export function repeats(context: Context, call: TS.CallExpression): boolean {
  const name = calleeName(call) ?? "";
  const entry = registrationNamed(name);
  if (!entry) return timerNamed(name)?.repeats === true;
  const event = subjectOf(context, call);
  return (
    event !== undefined &&
    !entry.firesOnce &&
    !ONE_TIME_EVENT.test(event) &&
    !call.arguments[2]?.getText().includes("once")
  );
}

/** The call with which a function starts itself again from a callback, as one that reconnects does. */
export function callOfItself(context: Context, run: TS.Node): TS.Node | undefined {
  const uses = hasBody(run) ? usesOfFunction(context, run) : [];
  return uses.find(({ type, node }) => type === "called" && contains(run, node) && containerOf(node) !== run)?.node;
}
