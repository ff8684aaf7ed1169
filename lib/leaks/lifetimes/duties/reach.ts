import type * as TS from "typescript";
import { typeOf } from "../../../types/checker/signatures.ts";
import { valueBehind } from "../../../types/checker/symbols.ts";
import { sourceOf } from "../../../types/checker/trace.ts";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { type Call, calleeName, hasBody, receiverOf, withoutAwait } from "../../../types/syntax/calls.ts";
import { branchesOf, isNullish } from "../../../types/syntax/expressions.ts";
import { resultsOf } from "../../../types/syntax/functions.ts";
import { memberOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { frameworks } from "../../catalog/lifetimes/frameworks.ts";
import { LASTING_GLOBAL, LASTING_MEMBER, LASTING_TYPE } from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../model/context.ts";
import { MAKES, RUNS_ONCE } from "../../model/vocabulary.ts";
import { frameworkOf } from "../owners/objects.ts";
import { methodAt } from "../values/holders.ts";
import { fieldOf, type Place, placeOf, placeOfVariable, valuesIn } from "../values/places.ts";
import { usesOfFunction } from "../values/uses.ts";

/**
 * How long a value lives beside its user. `global`: as the page or process does. `outside`: it was handed in, injected
 * or imported. `own`: the component or object made it. `local`: the innermost owner, such as an effect, made it.
 */
export type Reach = "global" | "outside" | "unknown" | "own" | "local";

/** The code of the innermost owner, and of the component or object around it. */
export interface Scopes {
  readonly inner: TS.Node;
  readonly outer: TS.Node;
}

const LONGEST_FIRST: readonly Reach[] = ["global", "outside", "unknown", "own", "local"];
const OWN_PARTS = new Set(frameworks.flatMap(({ ownParts = [] }) => ownParts));
const OUTER_PARTS = frameworks.flatMap(({ outerParts = {} }) => Object.entries(outerParts));
const UNWRAPS = /^(\$|jQuery|toValue|unref|unrefElement|toRef|toRefs|toRaw|get|select)$/;
const MAX_HOPS = 16;

export function outlives(reach: Reach): boolean {
  return reach === "global" || reach === "outside";
}

export function reachOf(context: Context, value: TS.Expression, scopes: Scopes): Reach {
  const reach = new ReachFinder(context, scopes).of(value);
  if (reach === "global" || reach === "local") return reach;
  const { checker } = context;
  return LASTING_TYPE.test(typeOf(checker, value).getSymbol()?.name ?? "") && !isOfAFrame(checker, value)
    ? "global"
    : reach;
}

/** The window and the document of an iframe go with that element. */
export function isOfAFrame(checker: TS.TypeChecker, value: TS.Expression): boolean {
  const isOfOne = (each: TS.Node): boolean => /\bcontent(Window|Document)\b/.test(each.getText());
  return isOfOne(value) || isOfOne(sourceOf(checker, value));
}

class ReachFinder {
  readonly #context: Context;
  readonly #scopes: Scopes;
  #hops = 0;

  constructor(context: Context, scopes: Scopes) {
    this.#context = context;
    this.#scopes = scopes;
  }

  of(node: TS.Node): Reach {
    if (++this.#hops > MAX_HOPS) return "unknown";
    if (ts.isParameter(node)) return this.#ofParameter(node);
    if (ts.isBindingElement(node)) return this.of(node.parent.parent);
    if (ts.isVariableDeclaration(node)) {
      const loop = node.parent.parent;
      const source = ts.isForOfStatement(loop) ? loop.expression : node.initializer;
      return source ? this.of(source) : "unknown";
    }
    // A getter, or one of Vue's computed members.
    if (hasBody(node)) return this.#longest(resultsOf(node)) ?? "unknown";
    if (!ts.isExpression(node)) return "outside";
    const value = withoutAwait(node);
    const branches = branchesOf(value);
    if (branches[0] !== value) return this.#longest(branches) ?? "unknown";
    if (ts.isNewExpression(value) || ts.isObjectLiteralExpression(value)) return this.#madeAt(value);
    if (ts.isCallExpression(value)) return this.#ofCall(value);
    if (ts.isBinaryExpression(value)) return this.of(value.right);
    if (ts.isArrayLiteralExpression(value)) return this.#longest(value.elements) ?? "unknown";
    const member = memberOf(value);
    if (member && LASTING_MEMBER.test(member.name)) return "global";
    if (member && leadsOutwards(this.#context, member)) return "outside";
    const place = placeOf(this.#context, value);
    return place ? this.#ofPlace(place, value) : member ? this.of(member.object) : "unknown";
  }

  #longest(values: readonly TS.Node[]): Reach | undefined {
    const reaches = values.filter((each) => !ts.isExpression(each) || !isNullish(each)).map((each) => this.of(each));
    return LONGEST_FIRST.find((reach) => reaches.includes(reach));
  }

  #madeAt(node: TS.Node): Reach {
    const { inner, outer } = this.#scopes;
    if (node.getSourceFile() !== outer.getSourceFile()) return "own";
    if (contains(inner, node) && inner !== outer) return "local";
    return contains(outer, node) ? "own" : "outside";
  }

  #ofPlace({ global, variable, holder, path }: Place, value: TS.Expression): Reach {
    const context = this.#context;
    if (global !== undefined) {
      if (path.some((name) => /^(activeElement|\w*Child|stdin|stdout|stderr)$/.test(name))) return "outside";
      return LASTING_GLOBAL.test(global) ? "global" : "outside";
    }
    const { outer } = this.#scopes;
    const isShared = variable && ts.isSourceFile(containerOf(variable)) && !belongsToInstance(variable);
    if (isShared || (variable && !contains(outer, variable))) {
      // A module's variable may only hold what each owner makes.
      const values = valuesIn(context, placeOfVariable(variable));
      const isFilledHere =
        values.length > 0 &&
        values.every((each) => ts.isExpression(each) && contains(outer, each) && !isFilledOnce(each));
      return (isFilledHere && this.#longest(values)) || "outside";
    }
    if (holder && path.length === 0) return "own";
    const [field = ""] = path;
    if (holder && frameworkOf(context, holder)?.ownParts?.includes(field)) return "own";

    const place = placeOf(context, value);
    const fromValues = place && this.#longest(valuesIn(context, place));
    if (fromValues) return fromValues;
    const written = unwrap(value);
    const isStep = ts.isPropertyAccessExpression(written) || ts.isElementAccessExpression(written);
    if (isStep && (!holder || path.length > 1)) return this.of(written.expression);
    // A constant that only names a member.
    const declaration = ts.isIdentifier(written) && path.length > 0 ? valueBehind(context.checker, written) : undefined;
    if (declaration && (!holder || path.length > 1)) return this.of(declaration);
    if (variable) return isExported(variable) ? "outside" : ts.isSourceFile(outer) ? "own" : "unknown";
    const decorators = (holder && fieldOf(holder, field)?.modifiers?.filter(ts.isDecorator)) ?? [];
    if (decorators.length > 0) return decorators.some((each) => /Child|query/.test(each.getText())) ? "own" : "outside";
    return /^(\$|props$|context$)/.test(field) ? "outside" : "unknown";
  }

  #ofParameter(parameter: TS.ParameterDeclaration): Reach {
    const { parent: taker, type } = parameter;
    if (type && ts.isTypeReferenceNode(type) && OWN_PARTS.has(type.typeName.getText())) return "own";
    const { outer } = this.#scopes;
    // The hooks of a Vue directive are given its own element.
    const method = methodAt(this.#context, taker);
    const isOfDirective =
      method?.name &&
      frameworkOf(this.#context, method.holder)?.mountMethods?.includes(method.name) &&
      ts.isObjectLiteralExpression(method.holder);
    if (isOfDirective && taker.parameters[0] === parameter) return "own";
    if (taker === outer || ts.isConstructorDeclaration(taker) || contains(taker, outer)) return "outside";
    // `targets.forEach((target) => …)`
    const call = taker.parent;
    const collection = ts.isCallExpression(call) && /^(forEach|map)$/.test(calleeName(call) ?? "") && receiverOf(call);
    if (collection) return this.of(collection);
    const index = taker.parameters.indexOf(parameter);
    const calls = hasBody(taker)
      ? usesOfFunction(this.#context, taker).map(({ type, node }) => type === "called" && node)
      : [];
    const given = this.#longest(
      calls.flatMap((each) => (each && ts.isCallExpression(each) && each.arguments[index]) || []),
    );
    if (!method) return given ?? "unknown";
    // What a set-up is given is there for long, unless the object gives it one of its own parts.
    return given === "own" ? given : RUNS_ONCE.test(method.name ?? "") ? "outside" : "unknown";
  }

  #ofCall(call: Call): Reach {
    const name = calleeName(call) ?? "";
    const receiver = receiverOf(call);
    const first = call.arguments?.[0];
    if (name === "matchMedia") return "global";
    if (name === "inject" && /\bself: true/.test(call.arguments?.[1]?.getText() ?? "")) return "own";
    if (name === "inject") return first && OWN_PARTS.has(first.getText().replace(/<.*/s, "")) ? "own" : "outside";
    if (OWN_PARTS.has(name)) return (first && !ts.isLiteralExpression(first) && this.#longest([first])) || "own";
    if (!receiver && first && UNWRAPS.test(name)) return ts.isStringLiteralLike(first) ? "unknown" : this.of(first);
    if (/^(useMemo|useState|computed)$/.test(name))
      return (first && hasBody(first) && this.#longest(resultsOf(first))) || "unknown";
    if (/^(use|inject)[A-Z]|^(getContext|defineProps|\$props|getInstance|input|require)$/.test(name)) return "outside";
    if (MAKES.test(name)) return this.#madeAt(call);
    if (receiver && /^(querySelector|getElement)/.test(name) && OWN_PARTS.has(memberOf(receiver)?.name ?? ""))
      return "own";
    if (!receiver || /^(querySelector|getElement|closest|find)/.test(name)) return "unknown";
    const giver = receiver.kind !== ts.SyntaxKind.ThisKeyword ? this.of(receiver) : "unknown";
    if (!outlives(giver)) return giver;
    return name.startsWith("get") && !first ? "outside" : "unknown";
  }
}

function leadsOutwards({ checker }: Context, { object, name }: { object: TS.Expression; name: string }): boolean {
  return OUTER_PARTS.some(
    ([type, names]) => names.includes(name) && typeOf(checker, object).getSymbol()?.name === type,
  );
}

function isExported({ parent }: TS.Identifier): boolean {
  return ts.isVariableDeclaration(parent) && (ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export) !== 0;
}

/** `shared ??= make()`, or the same behind an `if`. */
function isFilledOnce({ parent }: TS.Node): boolean {
  const test = ts.findAncestor(parent, (node) => (ts.isFunctionLike(node) ? "quit" : ts.isIfStatement(node)));
  return (
    test !== undefined || (ts.isBinaryExpression(parent) && parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
  );
}
