import type * as TS from "typescript";
import { remember } from "../types/cache.ts";
import { ts } from "../types/compiler.ts";
import { unwrap } from "../types/syntax/nodes.ts";
import { firstIndex } from "../types/syntax/scopes.ts";
import { type Analysis, merge } from "./analysis.ts";
import type { Behaviour, Summary } from "./behaviour.ts";
import { deeper } from "./budget.ts";
import { type Departure, Departures, type Exit, jumpExit, type Outcome, type State } from "./exits.ts";
import { constantTruth, shortCircuitOf } from "./logic.ts";

type States<S> = readonly S[];
type Step<S extends State> = (states: States<S>, out: Departures<S>) => States<S>;

interface Result<S extends State> {
  readonly after: States<S>;
  readonly departures: readonly Departure<S>[];
}

/**
 * Carries sets of states through code in the order it runs. Each method takes the states before a node, adds the
 * paths that leave it early to `out`, and returns the states after it.
 */
export class Walker<S extends State> {
  readonly #behaviour: Behaviour;
  readonly #analysis: Analysis<S>;
  /** The points and their ancestors, each with those of its children that are among them. */
  readonly #touched = new Map<TS.Node, TS.Node[]>();
  readonly #results = new Map<TS.Node, Map<string, Result<S>>>();

  constructor(behaviour: Behaviour, analysis: Analysis<S>, region?: TS.Node) {
    this.#behaviour = behaviour;
    this.#analysis = analysis;
    if (region) this.#touched.set(region, []);
    for (const point of analysis.points) this.#touch(point);
  }

  /** Every way in which `node` can end. */
  outcomes(node: TS.Node, state: S): Outcome<S>[] {
    const out = this.#departures();
    const after = deeper(() => this.#enter(node, [state], out));
    return [...after.map((each) => ({ state: each, exit: undefined })), ...out.all()];
  }

  #touch(point: TS.Node): void {
    if (this.#touched.has(point)) return;
    this.#touched.set(point, []);
    for (let node = point; !ts.isSourceFile(node); node = node.parent) {
      const siblings = this.#touched.get(node.parent);
      if (siblings) return void siblings.push(node);
      this.#touched.set(node.parent, [node]);
    }
  }

  #departures(): Departures<S> {
    return new Departures(({ kind, node }) => kind === "return" && this.#touched.has(node));
  }

  #run(node: TS.Node | undefined, states: States<S>, out: Departures<S>): States<S> {
    if (!node || states.length === 0) return states;
    if (this.#touched.has(node)) return deeper(() => this.#enter(node, states, out));
    return ts.isToken(node) ? states : this.#skip(this.#behaviour.summaryOf(node), states, out);
  }

  #skip({ completes, exits }: Summary, states: States<S>, out: Departures<S>): States<S> {
    for (const exit of exits) this.#depart(exit, states, out);
    return completes ? states : [];
  }

  #depart(exit: Exit, states: States<S>, out: Departures<S>): States<S> {
    for (const state of states) out.add(exit.kind === "throw" ? this.#analysis.thrown(exit.node, state) : state, exit);
    return [];
  }

