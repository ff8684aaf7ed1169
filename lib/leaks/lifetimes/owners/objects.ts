import type * as TS from "typescript";
import { nearestManifest } from "../../../settings/nearest-manifest.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { valueBehind } from "../../../types/checker/symbols.ts";
import { ts } from "../../../types/compiler.ts";
import { isComponentScript } from "../../../types/components/markup.ts";
import { calleeName, type FunctionWithBody, hasBody, isCall } from "../../../types/syntax/calls.ts";
import { extendedBy } from "../../../types/syntax/classes.ts";
import { docTags } from "../../../types/syntax/doc-tags.ts";
import { resultsOf } from "../../../types/syntax/functions.ts";
import { nameOf, someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { type Framework, frameworks } from "../../catalog/lifetimes/frameworks.ts";
import { disposerOf } from "../../model/closers.ts";
import { type Context, memoized } from "../../model/context.ts";
import { hasVersion } from "../../model/versions.ts";
import { ENDS_SOMETHING, FINAL_TEARDOWN, POSSIBLE_TEARDOWN } from "../../model/vocabulary.ts";
import { type Holder, lineageOf, type Method, methodsOf } from "../values/holders.ts";
import { isOfFramework } from "./hooks.ts";
import { isNeverPaused } from "./set-up.ts";

/** The framework of which a class or an object is a component. */
export const frameworkOf = memoized<Holder, Framework | undefined>((context, holder) => {
  const names = new Set(allMethodsOf(context, holder).map(({ name, group }) => group ?? name));
  return frameworks.find((framework) => {
    const { mountMethods = [], unmountMethods = [], updateMethods = [], methodGroups } = framework;
    const takesIt = ({ name = "", body }: Method): boolean =>
      mountMethods.includes(name) &&
      nameOf(body.parameters[0]?.name) === framework.firstParameter &&
      body.parameters.length > 1;
    if (framework.firstParameter)
      return ts.isObjectLiteralExpression(holder) && methodsOf(context, holder).some(takesIt);
    if (!methodGroups) {
      // Any class may have a `connect` or an `update`, so a name of one word shows nothing.
      const isTelling = (name: string): boolean => names.has(name) && /[A-Z]/.test(name);
      return (
        [...mountMethods, ...updateMethods, ...unmountMethods].some(isTelling) ||
        isDeclaredComponent(context, holder, framework)
      );
    }
    // `created` and `updated` are common words, so they count only beside something that is the framework's own.
    const isInComponent = isComponentScript(holder.getSourceFile()) === framework.files && !ts.isFunctionLike(holder);
    const telling = [mountMethods[0], ...unmountMethods.filter((name) => name.startsWith("before"))];
    const wanted = isInComponent ? [...mountMethods, ...unmountMethods, ...methodGroups] : telling;
    const hasOptions = names.has(methodGroups[0]) && mountMethods.some((name) => names.has(name));
    return hasOptions || wanted.some((name) => names.has(name));
  });
}, undefined);

function isDeclaredComponent({ checker }: Context, holder: Holder, framework: Framework): boolean {
  const maker = ts.isClassLike(holder) ? extendedBy(holder) : isCall(holder.parent) ? holder.parent : undefined;
  if (maker && framework.madeWith?.test(maker.expression.getText())) return true;
  if (!ts.isClassLike(holder)) return false;
  const isImported = (callee: TS.Expression | undefined, names: readonly string[] | undefined): boolean => {
    const origin = callee && names && importOf(checker, callee);
    return !!origin && isOfFramework(framework, origin.module) && names.includes(origin.path.at(-1) ?? "");
  };
  const isDecorated = ({ expression }: TS.Decorator): boolean =>
    isCall(expression) && isImported(expression.expression, framework.decorators);
  return !!ts.getDecorators(holder)?.some(isDecorated) || isImported(extendedBy(holder)?.expression, framework.bases);
}

export function allMethodsOf(context: Context, holder: Holder): Method[] {
  return lineageOf(context, holder).flatMap((each) => methodsOf(context, each));
}

/** Whether a method ends its object for good, or may. */
export function endingOf(context: Context, method: Method): "final" | "possible" | undefined {
  const { name = "", key, body, group, holder } = method;
  if (group !== undefined || ts.isAccessor(body)) return undefined;
  const framework = frameworkOf(context, holder);
  const isDeclared = context.settings.teardownMethods?.includes(name) === true || docTags(body, "cleanup").length > 0;
  if (isDeclared || disposerOf(key)) return "final";
  if (framework)
    return framework.unmountMethods?.includes(name) && !isNeverPaused(context, framework, name) ? "final" : undefined;
  if (FINAL_TEARDOWN.test(name)) return "final";
  // `stop(id)` ends one of the things that an object manages.
  const isRequired = (each: TS.ParameterDeclaration): boolean => !each.questionToken && !each.initializer;
  const takesSubject = body.parameters.some(
    (each) => isRequired(each) && !/^(cb|callback|done|err|reason|code)/.test(each.name.getText()),
  );
  return POSSIBLE_TEARDOWN.test(name) && !takesSubject ? "possible" : undefined;
}

/** The method that ends an object: its own before a base's, and one that is final before one that may only pause. */
export const teardownOf = memoized<Holder, Method | undefined>((context, holder) => {
  // The teardown of an emitter that it extends only forgets the object's own listeners.
  const isEmitter = (base: Holder): boolean =>
    base !== holder && methodsOf(context, base).some(({ name }) => name === "emit");
  const methods = allMethodsOf(context, holder).filter((each) => !isEmitter(each.holder));
  const having = (ending: string): Method[] => methods.filter((each) => endingOf(context, each) === ending);
  const [final, possible] = [having("final"), having("possible")];
  // A disposer that only calls `close()` leaves the work to that.
  const named =
    final.find(({ name }) => name !== undefined) ?? (final[0] && possible.find(({ name }) => name === "close"));
  return named ?? final[0] ?? possible.find(({ body }) => endsSomething(body)) ?? possible[0];
}, undefined);

export function endsSomething(body: TS.Node): boolean {
  return someNode(body, (node) => ts.isCallExpression(node) && ENDS_SOMETHING.test(calleeName(node) ?? ""));
}

/** The teardown that a function gives its caller: a method of the object that it returns, or a closure. */
export function returnedTeardownOf(context: Context, factory: FunctionWithBody): Method | FunctionWithBody | undefined {
  for (const result of resultsOf(factory)) {
    const declared = ts.isIdentifier(result) ? valueBehind(context.checker, result) : undefined;
    const isLocal = declared && containerOf(declared) === factory;
    const value =
      isLocal && ts.isVariableDeclaration(declared) && declared.initializer ? unwrap(declared.initializer) : result;
    if (hasBody(value) && value.parameters.length === 0 && releasesAlone(value)) return value;
    if (!ts.isObjectLiteralExpression(value)) continue;
    const teardown = teardownOf(context, value) ?? namedTeardown(context, value, factory);
    if (teardown) return teardown;
  }
  return undefined;
}

/** A closure that also starts things, as a debounced function does, is no teardown. */
function releasesAlone(closure: FunctionWithBody): boolean {
  const isNamed = (pattern: RegExp) => (node: TS.Node) =>
    ts.isCallExpression(node) && pattern.test(calleeName(node) ?? "");
  return (
    someNode(
      closure,
      isNamed(/^(clear(Timeout|Interval)|cancelAnimationFrame|remove\w*Listener|off|unsubscribe|disconnect|dispose)$/),
    ) && !someNode(closure, isNamed(/^(set(Timeout|Interval)|requestAnimationFrame|addEventListener|on)$/))
  );
}

/** `return { destroy }`, with the function declared above. */
function namedTeardown({ checker }: Context, holder: TS.ObjectLiteralExpression, factory: TS.Node): Method | undefined {
  for (const property of holder.properties) {
    if (!ts.isShorthandPropertyAssignment(property) || !FINAL_TEARDOWN.test(property.name.text)) continue;
    const declared = checker.getShorthandAssignmentValueSymbol(property)?.valueDeclaration;
    const body = declared && ts.isVariableDeclaration(declared) ? declared.initializer : declared;
    if (body && hasBody(body) && containerOf(body) === factory)
      return { holder, key: property.name, name: property.name.text, body };
  }
  return undefined;
}

/** The methods that the project's version of a framework calls at unmount. Fixes use the first. */
export const unmountMethodsOf = memoized<Framework, readonly string[]>(({ file }, framework) => {
  const { libraries, unmountMethods = [], renamed } = framework;
  if (!renamed) return unmountMethods;
  const manifest = nearestManifest(file.fileName);
  const packages = Object.keys({ ...manifest?.devDependencies, ...manifest?.dependencies });
  // A library, and a project half way through a migration, may run under either.
  const isEither = packages.some((name) => /compat$|-demi$/.test(name)) || manifest?.peerDependencies;
  const [library = ""] = libraries;
  const isNew = isEither || !packages.includes(library) ? undefined : hasVersion(file, library, renamed.inVersion);
  if (isNew === undefined) return unmountMethods;
  const ignored = isNew ? renamed.from : renamed.to;
  return unmountMethods.filter((name) => !ignored.includes(name));
}, []);
