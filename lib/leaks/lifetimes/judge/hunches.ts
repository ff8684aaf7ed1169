// Leaks that show as one pattern in the code, with no owner to judge by. None is more than a suspect.
import type * as TS from "typescript";
import { definitionOf, functionOf } from "../../../types/checker/definition.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { variableOf } from "../../../types/checker/references.ts";
import { isCallable, signaturesOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  type Call,
  calleeName,
  endOfChain,
  hasBody,
  isCall,
  isPromiseLink,
  receiverOf,
  statementsOf,
  withoutAwait,
} from "../../../types/syntax/calls.ts";
import { branchesOf, isNullish } from "../../../types/syntax/expressions.ts";
import { resultsOf } from "../../../types/syntax/functions.ts";
import { inventoryOf } from "../../../types/syntax/inventory.ts";
import { memberOf, nameOf } from "../../../types/syntax/nodes.ts";
import { containerOf, contains, namesWithin, writerOf } from "../../../types/syntax/scopes.ts";
import { isCatalogued } from "../../catalog/catalog.ts";
import { IMPLIED_EVENTS, TARGET_ENDER } from "../../catalog/lifetimes/registrations.ts";
import { ownerLasts } from "../../grading/signs/owners.ts";
import type { Context } from "../../model/context.ts";
import { isInTest } from "../../model/tests.ts";
import { NAMES_A_HANDLE, NAMES_A_RESPONSE, OPENS_A_HANDLE, RELEASING_NAME } from "../../model/vocabulary.ts";
import { callsNamed } from "../../paths/events/pairs.ts";
import { acquiredBy } from "../../paths/ownership/acquired.ts";
import { isSleep } from "../../paths/throwing/may-throw.ts";
import { lineOf, quote, shorten } from "../../wording/quote.ts";
import type { Duty } from "../duties/duty.ts";
import { helperCalledBy, summaryOf } from "../duties/helpers.ts";
import { ownersOf } from "../owners/owner.ts";
import { executorAround, raceOf, settlersOf, workAround } from "../owners/promises.ts";
import { isOwnElement } from "../users/rendering.ts";
import { definitionsBehind } from "../values/identity.ts";
import { type Use, usesOf } from "../values/uses.ts";
import { type Hunch, hunch } from "./hunch.ts";
import { leftoversAmong } from "./leftovers.ts";

export function hunchesIn(context: Context, duties: readonly Duty[]): Hunch[] {
  const { calls, assignments } = inventoryOf(context.file);
  return [
    ...calls.flatMap((each) => [
      ...sleepsInRace(context, each),
      pipedAway(context, each),
      pipedInto(context, each),
      givenUpAtDeadline(context, each),
      impliedListener(context, each),
      unansweredClient(context, each),
      untypedHandle(context, each),
    ]),
    ...assignments.map((each) => handlerProperty(context, each)),
    ...leftoversAmong(context, duties),
  ]
    .filter((hunch) => hunch !== undefined)
    .filter(({ node }) => !isInTest(node));
}

/** `pipe` does not end its source when the destination closes early, as a response does whose client has gone. */
function pipedAway(context: Context, pipe: Call): Hunch | undefined {
  const source = calleeName(pipe) === "pipe" ? receiverOf(pipe) : undefined;
  if (!source) return undefined;
  const last = endOfChain(pipe);
  const [destination, more] = (calleeName(last) === "pipe" ? last : pipe).arguments ?? [];
  const home = containerOf(pipe);
  if (
    !destination ||
    more ||
    isCall(destination) ||
    !hasBody(home) ||
    (isCall(source) && calleeName(source) === "pipe")
  )
    return undefined;
  const isReturned = resultsOf(home).some((each) => each.getText() === destination.getText());
  if (!isReturned && !NAMES_A_RESPONSE.test(destination.getText())) return undefined;
  const [made] = [...definitionsBehind(context, source)].map((each) =>
    ts.isExpression(each) ? withoutAwait(each) : each,
  );
  if (!made || !contains(home, made) || !(isCall(made) || (ts.isParameter(made) && isCall(made.parent.parent))))
    return undefined;
  const mayEnd = (use: Use): boolean =>
    use.type === "member" ? TARGET_ENDER.test(use.name ?? "") : use.type === "passed" || use.type === "exposed";
  const data = { name: quote(source), destination: quote(destination) };
  return usesOf(context, made).some(mayEnd) ? undefined : hunch("pipedAway", pipe.expression, data);
}

