// What the project's and its packages' own functions do with their arguments. Only syntax is read, since the
// JavaScript of a package comes with no types.
import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { definitionOf } from "../../../types/checker/definition.ts";
import { ownDeclarationOf } from "../../../types/checker/symbols.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  callOf,
  type FunctionWithBody,
  hasBody,
  nameOfHolder,
  receiverOf,
} from "../../../types/syntax/calls.ts";
import { branchesOf } from "../../../types/syntax/expressions.ts";
import { resultsOf } from "../../../types/syntax/functions.ts";
import { nameOf, unwrap, walk } from "../../../types/syntax/nodes.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import { registrationNamed, REMOVER } from "../../catalog/lifetimes/registrations.ts";
import { CANCELLERS, timerNamed } from "../../catalog/lifetimes/timers.ts";
import type { Context } from "../../model/context.ts";
import { COLLECTING, ENDS_SOMETHING, HOOK } from "../../model/vocabulary.ts";
import { compiledFormOf, textAroundCompiledForm } from "../../paths/ownership/compiled/find.ts";
import { executorAround } from "../owners/promises.ts";

/** The one thing that a helper does, and the call in its body that does it. */
export interface Summary {
  readonly does: "adds" | "removes" | "schedules" | "cancels" | "sleeps";
  readonly inner: TS.CallExpression;
  readonly helper: FunctionWithBody;
}

/** In characters. A longer function does more than one thing. */
const LONGEST_HELPER = 800;

/** What a call of a function, or of a module's member, runs. A method of any other value would cost a type. */
function definitionCalledBy({ checker }: Context, call: Call): TS.Node | undefined {
  const receiver = receiverOf(call);
  if (!ts.isCallExpression(call) || (receiver && !isModuleName(checker, receiver))) return undefined;
  return definitionOf(checker, call.expression);
}

/** The body of that, in a package's JavaScript if need be. */
export function helperCalledBy(context: Context, call: Call): FunctionWithBody | undefined {
  const definition = definitionCalledBy(context, call);
  const body = definition?.getSourceFile().isDeclarationFile ? compiledFormOf(definition) : definition;
  return body && hasBody(body) && !ts.isAccessor(body) ? body : undefined;
}

/** Whether a call could add a listener or start a timer through a helper. No package's JavaScript is parsed for it. */
export function mayStartThroughHelper(context: Context, call: Call): boolean {
  const definition = definitionCalledBy(context, call);
  if (!definition) return false;
  return hasBody(definition) ? summarise(definition) !== undefined : compiledFormMayStart(definition);
}

const compiledFormMayStart = cachedBy((declaration: TS.Node): boolean => {
  const called = textAroundCompiledForm(declaration)?.match(/[\w$]+(?=["'\])?.\s]*\()/g) ?? [];
  return [...new Set(called)].some((name) => registrationNamed(name) ?? timerNamed(name));
});

function isModuleName(checker: TS.TypeChecker, name: TS.Expression): boolean {
  const declaration = ts.isIdentifier(name) ? ownDeclarationOf(checker, name) : undefined;
  if (!declaration || declaration.getSourceFile() !== name.getSourceFile()) return false;
  if (!ts.isVariableDeclaration(declaration))
    return ts.isImportClause(declaration) || ts.isImportSpecifier(declaration) || ts.isNamespaceImport(declaration);
  return (
    ts.isSourceFile(containerOf(declaration)) &&
    !!declaration.initializer &&
    ts.isObjectLiteralExpression(declaration.initializer)
  );
}

export function summaryOf(context: Context, call: Call): Summary | undefined {
  const helper = call.arguments?.length ? helperCalledBy(context, call) : undefined;
  return helper && summarise(helper);
}

/** The argument of a helper's call that an expression in its body stands for. */
export function argumentFor(
  { helper }: Summary,
  call: Call,
  inner: TS.Expression | undefined,
): TS.Expression | undefined {
  return inner && call.arguments?.[indexOfParameter(helper, inner)];
}

function indexOfParameter({ parameters }: FunctionWithBody, value: TS.Expression | undefined): number {
  const name = value && unwrap(value);
  return name && ts.isIdentifier(name) ? parameters.findIndex((each) => nameOf(each.name) === name.text) : -1;
}

function callsWithin(node: TS.Node): TS.CallExpression[] {
  const calls: TS.CallExpression[] = [];
  walk(node, (each) => {
    if (ts.isCallExpression(each)) calls.push(each);
    return true;
  });
  return calls;
}

const summarise = cachedBy((helper: FunctionWithBody): Summary | undefined => {
  if (helper.end - helper.body.pos > LONGEST_HELPER) return undefined;
  const calls = callsWithin(helper.body);
  const named = (test: (name: string) => unknown): TS.CallExpression[] =>
    calls.filter((each) => test(calleeName(each) ?? ""));
  const isGiven = (value: TS.Expression | undefined): boolean => indexOfParameter(helper, value) >= 0;
  const found = (does: Summary["does"], inner: TS.CallExpression | undefined): Summary | undefined =>
    inner && { does, inner, helper };
  const [adders, timers] = [named(registrationNamed), named(timerNamed)];
  const enders = named((name) => ENDS_SOMETHING.test(name) || name === "unref");
  if (adders.length + timers.length === 0) {
    const [cancel] = enders.filter((each) => CANCELLERS.has(calleeName(each) ?? "") && isGiven(each.arguments[0]));
    return (
      found("cancels", cancel) ??
      found(
        "removes",
        enders.find((each) => REMOVER.test(calleeName(each) ?? "") && isGiven(each.arguments[1])),
      )
    );
  }
  // One that ends or records what it starts, or ties it to a component, answers for it itself.
  if (enders.length > 0 || named((name) => COLLECTING.test(name) || HOOK.test(name)).length > 0) return undefined;
  const results = resultsOf(helper).flatMap(branchesOf);
  const isSleep = (timer: TS.CallExpression): boolean =>
    results.some((each) => ts.isNewExpression(each) && executorAround(timer)?.promise === each);
  return (
    found(
      "adds",
      adders.find((each) => isGiven(each.arguments[1]) && containerOf(each) === helper && !results.some(hasBody)),
    ) ??
    found(
      "schedules",
      timers.find((each) => results.includes(each) && isGiven(each.arguments[0])),
    ) ??
    found("sleeps", timers.find(isSleep))
  );
});

/** Which argument a helper runs as an effect: it keeps what that returns, and calls it later. */
export const effectParameterOf = cachedBy((helper: FunctionWithBody): number | undefined => {
  for (const call of helper.end - helper.body.pos > 2 * LONGEST_HELPER ? [] : callsWithin(helper.body)) {
    const index = indexOfParameter(helper, call.expression);
    const cleanup = index < 0 || containerOf(call) === helper || awaitOf(call) ? undefined : nameOfHolder(call);
    const isRunLater = (name: TS.Node): boolean => !!callOf(name) && containerOf(name) !== containerOf(call);
    if (cleanup !== undefined && namesWithin(helper, cleanup).some(isRunLater)) return index;
  }
  return undefined;
});
