// The names that a remedy brings in.
import type * as TS from "typescript";
import { variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, hasBody, receiverOf } from "../../../types/syntax/calls.ts";
import { memberOf, nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import type { Listener } from "../../lifetimes/duties/listeners.ts";
import { sourcesAround } from "../../lifetimes/users/sources.ts";
import type { Holder } from "../../lifetimes/values/holders.ts";
import { stringOf } from "../../lifetimes/values/identity.ts";
import type { Pen } from "./writing.ts";

const wordsOf = (text: string): string[] => text.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g) ?? [];
const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();

function camelCase(...parts: string[]): string {
  return parts
    .flatMap(wordsOf)
    .map((word, index) => (index === 0 ? word.toLowerCase() : capitalised(word)))
    .join("");
}

/** The words of the DOM's events, which are written as one. */
const RUN_TOGETHER =
  /^(key|mouse|pointer|touch|drag|visibility|before|pop|hash|fullscreen|context|orientation|selection|transition|animation)(?=[a-z]{2,}$)(?!.*(board|word|ped|ging|ged|ed)$)/;

/** `onSongsUpdated`, or `handleSongsUpdated` in a file that prefers that. */
export function handlerNames({ context }: Pen, { event, target }: Listener): string[] {
  const written = event && (stringOf(context, event) ?? memberOf(event)?.name ?? nameOf(event));
  const subject = (written ?? "").replace(RUN_TOGETHER, "$1 ").replace(/^on(?=[A-Z_-])/, "");
  const count = (pattern: RegExp): number => context.file.text.match(pattern)?.length ?? 0;
  const prefix =
    count(/\bhandle[A-Z]\w*\s*[=(]/g) > count(/(const|function|private|^\s*) on[A-Z]\w*\s*[=(]/gm) ? "handle" : "on";
  const what = wordsOf(subject).length > 0 ? subject : "event";
  return [camelCase(prefix, what), camelCase(what, "listener"), camelCase(prefix, lastNameOf(target), what)].filter(
    (name) => /^\D/.test(name),
  );
}

function lastNameOf(value: TS.Expression | undefined): string {
  const node = value && unwrap(value);
  if (node && ts.isCallExpression(node))
    return calleeName(node) === "pipe" ? lastNameOf(receiverOf(node)) : (calleeName(node) ?? "").replace(/^get/, "");
  return (node && (memberOf(node)?.name ?? nameOf(node))) ?? "";
}

/** For what a call gives: the plain word, and then one with what it calls or listens to. */
export function resultNames(duty: Duty, ender: string | undefined): string[] {
  const { start } = duty;
  if (duty.family === "timer") {
    const callback = start.arguments?.[0];
    const called = callback && hasBody(callback) && ts.isExpression(callback.body) ? callback.body : callback;
    return [duty.timer.variable, camelCase(lastNameOf(called), duty.timer.variable)];
  }
  const name = calleeName(start) ?? "";
  if (duty.family === "handle") return [camelCase(name.replace(/^(create|open|make)(?=[A-Z])/, ""))];
  const event = duty.family === "listener" ? nameOf(duty.listener.event) : undefined;
  const subject =
    event ??
    (name === "subscribe" ? lastNameOf(receiverOf(start)) : name.replace(/^\$?(on(Did)?|add|subscribe(To)?)/, ""));
  return ender
    ? ["subscription", camelCase(subject, "subscription")]
    : ["unsubscribe", camelCase("unsubscribe", subject)];
}

/** The first of `wanted`, or else a numbered form of it, that is spelt nowhere in `scope` and hides nothing. */
export function freeName({ context }: Pen, wanted: readonly string[], scope: TS.Node): string {
  return firstFree(
    wanted,
    (name) =>
      namesWithin(scope, name).length > 0 || !!context.checker.resolveName(name, scope, ts.SymbolFlags.Value, false),
  );
}

/** The same for a member, which a base class, a subclass and a component's props may have too. */
export function freeMemberName({ context }: Pen, wanted: readonly string[], holder: Holder): string {
  const { checker, project, file } = context;
  const heading = ts.isClassLike(holder) && holder.name ? `extends ${holder.name.text}` : undefined;
  const heirs = heading ? sourcesAround(project.program, file).holding(heading) : [];
  return firstFree(
    wanted,
    (name) =>
      namesWithin(holder, name).some((each) => !variableOf(checker, each)) ||
      !!checker.getTypeAtLocation(holder).getProperty(name) ||
      heirs.some(({ text }) => text.split(/[^\w$]/).includes(name)),
  );
}

function firstFree(wanted: readonly string[], isTaken: (name: string) => boolean): string {
  const usable = wanted.filter((name) => /^[A-Za-z_$]/.test(name));
  let name = usable.find((each) => !isTaken(each));
  for (let number = 2; name === undefined || isTaken(name); number++) name = `${usable[0] ?? "held"}${number}`;
  return name;
}