/** Nor does it end its destination when the source fails, as a download does. */
function pipedInto(context: Context, pipe: Call): Hunch | undefined {
  const [destination] = calleeName(pipe) === "pipe" ? (pipe.arguments ?? []) : [];
  const [source, home] = [receiverOf(pipe), containerOf(pipe)];
  if (!source || !destination || !executorAround(pipe)) return undefined;
  const [made] = definitionsBehind(context, destination);
  const isFile = made && isCall(made) && calleeName(made) === "createWriteStream";
  if (!isFile || !contains(containerOf(made), home) || ts.isSourceFile(containerOf(made))) return undefined;
  const mayEnd = (use: Use): boolean =>
    use.type === "member"
      ? TARGET_ENDER.test(use.name ?? "")
      : use.type === "exposed" || use.type === "returned" || (use.type === "passed" && use.call !== pipe);
  const data = { name: quote(destination), source: quote(source) };
  return usesOf(context, made).some(mayEnd) ? undefined : hunch("pipedInto", pipe.expression, data);
}

/** A deadline that rejects a promise, and leaves open the connection which that was waiting for. */
function givenUpAtDeadline(context: Context, call: Call): Hunch | undefined {
  const executor = calleeName(call) === "setTimeout" ? executorAround(call) : undefined;
  const reject = nameOf(executor?.body.parameters[1]?.name);
  if (!executor || reject === undefined || namesWithin(call, reject).length === 0) return undefined;
  const declarations = (statementsOf(executor.body.body) ?? [])
    .filter(ts.isVariableStatement)
    .flatMap((each) => each.declarationList.declarations);
  const mayEnd = (use: Use): boolean =>
    use.type === "member"
      ? TARGET_ENDER.test(use.name ?? "")
      : use.type === "exposed" || (use.type === "passed" && !!receiverOf(use.call));
  const left = declarations.find(
    ({ initializer: made }) =>
      made &&
      isCall(made) &&
      made !== call &&
      acquiredBy(context.project, made).some(({ kind }) => kind.worksInBackground && kind.endedBy.methods) &&
      !usesOf(context, made).some(mayEnd),
  );
  return left && hunch("givenUpAtDeadline", call.expression, { name: quote(left.name) });
}

/** A helper that only sleeps has no way to clear its timer when the other side of a race wins. */
function sleepsInRace(context: Context, race: Call): Hunch[] {
  const list =
    /^(race|any)$/.test(calleeName(race) ?? "") && receiverOf(race)?.getText() === "Promise"
      ? race.arguments?.[0]
      : undefined;
  return (list && ts.isArrayLiteralExpression(list) ? list.elements : []).flatMap(branchesOf).flatMap((runner) => {
    let call: TS.Node | undefined = definitionOf(context.checker, runner);
    while (call && isCall(call) && isPromiseLink(call)) call = receiverOf(call);
    const summary =
      call && isCall(call) && call.getSourceFile() === context.file ? summaryOf(context, call) : undefined;
    // In the same file, the timer itself is followed to a race that it is given straight to.
    const isFollowed =
      summary?.helper.getSourceFile() === context.file && !!raceOf(context, executorAround(summary.inner)?.promise);
    // One that we cannot read, such as Node's own, goes by its name.
    const sleeps = summary
      ? summary.does === "sleeps" && !isFollowed
      : !!call &&
        isCall(call) &&
        call.getSourceFile() === context.file &&
        isSleep(call) &&
        calleeName(call) !== "Promise" &&
        !helperCalledBy(context, call);
    return call && sleeps ? hunch("sleepInRace", call, { name: quote(call), line: lineOf(race) }) : [];
  });
}

