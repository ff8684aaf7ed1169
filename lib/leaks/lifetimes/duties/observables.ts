import type * as TS from "typescript";
import { declarationOf, importOf, libraryOf } from "../../../types/checker/origin.ts";
import { signaturesOf, typeOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { calleeName, hasBody, implementationOf, receiverOf } from "../../../types/syntax/calls.ts";
import { branchesOf, valueOfProperty } from "../../../types/syntax/expressions.ts";
import { resultsOf } from "../../../types/syntax/functions.ts";
import { memberOf, unwrap } from "../../../types/syntax/nodes.ts";
import { CLOSING_EVENT } from "../../catalog/lifetimes/registrations.ts";
import { rxjs } from "../../catalog/lifetimes/subscriptions.ts";
import type { Context } from "../../model/context.ts";
import { REQUESTS } from "../../model/vocabulary.ts";
import { placeOf, valuesIn } from "../values/places.ts";
import { outlives, reachOf, type Scopes } from "./reach.ts";

/** How long an observable goes on. `bounded`: it completes, or goes with its subscriber. */
export type Span = "endless" | "bounded" | "unknown";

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
      return !rxjs.subjects.test(calleeName(node) ?? "") ? "unknown" : isForeign ? "endless" : "bounded";
    if (rxjs.finite.test(node.getText())) return "bounded";
    const place = placeOf(context, node);
    const values = place
      ? valuesIn(context, place).flatMap((each): readonly TS.Node[] => (hasBody(each) ? resultsOf(each) : [each]))
      : [];
    if (values.length > 0 && values.every(ts.isExpression)) return ofAll(values, isForeign);
    const member = memberOf(node);
    if (!member || CLOSING_EVENT.test(member.name)) return "unknown";
    const lifetime = isForeign ? "endless" : ofHolder(node);
    if (lifetime !== "endless") return lifetime;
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
    return outlives(reach) && !isProvidedBy(context, scopes.outer, value) ? "endless" : "bounded";
  }

  function ofCall(call: TS.CallExpression, isForeign: boolean): Span {
    const name = calleeName(call) ?? "";
    const receiver = receiverOf(call);
    const [first, second] = call.arguments;
    if (receiver && rxjs.views.test(name))
      return call.arguments.some(mayComplete) ? "bounded" : of(receiver, isForeign);
    if (rxjs.finite.test(name)) return "bounded";
    if (name === rxjs.periodic) return second ? "endless" : "unknown";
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

  /** An operator that is not RxJS's own may well be the project's way to end a subscription. */
  function mayComplete(operator: TS.Expression): boolean {
    const call = unwrap(operator);
    if (!ts.isCallExpression(call)) return true;
    const origin = importOf(checker, call.expression);
    const name = origin?.path.at(-1) ?? "";
    return !origin || rxjs.finite.test(name) || rxjs.untilEnd.test(name) || !rxjs.operatorLibraries.test(origin.module);
  }

  return of(source, false);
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
