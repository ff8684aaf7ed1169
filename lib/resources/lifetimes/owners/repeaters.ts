import type * as TS from "typescript";
import { calleeName, hasBody, isPromiseLink, receiverOf } from "../../../types/calls.ts";
import { ts } from "../../../types/compiler.ts";
import { containerOf } from "../../../types/references.ts";
import { ONE_TIME_EVENT, registrationNamed, ROUTE_METHOD } from "../../catalog/lifetimes/registrations.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../context.ts";
import { stringOf } from "../values/identity.ts";

/** A callback that runs again and again: for each event, request or tick. */
export interface Repeater {
  readonly body: TS.Node;
  readonly call: TS.CallExpression;
  /** Each run serves one request or connection, and should leave nothing behind when that is over. */
  readonly servesAClient: boolean;
}

export function repeaterAround(context: Context, node: TS.Node): Repeater | undefined {
  let body = containerOf(node);
  while (hasBody(body) && isPromiseLink(body.parent)) body = containerOf(body);
  const call = hasBody(body) ? body.parent : undefined;
  if (!call || !ts.isCallExpression(call)) return undefined;
  const name = calleeName(call) ?? "";
  if (timerNamed(name)?.repeats) return { body, call, servesAClient: false };
  const [first, , options] = call.arguments;
  const subject = first && first !== body && receiverOf(call) ? stringOf(context, first) : undefined;
  if (subject === undefined) return undefined;
  if (ROUTE_METHOD.test(name)) {
    const isRoute =
      subject.startsWith("/") &&
      hasBody(body) &&
      /^_?(req|request|ws|socket|ctx|c)$/.test(body.parameters[0]?.name.getText() ?? "");
    return isRoute ? { body, call, servesAClient: true } : undefined;
  }
  const entry = registrationNamed(name);
  if (!entry || entry.firesOnce || ONE_TIME_EVENT.test(subject) || options?.getText().includes("once"))
    return undefined;
  return { body, call, servesAClient: /^(connection|request)$/.test(subject) };
}
