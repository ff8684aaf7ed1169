import type * as TS from "typescript";
import { isCall, statementsOf, wrapped } from "../types/calls.ts";
import { ts, tsutils } from "../types/compiler.ts";
import {
  containerOf,
  contains,
  firstIndex,
  isAssignment,
  namesWithin,
  referencesTo,
  scopeOf,
  variableOf,
  writerOf,
} from "../types/references.ts";
import { unwrap, walk } from "../types/syntax.ts";
import { constantTruth, shortCircuitOf } from "./logic.ts";
import { type Test, testOf, testsIn } from "./predicate.ts";

/** What is known of each tracked test, a character each: `y`, `n` or `?`. */
export type Facts = string;

interface Tracked {
  readonly test: Test;
  readonly index: number;
  readonly names: readonly TS.MemberName[];
  /** Past this node nothing reads the fact, so it is dropped and states merge again. */
  lastRead?: TS.Node | undefined;
}

/** Remembers the conditions that guard some nodes, so that a flag tested twice gives one answer on a path. */
export class Conditions {
  readonly points: TS.Node[] = [];
  /** The region that was given, widened to where the flags are set. */
  region: TS.Node;
  readonly #checker: TS.TypeChecker;
  readonly #tracked = new Map<string, Tracked>();
  readonly #writes = new Map<TS.Node, { target: TS.Node; tracked: Tracked }[]>();

