import type * as TS from "typescript";
import { GLOBAL, libraryOf } from "../../../types/checker/libraries.ts";
import { declarationOf } from "../../../types/checker/symbols.ts";
import { ts } from "../../../types/compiler.ts";
import {
  type Call,
  calleeName,
  callOf,
  endOfChain,
  hasBody,
  receiverOf,
  siblingOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { isNullish } from "../../../types/syntax/expressions.ts";
import { resultsOf } from "../../../types/syntax/functions.ts";
import { memberOf, someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment } from "../../../types/syntax/scopes.ts";
import { isThis, thisScopeOf } from "../../../types/syntax/this-scope.ts";
import { registrationNamed, TARGET_ENDER } from "../../catalog/lifetimes/registrations.ts";
import { rxjs } from "../../catalog/lifetimes/subscriptions.ts";
import { CANCELLERS } from "../../catalog/lifetimes/timers.ts";
import { isLeftToRelatives } from "../../grading/signs/owners.ts";
import type { Context } from "../../model/context.ts";
import { FINAL_TEARDOWN, NAMES_THE_END, SUBSCRIBES } from "../../model/vocabulary.ts";
import { lineOf, quote } from "../../wording/quote.ts";
import type { Duty } from "../duties/duty.ts";
import { wrongCancelling } from "../duties/timers.ts";
import { empties } from "../judge/overwritten.ts";
import { hookCalledBy } from "../owners/hooks.ts";
import { endsSomething, frameworkOf } from "../owners/objects.ts";
import { ownersOf } from "../owners/owner.ts";
import { holderAt } from "../values/holders.ts";
import { isSame } from "../values/identity.ts";
import { placeOf, valuesIn } from "../values/places.ts";
import { usesOf, usesOfPlace } from "../values/uses.ts";
import { type CleanupFault, replacing } from "./fault.ts";

/** A timer's token that is given to another kind's canceller, or left inside its ref. */
export function wrongCanceller(context: Context, duty: Duty): CleanupFault | undefined {
  if (duty.family !== "timer" || duty.fate.endings.length > 0) return undefined;
  const { start, timer, fate } = duty;
  const uses = usesOf(context, start);
  for (const use of uses) {
    const fault = wrongCancelling(context, use, uses, timer);
    if (!fault || use.type !== "passed" || use.node.getSourceFile() !== context.file) continue;
    const [right = ""] = timer.endedBy;
    const value = fate.kept.at(-1)?.node.getText() ?? "";
    if (fault === "box")
      return {
        node: use.node,
        messageId: "refNotValue",
        data: { name: quote(use.node), value },
        suggestion: replacing(use.node, value),
        explains: [start],
      };
    const callee = unwrap(use.call.expression);
    const node = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    const data = { wrong: node.getText(), right, noun: timer.noun, line: lineOf(start) };
    return { node, messageId: "wrongCanceller", data, suggestion: replacing(node, right), explains: [start] };
  }
  return undefined;
}

/** A method that ends its object, and is handed to a listener or a hook without that object. */
export function unboundEnder(context: Context, call: Call): CleanupFault[] {
  const name = calleeName(call) ?? "";
  const given = call.arguments ?? [];
  const isEnder = (node: TS.Expression): boolean =>
    TARGET_ENDER.test(memberOf(node)?.name ?? "") || FINAL_TEARDOWN.test(memberOf(node)?.name ?? "");
  const isEffectName = /Effect$|^onMount$|^\$effect/.test(name);
  const returned = isEffectName ? given.flatMap((each) => (hasBody(each) ? resultsOf(each) : [])) : [];
  return [...given, ...returned].filter(isEnder).flatMap((node): CleanupFault[] => {
    const object = memberOf(node)?.object;
    const takesCallback = registrationNamed(name) ?? (SUBSCRIBES.test(name) || hookCalledBy(context, call));
    if (!object || !takesCallback || !needsItsThis(context, node)) return [];
    // An emitter calls its listeners on itself, and many take a `this` beside the listener.
    const receiver = receiverOf(call);
    if ([...given, ...(receiver ? [receiver] : [])].some((each) => isSame(context, each, object))) return [];
    const text = `() => ${node.getText()}()`;
    const suggestion = registrationNamed(name) ? undefined : replacing(node, text);
    return [{ node, messageId: "unbound", data: { name: quote(node), text }, suggestion }];
  });
}

function needsItsThis(context: Context, access: TS.Expression): boolean {
  const method = declarationOf(context.checker, access);
  if (!method || (!ts.isMethodDeclaration(method) && !ts.isMethodSignature(method))) return false;
  const library = libraryOf(method);
  if (!hasBody(method))
    return (
      (library === GLOBAL && !/Disposable$/.test(method.parent.getText().slice(0, 30))) ||
      (ts.isMethodDeclaration(method) && rxjs.libraries.test(library ?? ""))
    );
  if (!ts.isClassLike(method.parent) || ts.getDecorators(method) || frameworkOf(context, method.parent)?.methodGroups)
    return false;
  const name = method.name.getText();
  // The constructor may bind it, by name or with all the others.
  if (
    new RegExp(
      `\\.${name.replaceAll("$", "\\$")}\\s*=[^=]|\\b(auto[bB]ind|bindAll|makeAutoObservable|makeObservable)\\b`,
    ).test(method.parent.getText())
  )
    return false;
  return someNode(method.body, (node) => isThis(node) && thisScopeOf(node) === method);
}

/** `takeUntil(notifier)`, where nothing ever calls the notifier's `next`. */
export function silentNotifier(context: Context, call: Call): CleanupFault | undefined {
  const notifier = calleeName(call) === "takeUntil" ? call.arguments?.[0] : undefined;
  const place = notifier && placeOf(context, notifier);
  const values = place ? valuesIn(context, place) : [];
  const isSubject = (value: TS.Node): boolean =>
    ts.isNewExpression(value) && /^(Replay)?Subject$/.test(calleeName(value) ?? "");
  if (!place || values.length === 0 || !values.every(isSubject)) return undefined;
  if (ownersOf(context, call).length === 0) return undefined;
  const uses = usesOfPlace(context, place, notifier);
  const mayFire = uses.some((use) => {
    if (use.type === "member") return use.name === "next" || use.name === "error";
    return use.type === "passed" ? calleeName(use.call) !== "takeUntil" : use.type !== "kept";
  });
  const kept = uses.filter((use) => use.type === "kept");
  const holder = holderAt(context, call);
  // A subject that nothing touches at all may be fired from a template.
  const isTouched =
    uses.some((use) => use.type === "member") ||
    /stop|done|kill/i.test(notifier.getText()) ||
    NAMES_THE_END.test(notifier.getText());
  if (mayFire || !isTouched || (holder && isLeftToRelatives(context, kept))) return undefined;
  const [first] = uses.filter((use) => use.type === "passed");
  const completion = uses.find((use) => use.type === "member" && use.name === "complete")?.node;
  const statement = completion?.parent.parent;
  const takesNothing = /<void>/.test(declarationOf(context.checker, notifier)?.getText() ?? "");
  const lacks =
    takesNothing && statement && ts.isExpressionStatement(statement) && statement.getSourceFile() === context.file
      ? ({ call: `${completion.getText().replace(/complete$/, "next")}()`, side: "before", statement } as const)
      : undefined;
  return first?.node === notifier
    ? { node: notifier, messageId: "neverFired", data: { name: quote(notifier) }, lacks }
    : undefined;
}

/** A list that is emptied, and then walked in order to end what was in it. */
export function emptiedFirst(context: Context, call: Call): CleanupFault | undefined {
  const list = calleeName(call) === "forEach" ? receiverOf(call) : undefined;
  const statement = wrapped(call).parent;
  if (!list || !ts.isExpressionStatement(statement) || !placeOf(context, list)) return undefined;
  const spelling = list.getText();
  for (let before = siblingOf(statement, -1), steps = 0; before && steps < 8; before = siblingOf(before, -1), steps++) {
    const done = ts.isExpressionStatement(before) ? before.expression : undefined;
    if (!done) return undefined;
    if (empties(done, spelling)) {
      const isTeardown = endsSomething(call) || endsSomething(containerOf(call));
      return isTeardown
        ? { node: list, messageId: "emptiedFirst", data: { name: quote(list), line: lineOf(done) } }
        : undefined;
    }
    // Anything but the end of something else may fill it again.
    const other = ts.isCallExpression(done) && callOf(done.expression) ? calleeName(done) : undefined;
    if (done.getText().includes(spelling) || (!isAssignment(done) && !TARGET_ENDER.test(other ?? ""))) return undefined;
  }
  return undefined;
}

/** `takeUntil(destroyed), repeat()`: the end of the owner only makes it subscribe again. */
export function undoneByRepeat(call: Call): CleanupFault | undefined {
  const operators = calleeName(call) === "pipe" ? [...(call.arguments ?? [])].filter(ts.isCallExpression) : [];
  const last = operators.findLast(
    (each) => rxjs.untilEnd.test(calleeName(each) ?? "") || rxjs.finite.test(calleeName(each) ?? ""),
  );
  const repeat =
    last &&
    operators.find((each) => each.pos > last.pos && calleeName(each) === rxjs.repeating && each.arguments.length === 0);
  if (!last || !repeat || !NAMES_THE_END.test(last.getText())) return undefined;
  const explains = [endOfChain(call)];
  return { node: repeat, messageId: "undoneByRepeat", data: { name: quote(last), line: lineOf(last) }, explains };
}

/** `if (!this.timer) clearTimeout(this.timer)`, and `if (this.timer) return` before it. */
export function invertedGuard(call: Call): CleanupFault | undefined {
  const name = calleeName(call) ?? "";
  const value = CANCELLERS.has(name) ? call.arguments?.[0] : TARGET_ENDER.test(name) ? receiverOf(call) : undefined;
  const statement = value && ts.findAncestor(call, ts.isStatement);
  if (!value || !statement || containerOf(statement) !== containerOf(call)) return undefined;
  const branch = ts.isBlock(statement.parent) ? statement.parent : statement;
  const [around, before] = [branch.parent, siblingOf(statement, -1)];
  const spelling = value.getText();
  const isInside =
    ts.isIfStatement(around) && around.thenStatement === branch && around.expression.getText() === `!${spelling}`;
  const isBehind =
    !!before &&
    ts.isIfStatement(before) &&
    before.expression.getText() === spelling &&
    /^(\{\s*)?return;?(\s*\})?$/.test(before.thenStatement.getText());
  const test = isInside ? around : isBehind ? before : undefined;
  // A function that goes on to fill it only clears it to be sure.
  const fills = (node: TS.Node): boolean =>
    isAssignment(node) &&
    node.left.getText() === spelling &&
    !isNullish(node.right) &&
    !ts.isLiteralExpression(node.right);
  if (!test || someNode(containerOf(call), fills)) return undefined;
  return { node: call, messageId: "invertedGuard", data: { name: quote(value), line: lineOf(test) } };
}
