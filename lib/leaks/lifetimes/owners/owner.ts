import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance, isComponentScript } from "../../../types/components/markup.ts";
import { calleeName, type FunctionWithBody, hasBody, isCall } from "../../../types/syntax/calls.ts";
import { nameOfFunction } from "../../../types/syntax/functions.ts";
import { isOutsideClosures, someNode } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { type Framework, frameworks } from "../../catalog/lifetimes/frameworks.ts";
import { type Context, memoized, type Question } from "../../model/context.ts";
import { HOOK } from "../../model/vocabulary.ts";
import { type Holder, holderAt, type Method } from "../values/holders.ts";
import { frameworksImportedBy, type Hook, hookCalledBy, hookOf } from "./hooks.ts";
import { endingOf, frameworkOf, returnedTeardownOf, teardownOf } from "./objects.ts";
import { sessionEndOf } from "./sessions.ts";

/** Something that lives longer than one call, and answers for what is started in it. */
export type Owner =
  | { readonly kind: "effect"; readonly node: FunctionWithBody; readonly hook: Hook }
  | {
      readonly kind: "component";
      readonly node: TS.Node;
      readonly framework: Framework;
      /** For a class or an options object. */
      readonly holder?: Holder;
      readonly teardown?: Method | undefined;
    }
  | {
      readonly kind: "object";
      /** The class or literal, or the function that makes it. */
      readonly node: TS.Node;
      readonly holder?: Holder;
      readonly teardown: Method | Pick<Method, "body" | "name">;
      /** The teardown cannot be a mere pause. */
      readonly endsForGood: boolean;
    }
  /** One call of a function whose closures serve a connection, a scope or a widget until their own teardown. */
  | { readonly kind: "session"; readonly node: TS.Node; readonly teardown: Pick<Method, "body" | "name"> }
  /** An instance of a class with no teardown, which ends when it is collected. */
  | { readonly kind: "instance"; readonly node: TS.Node; readonly holder: Holder };

export type OwnerOf<Kind extends Owner["kind"]> = Extract<Owner, { kind: Kind }>;

/** The owners around a node, innermost first. None means that only a call, or the process, owns what starts there. */
export function ownersOf(context: Context, node: TS.Node): readonly Owner[] {
  const inside = ownersOfContainer(context, containerOf(node));
  const file = node.getSourceFile();
  const framework = belongsToInstance(node) && frameworks.find(({ files }) => files === isComponentScript(file));
  return framework ? [...inside, { kind: "component", node: file, framework }] : inside;
}

const ownersOfContainer: Question<TS.Node, readonly Owner[]> = memoized((context, container) => {
  if (ts.isSourceFile(container)) return [];
  const own = [ownerThatIs(context, container), ownerWithMember(context, container)].filter(
    (each) => each !== undefined,
  );
  const outer = ownersOfContainer(context, containerOf(container));
  const end = [...own, ...outer].every(({ kind }) => kind === "instance") && sessionEndOf(context, container);
  if (end) own.unshift({ kind: "session", node: container, teardown: { body: end, name: undefined } });
  // A literal's methods share the variables of the function that makes it, which may be the owner too.
  return [...own, ...outer];
}, []);

function ownerThatIs(context: Context, node: TS.Node): Owner | undefined {
  if (!hasBody(node)) return undefined;
  const hook = hookOf(context, node);
  if (hook) return hook.runs === "effect" ? { kind: "effect", node, hook } : undefined;
  const framework = frameworkOfFunction(context, node);
  if (framework) return { kind: "component", node, framework };
  const teardown = returnedTeardownOf(context, node);
  if (!teardown) return undefined;
  if (!("holder" in teardown))
    return { kind: "object", node, teardown: { body: teardown, name: undefined }, endsForGood: true };
  return { kind: "object", node, teardown, endsForGood: endingOf(context, teardown) === "final" };
}

function ownerWithMember(context: Context, member: TS.Node): Owner | undefined {
  if (ts.isArrowFunction(member)) return undefined;
  const inside = hasBody(member) ? member.body : ts.isPropertyDeclaration(member) ? member.initializer : undefined;
  const holder = inside && holderAt(context, inside);
  if (!holder) return undefined;
  const [framework, teardown] = [frameworkOf(context, holder), teardownOf(context, holder)];
  if (framework) return { kind: "component", node: holder, framework, holder, teardown };
  if (!teardown) return isConstructible(holder) ? { kind: "instance", node: holder, holder } : undefined;
  return { kind: "object", node: holder, holder, teardown, endsForGood: endingOf(context, teardown) === "final" };
}

function isConstructible(holder: Holder): boolean {
  if (!ts.isFunctionDeclaration(holder)) return ts.isClassLike(holder);
  return /^[A-Z]/.test(holder.name?.text ?? "") && !!holder.body && someNode(holder.body, isThis, isOutsideClosures);
}

/** A function is a component, or a part of one, if it ties something to a component's life or is named like one. */
const frameworkOfFunction = memoized<FunctionWithBody, Framework | undefined>((context, body) => {
  let [tied, usesHooks]: [Framework | undefined, boolean] = [undefined, false];
  const inspect = (node: TS.Node): boolean => {
    const name = ts.isCallExpression(node) ? (calleeName(node) ?? "") : "";
    usesHooks ||= HOOK.test(name);
    const hook = isCall(node) && /^(use|on|tryOn)[A-Z]|^\$effect/.test(name) ? hookCalledBy(context, node) : undefined;
    tied = hook?.framework;
    return hook !== undefined;
  };
  if (someNode(body.body, inspect, isOutsideClosures)) return tied;
  const name = nameOfFunction(body) ?? "";
  const imported = frameworksImportedBy(body.getSourceFile());
  // Only a component calls a hook, whatever its name.
  return imported.find(({ componentNames, rerenders }) => (rerenders ? usesHooks : componentNames?.test(name)));
}, undefined);

/** Whether each call of a function makes a component or an object. */
export function makesAnOwner(context: Context, node: TS.Node): boolean {
  return ownersOfContainer(context, node).some(
    (owner) => owner.kind !== "effect" && owner.kind !== "session" && owner.node === node,
  );
}
