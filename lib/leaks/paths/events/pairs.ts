import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, callOf, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { walk } from "../../../types/syntax/nodes.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import { MAKES_FILE, RELEASING_NAME, SETTLES, SQL_END } from "../../model/vocabulary.ts";
import type { Subject } from "./event.ts";

/** Calls such as `mutex.release()` in `scope`, which end the subject without naming a value that it gave. */
export function pairedCloses(
  { start, kind: { endedBy } }: Pick<Subject, "start" | "kind">,
  scope: TS.Node,
): TS.CallExpression[] {
  const calls = (endedBy.pairedMethods ?? []).flatMap((method) => callsNamed(scope, method));
  // A callback that gets a client and its releaser may call either.
  if (!isCall(start)) return ts.isParameter(start) ? calls : [];
  const giver = receiverOf(start)?.getText();
  const isOnGiver = (call: Call): boolean => receiverOf(call)?.getText() === giver;
  if (endedBy.pairedBy === "argument") {
    const isFunction = MAKES_FILE.includes(calleeName(start) ?? "");
    return calls.filter((call) => (isFunction || isOnGiver(call)) && firstArgumentOf(call) === firstArgumentOf(start));
  }
  if (endedBy.pairedBy !== "statement") return calls.filter(isOnGiver);

  const ends = (call: Call): boolean => {
    const name = calleeName(call) ?? "";
    if (SETTLES.test(name) || SQL_END.test(sqlOf(call))) return true;
    // The end of a connection rolls back. Its return to a pool does not, unless the pool is told to discard it.
    return isOnGiver(call) && RELEASING_NAME.test(name) && (name !== "release" || !!call.arguments?.length);
  };
  const found: TS.CallExpression[] = [];
  walk(scope, (node) => {
    if (ts.isCallExpression(node) && ends(node)) found.push(node);
    return true;
  });
  return found;
}

export function callsNamed(scope: TS.Node, name: string): TS.CallExpression[] {
  return namesWithin(scope, name)
    .flatMap((each) => callOf(each.parent) ?? callOf(each) ?? [])
    .filter((call) => calleeName(call) === name);
}

/** As text. A weight of 1 is the same as none. */
export function firstArgumentOf(call: Call): string {
  const text = call.arguments?.[0]?.getText() ?? "";
  return text === "1" ? "" : text;
}

export function sqlOf(call: Call): string {
  const first = call.arguments?.[0];
  return first && ts.isStringLiteralLike(first) ? first.text : "";
}
