// Signs that hold for a duty of any family: whose it is, and who else may end it.
import type * as TS from "typescript";
import { ts, tsutils } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { hasBody, isCall } from "../../../types/syntax/calls.ts";
import { someNode } from "../../../types/syntax/nodes.ts";
import { contains } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import type { Kept } from "../../lifetimes/duties/duty.ts";
import { isWaived } from "../../lifetimes/duties/find.ts";
import { looseReactionAt } from "../../lifetimes/duties/reactions.ts";
import { latchesOf } from "../../lifetimes/judge/conditions.ts";
import type { Leak } from "../../lifetimes/judge/leak.ts";
import { hookOf } from "../../lifetimes/owners/hooks.ts";
import { allMethodsOf } from "../../lifetimes/owners/objects.ts";
import { type Owner, ownersOf } from "../../lifetimes/owners/owner.ts";
import { isTriggeredBy, triggersOf } from "../../lifetimes/owners/triggers.ts";
import { isOfApplication } from "../../lifetimes/users/identities.ts";
import { creationsOf, isCalledOnce, isTornDownEarly, lastsForGood } from "../../lifetimes/users/lasting.ts";
import { isOwnElement } from "../../lifetimes/users/rendering.ts";
import { type Holder, lineageOf } from "../../lifetimes/values/holders.ts";
import { definitionsBehind } from "../../lifetimes/values/identity.ts";
import { fieldOf, stepOf } from "../../lifetimes/values/places.ts";
import { disposerOf } from "../../model/closers.ts";
import { type Context, memoized } from "../../model/context.ts";
import { isInScript, isInTest } from "../../model/tests.ts";
import { INJECTED_ONCE, RESTART } from "../../model/vocabulary.ts";
import type { Tests } from "../grade.ts";
import type { Situation } from "../situation.ts";

export const ownerTests: Tests<Situation> = {
  handedOn: ({ duty }) => duty.fate.isHandedOn && !duty.fate.isOnlyLent,
  lent: ({ duty }) => duty.fate.isOnlyLent,
  endedOutOfSight: ({ coverage }) => coverage.unseen,
  endedByItsClass: ({ owner, coverage }) =>
    owner.kind === "instance" && (coverage.onEvent ?? coverage.itself ?? coverage.unseen),
  startsOnceForAll: ({ context, duty, scopes }) =>
    latchesOf(context, duty.start).some(
      ({ variable, holder }) => !holder && !(variable && contains(scopes.outer, variable)),
    ),
  // A dialog's `close` or a player's `stop` need not undo what the constructor set up.
  onlyPaused({ context, duty, owner, isAtStart }) {
    if (owner.kind !== "object" || owner.endsForGood || !isAtStart) return false;
    const has = (pattern: RegExp): boolean =>
      !!owner.holder && allMethodsOf(context, owner.holder).some(({ name = "" }) => pattern.test(name));
    if (duty.family === "handle") return owner.teardown.name === "stop" && has(/^(play|pause)$/);
    const onlyHides = /\.(classList|style|hidden)\b/.test(owner.teardown.body.getText());
    const isForTheExit =
      duty.family === "listener" && duty.listener.target?.getText() === "process" && duty.fate.endings.length === 0;
    return !owner.holder || onlyHides || isForTheExit || has(RESTART);
  },
  ofASession: ({ owner }) => owner.kind === "session",
  leftToRelatives: ({ context, duty }) => isLeftToRelatives(context, duty.fate.kept),
};

/** Whether code that does not name a field may still end what it holds. */
export function isLeftToRelatives(context: Context, kept: readonly Kept[]): boolean {
  return kept.some(({ place: { holder, path } }) => {
    if (!holder || !ts.isClassLike(holder)) return false;
    const endsAny = lineageOf(context, holder).some((each) => endsAnyField(context, each));
    return endsAny || isSharedWithRelatives(context, holder, path[0] ?? "");
  });
}

