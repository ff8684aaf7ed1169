import type * as TS from "typescript";
import { cachedBy, remember } from "../../../types/cache.ts";
import { functionOf } from "../../../types/checker/definition.ts";
import { GLOBAL } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { declarationOf } from "../../../types/checker/symbols.ts";
import { variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { isComponentScript } from "../../../types/components/markup.ts";
import {
  type Call,
  calleeName,
  type FunctionWithBody,
  hasBody,
  receiverOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { docTags } from "../../../types/syntax/doc-tags.ts";
import { nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { type EffectEntry, type Framework, frameworks, react } from "../../catalog/lifetimes/frameworks.ts";
import { optionOf } from "../../kinds/conduct.ts";
import { type Context, memoized } from "../../model/context.ts";
import { hasVersion } from "../../model/versions.ts";
import { HOOK } from "../../model/vocabulary.ts";
import { effectParameterOf, helperCalledBy } from "../duties/helpers.ts";
import { methodAt } from "../values/holders.ts";
import { type Use, usesOf, usesOfFunction } from "../values/uses.ts";

/** What a framework does with a function that it is given. */
export interface Hook {
  readonly runs: "effect" | "mount" | "update" | "unmount";
  readonly framework: Framework;
  readonly name: string;
  readonly effect?: EffectEntry;
  /** It runs more than once in a component's life. */
  readonly reruns?: boolean;
}

const HOOKS = new Map<string, Hook[]>();
for (const framework of frameworks) {
  const add = (runs: Hook["runs"], names: readonly string[] = [], effect?: EffectEntry): void => {
    for (const name of names) remember(HOOKS, name, () => []).push({ runs, framework, name, effect });
  };
  for (const effect of framework.effects ?? []) add("effect", effect.startedBy, effect);
  add("mount", framework.mountHooks);
  add("update", framework.updateHooks);
  add("unmount", framework.unmountHooks);
}

const WRAPPED_EFFECT: EffectEntry = { startedBy: [], endedBy: "returning", reruns: "withDependencies" };
const EFFECT_NAME = /^use(?!Async|Unmount)\w*Effect$/;

export function isOfFramework({ libraries }: Framework, module: string): boolean {
  return libraries.some((library) => module === library || module.startsWith(`${library}/`));
}

export const frameworksImportedBy = cachedBy((file: TS.SourceFile): readonly Framework[] => {
  const modules = file.statements
    .filter(ts.isImportDeclaration)
    .map(({ moduleSpecifier }) => nameOf(moduleSpecifier) ?? "");
  const isUsed = (framework: Framework): boolean =>
    (framework.files !== undefined && framework.files === isComponentScript(file)) ||
    modules.some((module) => isOfFramework(framework, module));
  return frameworks.filter(isUsed);
});

/** The hook that a function is given to, if any. */
export const hookOf = memoized<TS.Node, Hook | undefined>((context, body) => {
  if (!hasBody(body) || methodAt(context, body)) return undefined;
  for (const use of usesOfFunction(context, body)) {
    const hook = hookOfUse(context, use);
    if (hook) return hook;
  }
  return undefined;
}, undefined);

export function hookOfUse(context: Context, use: Use): Hook | undefined {
  if (use.inBag) return undefined;
  if (use.type === "attribute" && use.name === "ref") return refHookIn(use.node.getSourceFile());
  if (use.type !== "passed") return undefined;
  const hook = hookCalledBy(context, use.call);
  const index = hook?.effect?.callbackAt ?? 0;
  return hook && use.call.arguments?.[index] === use.node ? hook : undefined;
}

function refHookIn(file: TS.SourceFile): Hook {
  const framework = frameworksImportedBy(file).find(({ refs }) => refs) ?? react;
  return framework.refs?.cleanUpSince === undefined
    ? { runs: "mount", framework, name: "ref" }
    : { runs: "effect", framework, name: "ref", effect: WRAPPED_EFFECT };
}

/** Whether the project's version of a framework runs the cleanup that a hook's callback returns. */
export function runsReturnedCleanup({ file }: Context, { name, framework, effect }: Hook): boolean | undefined {
  const since = name === "ref" ? framework.refs?.cleanUpSince : undefined;
  return (
    effect?.endedBy === "returning" && (since === undefined || hasVersion(file, framework.libraries[0] ?? "", since))
  );
}

export const hookCalledBy = memoized<Call, Hook | undefined>((context, call) => {
  const hook = listedHook(context, call) ?? cleanupRegistrar(context, call) ?? wrapperHook(context, call);
  const reruns = hook?.effect?.reruns;
  const dependencies = call.arguments?.[1] && unwrap(call.arguments[1]);
  const hasNone = dependencies && ts.isArrayLiteralExpression(dependencies) && dependencies.elements.length === 0;
  const runsOnce = reruns === "always" ? optionOf(call, "once")?.kind === ts.SyntaxKind.TrueKeyword : hasNone;
  return hook && { ...hook, reruns: hook.runs === "update" || (!!reruns && !runsOnce) };
}, undefined);

function listedHook({ checker }: Context, call: Call): Hook | undefined {
  const receiver = receiverOf(call);
  const name = calleeName(call) ?? "";
  const written =
    receiver && ts.isIdentifier(receiver) && receiver.text.startsWith("$") ? `${receiver.text}.${name}` : name;
  if (receiver && !HOOKS.has(written)) return undefined;
  const origin = importOf(checker, call.expression);
  if (origin && origin.module !== GLOBAL) {
    const imported = HOOKS.get(origin.path.at(-1) ?? "")?.find(
      (each) => isOfFramework(each.framework, origin.module) && fits(each, call),
    );
    if (imported || !written.startsWith("$")) return imported;
  }
  if (receiver && written === name) return undefined;
  const isAmbient = declarationOf(checker, receiver ?? call.expression)?.getSourceFile().isDeclarationFile ?? true;
  return isAmbient ? HOOKS.get(written)?.find((each) => each.framework.hasGlobals && fits(each, call)) : undefined;
}

function fits({ effect, framework }: Hook, call: Call): boolean {
  const { since, before, leastParameters, callbackAt = 0 } = effect ?? {};
  const version = since ?? before;
  const callback = call.arguments?.[callbackAt];
  if (leastParameters && !(callback && hasBody(callback) && callback.parameters.length >= leastParameters))
    return false;
  return (
    version === undefined ||
    (hasVersion(call.getSourceFile(), framework.libraries[0] ?? "", version) === true) === !!since
  );
}

/** A call of the parameter through which an effect takes its cleanup, or of the import that does the same. */
function cleanupRegistrar(context: Context, call: Call): Hook | undefined {
  const name = calleeName(call) ?? "";
  const takesIt = ({ endedBy }: EffectEntry): boolean => endedBy !== "returning" && endedBy.hook === name;
  const framework = frameworks.find(({ effects }) => effects?.some(takesIt));
  if (framework) return { runs: "unmount", framework, name };
  const parameter = variableOf(context.checker, unwrap(call.expression))?.parent;
  if (!parameter || !ts.isParameter(parameter)) return undefined;
  const hook = hookOf(context, parameter.parent);
  const endedBy = hook?.effect?.endedBy;
  const isIt = typeof endedBy === "object" && parameter.parent.parameters[endedBy.parameterAt ?? -1] === parameter;
  return hook && isIt ? { runs: "unmount", framework: hook.framework, name } : undefined;
}

/** A function that hands its callback to a hook, or that its name, a tag or the settings make an effect. */
function wrapperHook(context: Context, call: Call): Hook | undefined {
  const { checker, settings } = context;
  const name = calleeName(call) ?? "";
  const effect: Hook = { runs: "effect", framework: react, name, effect: WRAPPED_EFFECT };
  if (settings.effects?.includes(name)) return effect;
  const isHookName = HOOK.test(name);
  const declaration = receiverOf(call) ? undefined : declarationOf(checker, call.expression);
  if (declaration && docTags(declaration, "effect").length > 0) return effect;
  if (!isHookName) {
    const helper = call.arguments?.some(hasBody) ? helperCalledBy(context, call) : undefined;
    const own =
      helper && /Effect\(|onMount/.test(helper.body.getText()) ? functionOf(checker, call.expression) : undefined;
    const behind = own && hookBehind(context, own);
    if (behind) return { ...behind, name };
    const callbackAt = helper && effectParameterOf(helper);
    return callbackAt === undefined ? undefined : { ...effect, effect: { ...WRAPPED_EFFECT, callbackAt } };
  }
  const wrapper = functionOf(checker, call.expression);
  const [callback] = wrapper?.parameters ?? [];
  if (
    callback &&
    usesOf(context, callback).some(({ type, node }) => type === "called" && containerOf(node) === wrapper)
  )
    return undefined;
  const wrappedHook = wrapper && hookBehind(context, wrapper);
  return wrappedHook ? { ...wrappedHook, name } : EFFECT_NAME.test(name) ? effect : undefined;
}

const hookBehind = memoized<FunctionWithBody, Hook | undefined>((context, wrapper) => {
  const [parameter] = wrapper.parameters;
  for (const use of parameter ? usesOf(context, parameter) : []) {
    const given = hookOfUse(context, use);
    if (given) return given.effect?.callbackAt ? undefined : given;
    const outer = use.type === "called" ? hookOf(context, containerOf(use.node)) : undefined;
    if (outer?.effect?.endedBy !== "returning") continue;
    // A callback that is given arguments may have other ways to clean up.
    if (ts.isCallExpression(use.node) && use.node.arguments.length > 0) return undefined;
    const isDropped = ts.isExpressionStatement(wrapped(use.node).parent);
    return isDropped ? { runs: "mount", framework: outer.framework, name: outer.name } : outer;
  }
  return undefined;
}, undefined);

/** The function that takes the cleanup of what is started in a hook that ignores its callback's result. */
export function cleanupHookOf({ effect, framework }: Hook): string {
  const endedBy = effect?.endedBy;
  return (typeof endedBy === "object" ? endedBy.hook : framework.unmountHooks?.[0]) ?? "onCleanup";
}