  #enter(node: TS.Node, states: States<S>, out: Departures<S>): States<S> {
    if (ts.isBlock(node) || ts.isSourceFile(node) || ts.isModuleBlock(node)) {
      return this.#scope(node, states, out, (start, inner) => this.#statements(node, start, inner));
    }
    if (ts.isIfStatement(node)) return this.#if(node, states, out);
    if (ts.isConditionalExpression(node)) {
      const [truthy, falsy] = this.#branch(node.condition, states, out);
      return this.#apply(
        node,
        merge(this.#run(node.whenTrue, truthy, out), this.#run(node.whenFalse, falsy, out)),
        out,
      );
    }
    if (ts.isIterationStatement(node, false)) {
      const loop: Step<S> = (start, inner) => this.#loop(node, start, inner);
      return this.#once(node, states, out, (start, inner) => this.#scope(node, start, inner, loop));
    }
    if (ts.isSwitchStatement(node)) {
      return this.#scope(node.caseBlock, states, out, (start, inner) => this.#switch(node, start, inner));
    }
    if (ts.isTryStatement(node)) return this.#try(node, states, out);
    if (ts.isLabeledStatement(node)) {
      return merge(
        this.#run(node.statement, states, out),
        out.take(({ target }) => target === node),
      );
    }
    if (ts.isBreakOrContinueStatement(node)) return this.#depart(jumpExit(node), states, out);
    if (ts.isReturnStatement(node) || ts.isThrowStatement(node)) {
      const evaluated = this.#apply(node, this.#run(node.expression, states, out), out);
      return this.#depart({ kind: ts.isReturnStatement(node) ? "return" : "throw", node }, evaluated, out);
    }
    return this.#operation(node, states, out);
  }

  #operation(node: TS.Node, states: States<S>, out: Departures<S>): States<S> {
    const logic = shortCircuitOf(node);
    if (logic) {
      const [truthy, falsy] = this.#branch(logic.left, states, out);
      const evaluated = this.#run(logic.right, logic.goesOnIfTruthy ? truthy : falsy, out);
      const skipped = logic.goesOnIfTruthy ? falsy : truthy;
      if (logic.assigns) return merge(this.#apply(node, evaluated, out), skipped);
      return this.#apply(node, merge(evaluated, skipped), out);
    }
    let current = states;
    if (!ts.isFunctionLike(node) && !ts.isClassLike(node) && !ts.isTypeNode(node)) {
      ts.forEachChild(node, (child) => void (current = this.#run(child, current, out)));
    }
    return this.#apply(node, current, out);
  }

  /** The node's own effect, once its operands are evaluated. */
  #apply(node: TS.Node, states: States<S>, out: Departures<S>): States<S> {
    if (states.length === 0) return states;
    const ready = merge(states.map((state) => this.#analysis.before(node, state)));
    const own = this.#analysis.cannotThrow(node) ? undefined : this.#behaviour.ownSummaryOf(node);
    const completed = own ? this.#skip(own, ready, out) : ready;
    return merge(completed.flatMap((state) => this.#analysis.after(node, state)));
  }

  #statements(
    list: TS.Node & { statements: readonly TS.Statement[] },
    states: States<S>,
    out: Departures<S>,
  ): States<S> {
    const { statements } = list;
    let current = states;
    let next = 0;
    for (const statement of (this.#touched.get(list) ?? []).toSorted((a, b) => a.pos - b.pos)) {
      const index = firstIndex(statements, ({ pos }) => pos >= statement.pos);
      if (statements[index] !== statement) continue;
      current = this.#run(
        statement,
        this.#skip(this.#behaviour.summaryOfRun(statements, next, index), current, out),
        out,
      );
      next = index + 1;
    }
    return this.#skip(this.#behaviour.summaryOfRun(statements, next, statements.length), current, out);
  }

  #scope(scope: TS.Node, states: States<S>, out: Departures<S>, body: Step<S>): States<S> {
    const inner = this.#departures();
    const after = merge(body(states, inner).map((state) => this.#analysis.leave(scope, state, undefined)));
    for (const { state, exit } of inner.all()) {
      const left = this.#analysis.leave(scope, state, exit);
      if (left) out.add(left, exit);
    }
    return after;
  }

  /** The states in which `condition` is truthy, and those in which it is not. */
  #branch(condition: TS.Expression | undefined, states: States<S>, out: Departures<S>): [States<S>, States<S>] {
    if (!condition) return [states, []];
    const test = unwrap(condition);
    const constant = constantTruth(test);
    if (constant !== undefined) return constant ? [states, []] : [[], states];
    if (!this.#touched.has(test)) {
      const after = this.#run(test, states, out);
      return [after, after];
    }
    if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken) {
      const [truthy, falsy] = this.#branch(test.operand, states, out);
      return [falsy, truthy];
    }
    const logic = shortCircuitOf(test);
    if (logic && !logic.assigns) {
      const [leftTruthy, leftFalsy] = deeper(() => this.#branch(logic.left, states, out));
      const [truthy, falsy] = this.#branch(logic.right, logic.goesOnIfTruthy ? leftTruthy : leftFalsy, out);
      return logic.goesOnIfTruthy ? [truthy, merge(leftFalsy, falsy)] : [merge(leftTruthy, truthy), falsy];
    }
    const after = this.#run(test, states, out);
    const given = (truthy: boolean): States<S> =>
      merge(after.map((state) => this.#analysis.assume(test, truthy, state)));
    return [given(true), given(false)];
  }

  /** A chain of `else if` is a list to its author, and may be long, so it is not walked by recursion. */
  #if(first: TS.IfStatement, states: States<S>, out: Departures<S>): States<S> {
    let done: States<S> = [];
    let remaining = states;
    let node: TS.Statement | undefined = first;
    for (; node && ts.isIfStatement(node); node = node.elseStatement) {
      const [truthy, falsy] = this.#branch(node.expression, remaining, out);
      done = merge(done, this.#run(node.thenStatement, truthy, out));
      remaining = falsy;
    }
    return merge(done, this.#run(node, remaining, out));
  }

  #loop(loop: TS.IterationStatement, states: States<S>, out: Departures<S>): States<S> {
    const isForEach = ts.isForOfStatement(loop) || ts.isForInStatement(loop);
    const counted = ts.isForStatement(loop) ? loop : undefined;
    const test = ts.isWhileStatement(loop) || ts.isDoStatement(loop) ? loop.expression : counted?.condition;
    let done: States<S> = [];
    const check = (arriving: States<S>): States<S> => {
      const advanced = isForEach ? this.#apply(loop, arriving, out) : arriving;
      const [again, finished] = isForEach ? [advanced, advanced] : this.#branch(test, advanced, out);
      done = merge(done, finished);
      return again;
    };

    const started = this.#run(isForEach ? loop.expression : counted?.initializer, states, out);
    let seen: States<S> = [];
    for (let entering = ts.isDoStatement(loop) ? started : check(started); ;) {
      const known = seen.length;
      seen = merge(seen, entering);
      if (seen.length === known) break;
      const ran = this.#run(loop.statement, seen.slice(known), out);
      const continued = out.take(({ kind, target }) => kind === "continue" && target === loop);
      entering = check(this.#run(counted?.incrementor, merge(ran, continued), out));
    }
    return merge(
      done,
      out.take(({ target }) => target === loop),
    );
  }

  #switch(node: TS.SwitchStatement, states: States<S>, out: Departures<S>): States<S> {
    const { clauses } = node.caseBlock;
    const matched = this.#run(node.expression, states, out);
    const unmatched = this.#behaviour.isExhaustive(node) ? [] : matched;
    let falling: States<S> = [];
    for (const clause of clauses) {
      const entering = ts.isCaseClause(clause) ? this.#run(clause.expression, matched, out) : unmatched;
      falling = this.#statements(clause, merge(falling, entering), out);
    }
    return merge(
      falling,
      clauses.some(ts.isDefaultClause) ? [] : unmatched,
      out.take(({ target }) => target === node),
    );
  }

  #try({ tryBlock, catchClause, finallyBlock }: TS.TryStatement, states: States<S>, out: Departures<S>): States<S> {
    const inner = this.#departures();
    let after = this.#run(tryBlock, states, inner);
    if (catchClause)
      after = merge(after, this.#run(catchClause.block, merge(inner.take(({ kind }) => kind === "throw")), inner));
    const finish = (arriving: States<S>): States<S> =>
      finallyBlock
        ? this.#once(finallyBlock, arriving, out, (start, own) => this.#run(finallyBlock, start, own))
        : arriving;
    const finished = finish(after);
    for (const { state, exit } of inner.all()) for (const resumed of finish([state])) out.add(resumed, exit);
    return finished;
  }

  /** Walks a loop or a `finally` block once for each state, however often it is reached: nesting must not multiply. */
  #once(node: TS.Node, states: States<S>, out: Departures<S>, step: Step<S>): States<S> {
    const results = remember(this.#results, node, () => new Map<string, Result<S>>());
    const lists: States<S>[] = [];
    for (const state of states) {
      let result = results.get(state.key);
      if (!result) {
        const own = this.#departures();
        result = { after: step([state], own), departures: own.all() };
        results.set(state.key, result);
      }
      for (const departure of result.departures) out.add(departure.state, departure.exit);
      lists.push(result.after);
    }
    return merge(lists.flat());
  }
}
