import type * as TS from "typescript";
import { propertiesNamed } from "../types/checker/member-access.ts";
import { ts } from "../types/compiler.ts";
import { callOf, wrapped } from "../types/syntax/calls.ts";
import { extendedBy, isStatic } from "../types/syntax/classes.ts";
import { memberOf, unwrap, walk } from "../types/syntax/nodes.ts";
import { containerOf } from "../types/syntax/scopes.ts";
import { isThis, thisScopeOf } from "../types/syntax/this-scope.ts";
import { type Constructor } from "./members.ts";

/** How a change to the moment at which a field is set may be offered. */
export type Offer = "fix" | "suggestion" | "none";

export function weakest(...offers: Offer[]): Offer {
  if (offers.includes("none")) return "none";
  return offers.includes("suggestion") ? "suggestion" : "fix";
}

/** What some code may see of the instance that is being constructed. */
export class Observations {
  readonly #checker: TS.TypeChecker;
  readonly #fields = new Map<string, Offer>();
  #anyField: Offer = "fix";

  constructor(checker: TS.TypeChecker) {
    this.#checker = checker;
  }

  /** Takes in a statement of the constructor, or a field's initializer. A callback in it may run at once. */
  add(code: TS.Node): void {
    const scope = thisScopeOf(code);
    walk(code, (node) => {
      const isInstance = isThis(node) || node.kind === ts.SyntaxKind.SuperKeyword;
      if (!isInstance || thisScopeOf(node) !== scope) return true;
      const { parent: access } = wrapped(node);
      const name = memberOf(access)?.name;
      if (name === undefined || callOf(access) || !this.#isData(node, name)) this.#anyField = "suggestion";
      if (name !== undefined) {
        const offer = containerOf(node) === scope ? "none" : "suggestion";
        this.#fields.set(name, weakest(offer, this.#fields.get(name) ?? "fix"));
      }
      return false;
    });
  }

  /** Whether the field may be set on the other side of that code. */
  offerFor(field: string): Offer {
    return weakest(this.#anyField, this.#fields.get(field) ?? "fix");
  }

  /** Reading or writing it runs no code, and gives none away. */
  #isData(instance: TS.Node, name: string): boolean {
    const declarations = name.startsWith("#")
      ? (this.#checker.getSymbolAtLocation(instance.parent)?.declarations ?? [])
      : propertiesNamed(this.#checker, this.#checker.getTypeAtLocation(instance), name).flatMap(
          (each) => each.declarations ?? [],
        );
    return declarations.length > 0 && !declarations.some((each) => ts.isFunctionLike(each) || holdsFunction(each));
  }
}

function holdsFunction(member: TS.Node): boolean {
  return ts.isPropertyDeclaration(member) && !!member.initializer && ts.isFunctionLike(unwrap(member.initializer));
}

/** Field initializers run before the constructor's statements, but, in most set-ups, after parameter properties are set. */
export function observedByInitializers(checker: TS.TypeChecker, { members }: TS.ClassLikeDeclaration): Observations {
  const observations = new Observations(checker);
  for (const member of members.filter(ts.isPropertyDeclaration)) {
    if (member.initializer && !isStatic(member) && !holdsFunction(member)) observations.add(member.initializer);
  }
  return observations;
}

/** How many statements run before parameter properties are set. Undefined where `super(…)` is not one of them. */
export function preambleLength({ body, parent }: Constructor): number | undefined {
  const expressions = body.statements.map((each) =>
    ts.isExpressionStatement(each) ? unwrap(each.expression) : undefined,
  );
  if (!extendedBy(parent)) {
    const first = expressions.findIndex((each) => !each || !ts.isStringLiteral(each));
    return first < 0 ? expressions.length : first;
  }
  const superCall = expressions.findIndex(
    (each) => each && ts.isCallExpression(each) && each.expression.kind === ts.SyntaxKind.SuperKeyword,
  );
  return superCall < 0 ? undefined : superCall + 1;
}