/** A teardown with `Object.values(this)` or `this[key]`, or a decorator that unsubscribes from whatever it finds. */
const endsAnyField = memoized<Holder, boolean>((context, holder) => {
  const decorators = ts.isClassLike(holder) ? (ts.getDecorators(holder) ?? []) : [];
  if (decorators.some((each) => /^@\w*(unsub|destroy|dispos)/i.test(each.getText()))) return true;
  const readsAny = ({ parent }: TS.Node): boolean =>
    ts.isElementAccessExpression(parent)
      ? stepOf(parent) === undefined && !disposerOf(parent)
      : ts.isCallExpression(parent) && /^Object\.(values|entries)$/.test(parent.expression.getText());
  return someNode(holder, (node) => isThis(node) && readsAny(node) && isTriggeredBy(context, node, "end", "unknown"));
}, false);

/** The ending may be in the subclass of an abstract class, or in a base class in a library. */
function isSharedWithRelatives({ checker }: Context, holder: TS.ClassLikeDeclaration, name: string): boolean {
  const field = fieldOf(holder, name);
  if (name.startsWith("#") || (field && ts.getCombinedModifierFlags(field) & ts.ModifierFlags.Private)) return false;
  if (tsutils.isModifierFlagSet(holder, ts.ModifierFlags.Abstract)) return true;
  const declarations = checker.getTypeAtLocation(holder).getProperty(name)?.declarations ?? [];
  return declarations.some((each) => each.getSourceFile().isDeclarationFile);
}

/** These read the whole project, or ask for a type. None raises a grade, so they are put only to what would be reported. */
export const lastTests: Tests<{ readonly context: Context; readonly leak: Leak }> = {
  inTest: ({ leak }) => isInTest(leak.duty.start),
  inScript: ({ context, leak }) => isInScript(leak.duty.start) && isOfApplication(context.file),
  waived: ({ context, leak }) => isWaived(context, leak.duty),
  targetGoesWithOwner({ context, leak }) {
    const target = leak.problem === "outlivesOwner" && leak.duty.family === "listener" && leak.duty.listener.target;
    const parameter = target ? [...definitionsBehind(context, target)].find(ts.isParameter) : undefined;
    if (!parameter || !ts.isConstructorDeclaration(parameter.parent)) return false;
    const creations = creationsOf(context.project.program, parameter.parent.parent);
    const index = parameter.parent.parameters.indexOf(parameter);
    return creations.length > 0 && creations.every((each) => isOwnElement(each.arguments?.[index]));
  },
  runsOnce: ({ context, leak }) =>
    leak.problem === "pilesUp" && hasBody(leak.at) && isCalledOnce(context.project.program, leak.duty.start),
  ownerLasts({ context, leak }) {
    if (!("owner" in leak)) return false;
    // An effect that runs again ends each time, however long its component lasts.
    const { owner, duty } = leak;
    const isRenewed = [...triggersOf(context, duty.start)].some(
      ({ type, node }) => type === "update" || (type === "start" && hookOf(context, node)?.reruns),
    );
    return !isRenewed && ownerLasts(context, owner);
  },
};

export function ownerLasts(context: Context, owner: Owner): boolean {
  const { program } = context.project;
  const { node } = owner;
  if (owner.kind === "effect") {
    // A ref callback goes with its element, and the function of an observable or a store with each subscription.
    const component = ownersOf(context, node).find(({ kind }) => kind === "component");
    return !!component && /Effect|Mount/.test(owner.hook.name) && lastsForGood(program, component.node);
  }
  // Such a reaction runs until what it gives is used to end it.
  if (hasBody(node) && isCall(node.parent) && looseReactionAt(context, node.parent)?.isLoose === "always")
    return ts.isExpressionStatement(node.parent.parent) && !belongsToInstance(node);
  const decorators = ts.isClassLike(node) ? (ts.getDecorators(node) ?? []) : [];
  if (owner.kind === "instance" && decorators.some((each) => INJECTED_ONCE.test(each.getText()))) return true;
  const teardown = owner.kind === "object" ? owner.teardown.name : undefined;
  return lastsForGood(program, node) && !(teardown !== undefined && isTornDownEarly(program, node, teardown));
}
