import type * as TS from "typescript";
import { remember } from "../types/cache.ts";
import { referencesTo, variableOf } from "../types/checker/references.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { wrapped } from "../types/syntax/calls.ts";
import { unwrap } from "../types/syntax/nodes.ts";
import { containerOf, contains, isAssignment, namesWithin, scopeOf, writerOf } from "../types/syntax/scopes.ts";
import { BudgetExceeded, TEST_BUDGET } from "./budget.ts";
import { changesUnseen, guardsOf, namesIn } from "./guards.ts";
import { constantTruth, shortCircuitOf } from "./logic.ts";
import { type Test, testAround, testOf, testsIn } from "./predicate.ts";

/** What is known of each tracked test, a character each: `y`, `n` or `?`. */
export type Facts = string;

interface Tracked {
  readonly test: Test;
  readonly index: number;
  /** Past this node nothing reads the fact, so it is dropped and states merge again. */
  readonly lastRead: TS.Node | undefined;
}

interface Uses {
  readonly reads: readonly TS.Node[];
  readonly counts: ReadonlyMap<string, number>;
  readonly targets: readonly TS.Node[];
}

/** Remembers the conditions that guard some nodes, so that a flag tested twice gives one answer on a path. */
export class Conditions {
  readonly points: TS.Node[] = [];
  /** The region that was given, widened to where the flags are set. */
  region: TS.Node;
  readonly #checker: TS.TypeChecker;
  readonly #tracked = new Map<string, Tracked>();
  readonly #uses = new Map<string, Uses>();
  readonly #writes = new Map<TS.Node, { target: TS.Node; tracked: Tracked }[]>();

  constructor(checker: TS.TypeChecker, guarded: Iterable<TS.Node>, region: TS.Node) {
    this.#checker = checker;
    this.region = region;
    const tests = guardsOf(guarded, region).flatMap(testsIn);
    const bySubject = new Map<string, Map<string, Test>>();
    // The list grows: `const owned = !given` brings in the test of `given`.
    for (const test of tests) {
      if (changesUnseen(test.subject)) continue;
      const subject = test.subject.getText();
      if (!bySubject.has(subject)) tests.push(...this.#widenToFlag(test.subject));
      remember(bySubject, subject, () => new Map<string, Test>()).set(test.key, test);
    }
    for (const group of bySubject.values()) this.#track([...group.values()]);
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

  /** Tracks those tests of one subject that are made twice, or whose subject is set. */
  #track(tests: readonly Test[]): void {
    const subject = tests[0]?.subject;
    const names = subject ? namesIn(subject) : [];
    if (!subject || names.length === 0) return;
    const { reads, counts, targets } = this.#usesOf(names);
    const written = targets.filter((target) => this.#isPartOf(target, subject, names));
    const last = reads.at(-1);
    const around = ts.findAncestor(last, (node) => ts.isIterationStatement(node, false) || node === this.region);
    const lastRead = around && !ts.isIterationStatement(around, false) ? last : undefined;

    const worthIt = tests.filter(({ key }) => written.length > 0 || (counts.get(key) ?? 0) > 1);
    for (const test of worthIt) {
      if (this.#tracked.size >= TEST_BUDGET) throw new BudgetExceeded();
      const tracked: Tracked = { test, index: this.#tracked.size, lastRead };
      this.#tracked.set(test.key, tracked);
      for (const target of written)
        remember(this.#writes, writerOf(target) ?? target, () => []).push({ target, tracked });
    }
    if (worthIt.length > 0) this.points.push(...reads, ...this.#writes.keys());
  }

  /** Where the names are written, where the last of them is read, and how often each test of it is made. */
  #usesOf(names: readonly TS.MemberName[]): Uses {
    return remember(this.#uses, names.map(({ text }) => text).join(), () => {
      const reads = namesWithin(this.region, names.at(-1)?.text ?? "");
      const counts = new Map<string, number>();
      for (const { key } of reads.map(testAround)) counts.set(key, (counts.get(key) ?? 0) + 1);
      const targets = names
        .flatMap(({ text }) => namesWithin(this.region, text))
        .map((name) => (ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name));
      return { reads, counts, targets: targets.filter(writerOf) };
    });
  }

  #isPartOf(target: TS.Node, subject: TS.Expression, names: readonly TS.MemberName[]): boolean {
    if (!ts.isIdentifier(target)) return subject.getText().includes(target.getText());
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