/** `server.listen(port, callback)` and `request.setTimeout(ms, callback)` add a listener, which stays if the work fails. */
function impliedListener(context: Context, call: Call): Hunch | undefined {
  const event = IMPLIED_EVENTS.get(calleeName(call) ?? "");
  const [target, callback] = [receiverOf(call), call.arguments?.at(-1)];
  const work = event && target && callback && call.arguments?.length !== 1 ? workAround(call) : undefined;
  if (!event || !target || !callback || !work || !isCallable(context.checker, callback)) return undefined;
  const parameter = variableOf(context.checker, target)?.parent;
  const isGiven = parameter && ts.isParameter(parameter) && !isCall(parameter.parent.parent);
  const isRemoved = callsNamed(work.body, "off")
    .concat(callsNamed(work.body, "removeListener"))
    .some((each) => each.arguments[0]?.getText().includes(event));
  return isGiven && !isRemoved && settlersOf(context, work).length > 1
    ? hunch("impliedListener", call, { name: quote(call), event })
    : undefined;
}

/** With a listener for `clientError`, Node leaves it to that listener to close the socket. */
function unansweredClient(context: Context, call: Call): Hunch | undefined {
  const [event, listener] = calleeName(call) === "on" ? (call.arguments ?? []) : [];
  const socket =
    event && nameOf(event) === "clientError" && listener && functionOf(context.checker, listener)?.parameters[1];
  const mayEnd = (use: Use): boolean =>
    use.type === "member" ? TARGET_ENDER.test(use.name ?? "") : use.type !== "kept";
  return socket && !usesOf(context, socket).some(mayEnd)
    ? hunch("unansweredClient", call.expression, { name: quote(socket.name) })
    : undefined;
}

/** `window.onresize = …` in an owner that never sets it again. */
function handlerProperty(context: Context, assignment: TS.BinaryExpression): Hunch | undefined {
  const { left, right } = assignment;
  if (!/^(window|document)\.on[a-z]+$/.test(left.getText()) || isNullish(right)) return undefined;
  const owner = ownersOf(context, assignment).at(-1);
  const isSetAgain =
    owner &&
    namesWithin(owner.node, memberOf(left)?.name ?? "").some(({ parent }) => parent !== left && writerOf(parent));
  if (!owner || owner.kind === "instance" || isSetAgain || ownerLasts(context, owner)) return undefined;
  return hunch("handlerProperty", left, { name: quote(left), owner: owner.kind });
}

/** What a package with no types makes, under a name that speaks of a connection or a widget, for an owner that has an end. */
function untypedHandle(context: Context, call: Call): Hunch | undefined {
  const name = calleeName(call) ?? "";
  const isTelling = ts.isNewExpression(call)
    ? NAMES_A_HANDLE.test(name) || isOwnElement(call.arguments?.[0])
    : OPENS_A_HANDLE.test(name);
  const [owner] = isTelling ? ownersOf(context, call) : [];
  if (!owner || owner.kind === "instance" || signaturesOf(context.checker, call).length > 0) return undefined;
  const module = importOf(context.checker, call.expression)?.module;
  if (module === undefined || isCatalogued(module)) return undefined;
  const uses = usesOf(context, call);
  const kept = uses.find((use) => use.type === "kept");
  const mayEnd = (use: Use): boolean => {
    if (use.type === "member")
      return (
        (RELEASING_NAME.test(use.name ?? "") && !/^(un|off|remove[A-Z])/.test(use.name ?? "")) || use.name === "remove"
      );
    return use.type !== "kept" && use.type !== "dropped";
  };
  if (!kept || uses.some(mayEnd) || ownerLasts(context, owner)) return undefined;
  return hunch("untypedHandle", call, { name: quote(kept.node), module: shorten(module), owner: owner.kind });
}
