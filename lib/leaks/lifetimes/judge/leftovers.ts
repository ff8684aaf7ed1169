// What nothing ends, in code whose owner is not known: a mixin, a plugin of an old style, a module of loose functions.
// The names in the file are all the evidence, so none is more than a suspect.
import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, isCall, wrapped } from "../../../types/syntax/calls.ts";
import { inventoryOf } from "../../../types/syntax/inventory.ts";
import { memberOf, nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains, isAssignment, namesWithin } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { frameworks } from "../../catalog/lifetimes/frameworks.ts";
import { CANCELLERS } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../../model/context.ts";
import {
  FINAL_TEARDOWN,
  NAMES_A_DEADLINE,
  POSSIBLE_TEARDOWN,
  REMOVES_A_LISTENER,
  UNDOES_A_SET_UP,
} from "../../model/vocabulary.ts";
import { quote, shorten } from "../../wording/quote.ts";
import type { Duty, DutyOf } from "../duties/duty.ts";
import { isOneTime } from "../duties/listeners.ts";
import { reachOf } from "../duties/reach.ts";
import { delayOf } from "../duties/timers.ts";
import { ownersOf } from "../owners/owner.ts";
import { executorAround } from "../owners/promises.ts";
import { type Hunch, hunch } from "./hunch.ts";

export function leftoversAmong(context: Context, duties: readonly Duty[]): (Hunch | undefined)[] {
  return duties.map((duty) => {
    if (ts.isSourceFile(containerOf(duty.start))) return undefined;
    if (duty.family === "listener") return neverRemoved(context, duty);
    return duty.family === "timer" && duty.fate.endings.length === 0 ? neverCleared(context, duty) : undefined;
  });
}

interface Teardown {
  readonly node: TS.Node;
  readonly name: string;
  readonly isFinal: boolean;
}

const UNMOUNTS = new Set(
  frameworks.flatMap(({ unmountHooks = [], unmountMethods = [] }) => [...unmountHooks, ...unmountMethods]),
);

/** The functions of a file that are named for an end, by the class that they are in. The final ones come first. */
const teardownsIn = cachedBy((file: TS.SourceFile) => {
  const found = inventoryOf(file).functions.flatMap((node): Teardown | [] => {
    const name = nameGivenTo(node) ?? "";
    const isFinal = FINAL_TEARDOWN.test(name) || (UNMOUNTS.has(name) && !POSSIBLE_TEARDOWN.test(name));
    return isFinal || UNDOES_A_SET_UP.test(name) ? { node, name, isFinal } : [];
  });
  found.sort((a, b) => Number(b.isFinal) - Number(a.isFinal));
  return cachedBy((scope: TS.Node) => found.find(({ node }) => contains(scope, node)));
});

function nameGivenTo(body: TS.FunctionLikeDeclaration): string | undefined {
  const { parent } = wrapped(body);
  if (body.name) return nameOf(body.name);
  if (isAssignment(parent)) return memberOf(parent.left)?.name ?? nameOf(parent.left);
  if (isCall(parent)) return UNMOUNTS.has(calleeName(parent) ?? "") ? calleeName(parent) : undefined;
  const isHeld =
    ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent);
  return isHeld ? nameOf(parent.name) : undefined;
}

/** A listener that its file never removes, though the code around it has a function to undo its set-up. */
function neverRemoved(context: Context, { start, listener, fate }: DutyOf<"listener">): Hunch | undefined {
  const { target, handler } = listener;
  const teardown = teardownsIn(context.file)(ts.findAncestor(start, ts.isClassLike) ?? context.file);
  if (!teardown || !target || !handler || isThis(target) || fate.isHandedOn || contains(teardown.node, start))
    return undefined;
  if (listener.entry.isGuessed || executorAround(start)) return undefined;
  if (fate.endings.some((each) => !isOfSomethingElse(each, target, handler))) return undefined;
  const home = containerOf(start);
  const reach = reachOf(context, target, { inner: home, outer: home });
  const isNamed = !ts.isFunctionLike(unwrap(handler));
  if (reach === "local" || (isOneTime(context, listener) && !isNamed)) return undefined;
  if (!teardown.isFinal && !isNamed && reach !== "global") return undefined;
  return hunch("neverRemoved", start, { target: quote(target), teardown: shorten(teardown.name) });
}

/** The owner's judge takes any call that could remove a listener for its ending. This one names neither it nor its target. */
function isOfSomethingElse(ending: TS.Node, target: TS.Expression, handler: TS.Expression): boolean {
  if (!isCall(ending)) return false;
  const name = calleeName(ending) ?? "";
  const isRemover = REMOVES_A_LISTENER.test(name) || /listen|event|bind/i.test(name);
  const [targetName, handlerName] = [target, handler].map(lastNameIn);
  if (targetName === undefined || (!ending.arguments?.length && !REMOVES_A_LISTENER.test(name))) return false;
  const holds = (node: TS.Node, word = ""): boolean => namesWithin(node, word).length > 0;
  // Any other function may be given the target for any reason.
  return !holds(ending, handlerName) && !holds(isRemover ? ending : ending.expression, targetName);
}

/** `window` in `$(window)`, and `canvas` in `this.canvas.current`. */
function lastNameIn(value: TS.Expression): string | undefined {
  const node = unwrap(value);
  const member = memberOf(node);
  if (member) return /^(current|value)$/.test(member.name) ? lastNameIn(member.object) : member.name;
  const inner = isCall(node) ? node.arguments?.[0] : undefined;
  return inner ? lastNameIn(inner) : nameOf(node);
}

/** A shorter timeout only puts work off. */
const SHORTEST_WAIT_MS = 1000;

/** A timeout whose delay is worked out, so that it may be long, or whose token is kept beside others that are cleared. */
function neverCleared(context: Context, duty: DutyOf<"timer">): Hunch | undefined {
  const { start, fate, timer } = duty;
  const delay = duty.wrapped ? duty.wrapped.delay : start.arguments?.[1];
  const isJudged = ownersOf(context, start).some(({ kind }) => kind === "effect" || kind === "component");
  if (!delay || !timer.hasDelay || timer.isEndedByMethod || isJudged || executorAround(start)) return undefined;
  const data = { noun: timer.noun, delay: quote(delay), clear: timer.endedBy[0] ?? "" };
  if (!ts.isExpressionStatement(start.parent)) {
    const clearsOthers = [...CANCELLERS].some((name) => namesWithin(context.file, name).length > 0);
    return fate.kept.length > 0 && !fate.isHandedOn && clearsOthers ? hunch("neverCleared", start, data) : undefined;
  }
  const mayBeLong = NAMES_A_DEADLINE.test(delay.getText()) || (delayOf(context, duty) ?? Infinity) >= SHORTEST_WAIT_MS;
  return mayBeLong && !timer.repeats && !ts.isNumericLiteral(delay) ? hunch("droppedDeadline", start, data) : undefined;
}
