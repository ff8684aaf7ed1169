import type * as TS from "typescript";
import { libraryOf } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { declarationOf } from "../../../types/checker/symbols.ts";
import { signaturesOf, typeOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { type Call, calleeName, hasBody, implementationOf, isCall, receiverOf } from "../../../types/syntax/calls.ts";
import { branchesOf, valueOfProperty } from "../../../types/syntax/expressions.ts";
import { resultsOf } from "../../../types/syntax/functions.ts";
import { memberOf, unwrap } from "../../../types/syntax/nodes.ts";
import { CLOSING_EVENT } from "../../catalog/lifetimes/registrations.ts";
import { rxjs } from "../../catalog/lifetimes/subscriptions.ts";
import type { Context } from "../../model/context.ts";
import { REQUESTS } from "../../model/vocabulary.ts";
import { placeOf, valuesIn } from "../values/places.ts";
import { outlives, reachOf, type Scopes } from "./reach.ts";

/** How long an observable goes on. `bounded`: it completes. `own`: it goes with its subscriber. */
export type Span = "endless" | "bounded" | "own" | "unknown";

const MAX_HOPS = 24;

export function spanOf(context: Context, source: TS.Expression, scopes: Scopes): Span {
  const { checker } = context;
  let hops = 0;

  /** `isForeign`: we are reading the code of a service, whose own subjects outlive the subscriber. */
  function ofAll(values: readonly TS.Node[], isForeign: boolean): Span {
    const spans = values.map((each) => (ts.isExpression(each) ? of(each, isForeign) : "unknown"));
    return spans.length > 0 && spans.every((span) => span === spans[0]) ? (spans[0] ?? "unknown") : "unknown";
  }

  function of(expression: TS.Expression, isForeign: boolean): Span {
    const node = unwrap(expression);
    if (++hops > MAX_HOPS) return "unknown";
    if (branchesOf(node)[0] !== node) return ofAll(branchesOf(node), isForeign);
    if (ts.isCallExpression(node)) return ofCall(node, isForeign);
    if (ts.isNewExpression(node))
      return !rxjs.subjects.test(calleeName(node) ?? "") ? "unknown" : isForeign ? "endless" : "own";
    if (rxjs.finite.test(node.getText())) return "bounded";
    const place = placeOf(context, node);
    const values = place
      ? valuesIn(context, place).flatMap((each): readonly TS.Node[] => (hasBody(each) ? resultsOf(each) : [each]))
      : [];
    if (values.length > 0 && values.every(ts.isExpression)) return ofAll(values, isForeign);
    const member = memberOf(node);
    const isProp =
      values.some((each) => ts.isBindingElement(each) || ts.isParameter(each)) && ts.isFunctionLike(scopes.outer);
    if (!member && isProp && scopes.inner !== scopes.outer) return ofHolder(node);
    if (!member || CLOSING_EVENT.test(member.name)) return "unknown";
    const lifetime = isForeign ? "endless" : ofHolder(node);
    if (lifetime !== "endless") return lifetime;
    if (rxjs.finiteTypes.test(typeOf(checker, member.object).getSymbol()?.name ?? "")) return "bounded";
    const declaration = declarationOf(checker, node);
    if (declaration && hasBody(declaration)) return ofAll(resultsOf(declaration), true);
    const value = declaration && ts.isPropertyDeclaration(declaration) ? declaration.initializer : undefined;
    return value ? of(value, true) : "endless";
  }

  function ofHolder(value: TS.Expression): Span {
    const reach = reachOf(context, value, scopes);
    const parameter = placeOf(context, value)?.variable?.parent;
    // What a method is given is likely to end before its object does.
    const isGiven = parameter && ts.isParameter(parameter) && ts.isMethodDeclaration(parameter.parent);
    if (reach === "unknown" || isGiven) return "unknown";
    return outlives(reach) && !isProvidedBy(context, scopes.outer, value) ? "endless" : "own";
  }

  function ofCall(call: TS.CallExpression, isForeign: boolean): Span {
    const name = calleeName(call) ?? "";
    const receiver = receiverOf(call);
    const [first, second] = call.arguments;
    if (receiver && rxjs.views.test(name)) return ofPipe(receiver, call.arguments, isForeign);
    if (rxjs.finite.test(name)) return "bounded";
    if (name === rxjs.periodic) return second && !/scheduler/i.test(second.getText()) ? "endless" : "unknown";
    if (first && rxjs.listening.test(name)) return isForeign ? "unknown" : ofHolder(first);
    if (!receiver && rxjs.combining.test(name))
      return call.arguments.flatMap(partsOf).some((each) => of(each, isForeign) === "endless") ? "endless" : "unknown";
    if (receiver && rxjs.finiteTypes.test(typeOf(checker, receiver).getSymbol()?.name ?? "")) return "bounded";

    const isOwn = receiver?.kind === ts.SyntaxKind.ThisKeyword;
    const lifetime = receiver && !isOwn && !isForeign ? ofHolder(receiver) : "endless";
    if (lifetime !== "endless") return lifetime;
    const declaration = signaturesOf(checker, call)[0]?.declaration;
    const body = declaration && implementationOf(declaration);
    if (body) return ofAll(resultsOf(body), isForeign || (!isOwn && !!receiver));
    if (rxjs.endless.test(name)) return "endless";
    const isOurs = declaration !== undefined && libraryOf(declaration) === undefined;
    return isOurs && !isOwn && call.arguments.length === 0 && !REQUESTS.test(name) ? "endless" : "unknown";
  }

  /** Each operator acts on what stands before it, so a `takeUntil` ends nothing that a later one subscribes to. */
  function ofPipe(source: TS.Expression, operators: readonly TS.Expression[], isForeign: boolean): Span {
    const last = operators.findLastIndex((each) => mayComplete(checker, each));
    const pin = isForeign ? -1 : operators.findIndex((each) => staysSubscribed(checker, each));
    if (pin >= 0 && pin < last && ofPipe(source, operators.slice(0, pin), isForeign) === "endless") return "endless";
    const goesOn = (operator: TS.Expression): boolean => {
      const call = unwrap(operator);
      const name = operatorNameOf(checker, call) ?? "";
      if (!ts.isCallExpression(call)) return false;
      if (name === rxjs.repeating) return call.arguments.length === 0;
      const [first] = call.arguments;
      const inner = rxjs.joining.test(name)
        ? call.arguments
        : rxjs.flattening.test(name) && first && hasBody(first)
          ? resultsOf(first)
          : [];
      return inner.some((each) => of(each, isForeign) === "endless");
    };
    if (operators.slice(last + 1).some(goesOn)) return "endless";
    return last >= 0 ? "bounded" : of(source, isForeign);
  }

  return of(source, false);
}

/** The name of one of RxJS's own operators. */
function operatorNameOf(checker: TS.TypeChecker, operator: TS.Expression): string | undefined {
  const call = unwrap(operator);
  const origin = ts.isCallExpression(call) ? importOf(checker, call.expression) : undefined;
  return origin && rxjs.operatorLibraries.test(origin.module) ? origin.path.at(-1) : undefined;
}

/** An operator that is not RxJS's own may well be the project's way to end a subscription. */
function mayComplete(checker: TS.TypeChecker, operator: TS.Expression): boolean {
  const name = operatorNameOf(checker, operator);
  return name === undefined || rxjs.untilEnd.test(name) || (rxjs.finite.test(name) && !waitsForAFlag(operator));
}

/** `takeWhile(() => this.alive)` reads its flag only at the next value, which may never come. */
export function waitsForAFlag(operator: TS.Node): boolean {
  const test =
    ts.isCallExpression(operator) && calleeName(operator) === "takeWhile" ? operator.arguments[0] : undefined;
  return !!test && hasBody(test) && test.parameters.length === 0 && /^!?(this\.)?[\w$#]+$/.test(test.body.getText());
}

function staysSubscribed(checker: TS.TypeChecker, operator: TS.Expression): boolean {
  return operatorNameOf(checker, operator) === rxjs.pinning && !/refCount: (?!false)/.test(operator.getText());
}

/** The operators on the way to a subscription. */
export function operatorsBefore(subscription: Call): TS.Expression[] {
  const pipe = receiverOf(subscription);
  return pipe && isCall(pipe) && calleeName(pipe) === "pipe"
    ? [...operatorsBefore(pipe), ...(pipe.arguments ?? [])]
    : [];
}

function partsOf(argument: TS.Expression): readonly TS.Expression[] {
  if (ts.isArrayLiteralExpression(argument)) return argument.elements;
  return ts.isObjectLiteralExpression(argument)
    ? argument.properties.flatMap((each) => valueOfProperty(each) ?? [])
    : [argument];
}

/** A service in a component's own `providers` is made for it, and goes with it. */
function isProvidedBy({ checker }: Context, component: TS.Node, value: TS.Expression): boolean {
  const decorators = ts.isClassLike(component) ? (ts.getDecorators(component) ?? []) : [];
  const providers = decorators.flatMap(
    (each) => /[pP]roviders:\s*\[([^\]]*)/.exec(each.getText())?.[1]?.match(/\w+/g) ?? [],
  );
  for (let part: TS.Expression | undefined = value; part && providers.length > 0; part = memberOf(part)?.object) {
    if (providers.includes(typeOf(checker, part).getSymbol()?.name ?? "")) return true;
  }
  return false;
}
