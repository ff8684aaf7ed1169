import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { calleeName, type FunctionWithBody, isAsync, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { extendedBy } from "../../../types/syntax/classes.ts";
import { isOutsideClosures, someNode } from "../../../types/syntax/nodes.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../../model/context.ts";
import { ENDS_SOMETHING, SUBSCRIBES } from "../../model/vocabulary.ts";
import { callsNamed } from "../../paths/events/pairs.ts";
import { quote } from "../../wording/quote.ts";
import { endingOf, frameworkOf } from "../owners/objects.ts";
import { type Holder, lineageOf, type Method, methodsOf } from "../values/holders.ts";
import type { CleanupFault } from "./fault.ts";

/** A teardown that overrides one which ends something, and does not call it. */
export function hiddenTeardown(context: Context, holder: TS.ClassLikeDeclaration): CleanupFault[] {
  const base = extendedBy(holder)?.expression;
  if (!base) return [];
  const callsSuper = (body: TS.Node, name: string): boolean =>
    namesWithin(body, name).some(({ parent }) => /^super\b|\.prototype\./.test(parent.getText()));
  return methodsOf(context, holder).flatMap((method): CleanupFault[] => {
    const { name, key, body } = method;
    if (name === undefined || endingOf(context, method) !== "final" || callsSuper(holder, name)) return [];
    const inherited = lineageOf(context, holder)
      .slice(1)
      .flatMap((each) => methodsOf(context, each))
      .find((each) => each.name === name);
    // Whoever calls the base's mount method takes it to start something.
    const framework = frameworkOf(context, holder);
    const startsTheBase = framework?.remounts === true && callsSuper(holder, framework.mountMethods?.[0] ?? "");
    const isNeeded = inherited
      ? isLeftOutOf(body, inherited) && startsSomething(context, inherited.holder, holder)
      : startsTheBase || (framework?.remounts === true && extendsLit(context, holder));
    const lacks = superCallIn(body, name, inherited);
    return isNeeded ? [{ node: key, messageId: "hidesBase", data: { name, base: quote(base) }, lacks }] : [];
  });
}

/** The base's teardown goes last, where both take nothing, neither waits, and the override runs to its end. */
function superCallIn(override: FunctionWithBody, name: string, inherited: Method | undefined): CleanupFault["lacks"] {
  const isPlain = (each: FunctionWithBody): boolean =>
    ts.isMethodDeclaration(each) && each.parameters.length === 0 && !isAsync(each);
  const statement = ts.isBlock(override.body) ? override.body.statements.at(-1) : undefined;
  const fits =
    isPlain(override) &&
    isPlain(inherited?.body ?? override) &&
    !someNode(override.body, ts.isReturnStatement, isOutsideClosures);
  return fits && statement ? { call: `super.${name}()`, side: "after", statement } : undefined;
}

/** Whether a base's teardown makes a call that ends something, and the override does not make it too. */
function isLeftOutOf(override: TS.Node, { body, name = "" }: Method): boolean {
  const isMissing = (node: TS.Node): boolean => {
    if (!ts.isCallExpression(node)) return false;
    const callee = calleeName(node) ?? "";
    const ends = callee === name || (ENDS_SOMETHING.test(callee) && !/^(end|remove$|clear$)/.test(callee));
    return ends && !override.getText().includes(node.expression.getText());
  };
  return someNode(body, isMissing);
}

/** A base may only offer a way to start things, such as a `setTimeout` of its own, which this class never takes. */
function startsSomething(context: Context, base: Holder, holder: Holder): boolean {
  const starts = (node: TS.Node): boolean =>
    isCall(node) &&
    (SUBSCRIBES.test(calleeName(node) ?? "") ||
      !!timerNamed(calleeName(node) ?? "")?.repeats ||
      ts.isNewExpression(node));
  // A `new` in a field is most often the empty bag for what is started later.
  const isRunAtStart = (member: TS.Node): boolean =>
    ts.isConstructorDeclaration(member) ||
    (ts.isPropertyDeclaration(member) && !!member.initializer && ts.isCallExpression(member.initializer));
  const members: readonly TS.Node[] = ts.isClassLike(base) ? base.members : [];
  const mountMethods = frameworkOf(context, base)?.mountMethods ?? [];
  const own = new Set(methodsOf(context, holder).map(({ name }) => name));
  const isCalledHere = (name: string): boolean =>
    !own.has(name) && callsNamed(holder, name).some((each) => isThis(receiverOf(each) ?? each));
  return (
    members.some((each) => isRunAtStart(each) && someNode(each, starts)) ||
    methodsOf(context, base).some(({ name = "" }) => mountMethods.includes(name) || isCalledHere(name))
  );
}

/** Lit's own teardown tells the element's controllers and directives. */
function extendsLit({ checker }: Context, holder: TS.ClassLikeDeclaration): boolean {
  return checker.getTypeAtLocation(holder).getProperty("addController") !== undefined;
}