  constructor(checker: TS.TypeChecker, guarded: Iterable<TS.Node>, region: TS.Node) {
    this.#checker = checker;
    this.region = region;
    const tests = guardsOf(guarded, region).flatMap(testsIn);
    const seen = new Set<string>();
    const candidates: [Test, TS.MemberName[]][] = [];
    // The list grows: `const owned = !given` brings in the test of `given`.
    for (const test of tests) {
      const names = seen.has(test.key) || changesUnseen(test.subject) ? [] : namesIn(test.subject);
      seen.add(test.key);
      if (names.length === 0) continue;
      candidates.push([test, names]);
      tests.push(...this.#widenToFlag(test.subject));
    }
    for (const [test, names] of candidates) this.#track(test, names);
  }

  get initial(): Facts {
    return "?".repeat(this.#tracked.size);
  }

  /** Widens the region to the scope of a local flag, and returns the tests that the flag is set from. */
  #widenToFlag(subject: TS.Expression): Test[] {
    const variable = variableOf(this.#checker, subject);
    if (!variable || containerOf(variable) !== containerOf(subject)) return [];
    const values = [variable, ...referencesTo(this.#checker, variable)].flatMap(
      (name) => valueOf(writerOf(name), name) ?? [],
    );
    const scope = scopeOf(variable.parent);
    if (values.length > 0 && contains(scope, this.region)) this.region = scope;
    return values.filter((value) => constantTruth(value) === undefined).flatMap(testsIn);
  }

  #track(test: Test, names: TS.MemberName[]): void {
    const mentions = names.flatMap(({ text }) => namesWithin(this.region, text));
    const reads = namesWithin(this.region, names.at(-1)?.text ?? "");
    if (reads.length < 2) return;
    const tracked: Tracked = { test, index: this.#tracked.size, names };
    this.#tracked.set(test.key, tracked);
    for (const mention of mentions) {
      const isMember = ts.isPropertyAccessExpression(mention.parent) && mention.parent.name === mention;
      const target = isMember ? mention.parent : mention;
      const writer = writerOf(target);
      if (!writer || !this.#isPartOf(target, tracked)) continue;
      this.#writes.set(writer, [...(this.#writes.get(writer) ?? []), { target, tracked }]);
      this.points.push(writer);
    }
    this.points.push(...reads);
    const last = reads.at(-1);
    const repeats = ts.findAncestor(last, (node) => ts.isIterationStatement(node, false) || node === this.region);
    if (repeats && !ts.isIterationStatement(repeats, false)) tracked.lastRead = last;
  }

  #isPartOf(target: TS.Node, { test, names }: Tracked): boolean {
    if (!ts.isIdentifier(target)) return test.subject.getText().includes(target.getText());
    const variable = variableOf(this.#checker, target);
    return names.some((name) => name.text === target.text && variableOf(this.#checker, name) === variable);
  }

  assume(facts: Facts, condition: TS.Expression, truthy: boolean): Facts | undefined {
    const test = this.#tracked.size > 0 ? testOf(condition) : undefined;
    const tracked = test && this.#tracked.get(test.key);
    if (!tracked || !this.#isSameTest(test, tracked)) return facts;
    const wanted = truthy === test.negated ? "n" : "y";
    const known = facts[tracked.index];
    if (known !== "?" && known !== wanted) return undefined;
    const isLast = tracked.lastRead && contains(condition, tracked.lastRead);
    return withFact(facts, tracked.index, isLast ? "?" : wanted);
  }

  /** One spelling may name two variables. */
  #isSameTest({ subject }: Test, { test }: Tracked): boolean {
    return variableOf(this.#checker, subject) === variableOf(this.#checker, test.subject);
  }

  /** The facts once `node` has run. A flag that is set from a test splits the path. */
  after(facts: Facts, node: TS.Node): Facts[] {
    let paths = [facts];
    for (const { target, tracked } of this.#writes.get(node) ?? []) {
      const { test, index } = tracked;
      const value = target.getText() === test.subject.getText() ? valueOf(node, target) : undefined;
      paths = paths.flatMap((before) => {
        const known = value && this.#knownOutcome(test, value);
        if (known !== undefined) return [withFact(before, index, known ? "y" : "n")];
        if (!value || test.equals !== undefined) return [withFact(before, index, "?")];
        const given = (truthy: boolean): Facts[] =>
          this.#assumeAll(before, value, truthy).map((each) => withFact(each, index, truthy ? "y" : "n"));
        return [...given(true), ...given(false)];
      });
    }
    return paths;
  }

  #knownOutcome({ equals }: Test, value: TS.Node): boolean | undefined {
    if (ts.isVariableDeclaration(value)) return false;
    const constant = constantTruth(value);
    if (equals !== undefined)
      return constant === undefined ? undefined : ts.isLiteralExpression(value) && value.text === equals;
    if (constant !== undefined) return constant;
    const variable = variableOf(this.#checker, value);
    if (variable && ts.isCatchClause(variable.parent.parent)) return true;
    const types = tsutils.unionConstituents(this.#checker.getTypeAtLocation(value));
    return types.every(tsutils.isObjectType) ? true : undefined;
  }

  #assumeAll(facts: Facts, value: TS.Node, truthy: boolean): Facts[] {
    if (!ts.isExpression(value)) return [facts];
    const logic = shortCircuitOf(unwrap(value));
    if (!logic) return [this.assume(facts, value, truthy) ?? []].flat();
    const { left, right, goesOnIfTruthy } = logic;
    const whole = this.#assumeAll(facts, left, goesOnIfTruthy).flatMap((each) => this.#assumeAll(each, right, truthy));
    return truthy === goesOnIfTruthy ? whole : [...this.#assumeAll(facts, left, truthy), ...whole];
  }
}

function withFact(facts: Facts, index: number, fact: string): Facts {
  return facts.slice(0, index) + fact + facts.slice(index + 1);
}

/** What `writer` puts into `target`. A declaration without a value stands for its own `undefined`. */
function valueOf(writer: TS.Node | undefined, target: TS.Node): TS.Node | undefined {
  if (!writer || wrapped(target).parent !== writer) return undefined;
  if (ts.isVariableDeclaration(writer)) {
    if (writer.initializer) return unwrap(writer.initializer);
    return ts.isVariableStatement(writer.parent.parent) ? writer : undefined;
  }
  const replaces =
    isAssignment(writer) && (writer.operatorToken.kind === ts.SyntaxKind.EqualsToken || shortCircuitOf(writer));
  return replaces ? unwrap(writer.right) : undefined;
}

/** A loop ends because its test changes. Unless that is a plain variable, we would not see it change. */
function changesUnseen(subject: TS.Expression): boolean {
  const statement = ts.findAncestor(subject, ts.isStatement);
  return !ts.isIdentifier(subject) && statement !== undefined && ts.isIterationStatement(statement, false);
}

/** The names that an expression reads, or none if evaluating it twice may give two answers. */
function namesIn(subject: TS.Expression): TS.MemberName[] {
  const nodes: TS.Node[] = [];
  walk(subject, (node) => void nodes.push(node));
  const isImpure = nodes.some((node) => isCall(node) || ts.isAwaitExpression(node) || ts.isFunctionLike(node));
  return isImpure ? [] : nodes.filter(ts.isMemberName);
}

/** The conditions around the nodes, and the flags that are set right beside them. */
function guardsOf(guarded: Iterable<TS.Node>, region: TS.Node): TS.Node[] {
  const guards: TS.Node[] = [];
  const visited = new Set([region]);
  for (let node of guarded) {
    for (; !visited.has(node) && !ts.isSourceFile(node); node = node.parent) {
      visited.add(node);
      const { parent } = node;
      const guard = conditionOf(parent);
      if (guard && guard !== node) guards.push(guard);
      const siblings = statementsOf(parent) ?? [];
      const index = firstIndex(siblings, ({ pos }) => pos >= node.pos);
      for (const sibling of [siblings[index - 1], siblings[index + 1]]) {
        const effect = sibling && ts.isExpressionStatement(sibling) ? sibling.expression : undefined;
        if (effect && isAssignment(effect) && constantTruth(effect.right) !== undefined) guards.push(effect.left);
      }
    }
  }
  return guards;
}

/** The expression that decides which of a node's other children run. */
export function conditionOf(node: TS.Node): TS.Expression | undefined {
  if (ts.isIfStatement(node) || ts.isWhileStatement(node) || ts.isDoStatement(node)) return node.expression;
  if (ts.isConditionalExpression(node) || ts.isForStatement(node)) return node.condition;
  return shortCircuitOf(node)?.left;
}
