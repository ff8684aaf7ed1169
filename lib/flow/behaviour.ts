import type * as TS from "typescript";
import { remember } from "../types/cache.ts";
import { GLOBAL } from "../types/checker/libraries.ts";
import { importOf } from "../types/checker/origin.ts";
import { signaturesOf } from "../types/checker/signatures.ts";
import { prepareTogether } from "../types/checker/together.ts";
import { ts, tsutils } from "../types/compiler.ts";
import { isCall } from "../types/syntax/calls.ts";
import { isOutsideClosures, walk } from "../types/syntax/nodes.ts";
import { firstIndex } from "../types/syntax/scopes.ts";
import type { Analysis } from "./analysis.ts";
import { deeper } from "./budget.ts";
import { destinationOf, type Exit, type State } from "./exits.ts";
import { Walker } from "./walker.ts";

/** How a piece of code can end, with the first exit to each destination. */
export interface Summary {
  readonly completes: boolean;
  readonly exits: readonly Exit[];
}

/** For a list of statements: where each destination is left for, and which statements never complete. */
interface RunIndex {
  readonly exits: Map<string, { index: number; exit: Exit }[]>;
  readonly stops: number[];
}

const COMPLETES: Summary = { completes: true, exits: [] };
const HALTS: Summary = { completes: false, exits: [] };
const STATELESS: State = { key: "" };

const knowsNothing: Analysis<State> = {
  points: [],
  before: (_node, state) => state,
  after: (_node, state) => [state],
  thrown: (_node, state) => state,
  cannotThrow: () => false,
  assume: (_condition, _truthy, state) => state,
  leave: (_scope, state) => state,
};

/** The part in which a node goes on nesting: the left of a chain, or a `try` inside a `try`. */
function innerOf(node: TS.Node): TS.Node | undefined {
  if (ts.isTryStatement(node)) return node.tryBlock.statements.findLast(ts.isTryStatement);
  const left = ts.isBinaryExpression(node)
    ? node.left
    : ts.isCallExpression(node) || ts.isPropertyAccessExpression(node)
      ? node.expression
      : undefined;
  return left && !ts.isToken(left) ? left : undefined;
}

/** What code does whatever is being analysed. Each answer is computed once, so stepping over code is cheap. */
export class Behaviour {
  readonly #checker: TS.TypeChecker;
  readonly #mayThrow: (node: TS.Node) => boolean;
  readonly #walker = new Walker(this, knowsNothing);
  readonly #summaries = new WeakMap<TS.Node, Summary>();
  readonly #ownSummaries = new WeakMap<TS.Node, Summary>();
  readonly #runs = new WeakMap<readonly TS.Statement[], RunIndex>();

  /** `mayThrow` is asked about calls and `await`. */
  constructor(checker: TS.TypeChecker, mayThrow: (node: TS.Node) => boolean) {
    this.#checker = checker;
    this.#mayThrow = mayThrow;
  }

  summaryOf(node: TS.Node): Summary {
    // From the inside out, a long chain such as `a + b + …` takes no stack.
    const chain: TS.Node[] = [];
    for (let link = innerOf(node); link && !this.#summaries.has(link); link = innerOf(link)) chain.push(link);
    for (const link of chain.reverse()) this.#summarise(link);
    return this.#summarise(node);
  }

  #summarise(node: TS.Node): Summary {
    let summary = this.#summaries.get(node);
    if (!summary) {
      // This takes twice the stack of a step in one walk, and so counts twice.
      const outcomes = deeper(() => this.#walker.outcomes(node, STATELESS));
      summary = { completes: outcomes.some(({ exit }) => !exit), exits: outcomes.flatMap(({ exit }) => exit ?? []) };
      this.#summaries.set(node, summary);
    }
    return summary;
  }

  /** Whether any path through a function's body, or a file, comes to `node`. */
  isReached(node: TS.Node, body: TS.Node): boolean {
    const arrivals: TS.Node[] = [];
    const before = (at: TS.Node, state: State): State => {
      if (at === node) arrivals.push(at);
      return state;
    };
    new Walker(this, { ...knowsNothing, points: [node], before }, body).outcomes(body, STATELESS);
    return arrivals.length > 0;
  }

  /** The summary of the statements from index `from` up to `to`. */
  summaryOfRun(statements: readonly TS.Statement[], from: number, to: number): Summary {
    if (from >= to) return COMPLETES;
    const { exits, stops } = this.#runs.get(statements) ?? this.#indexRuns(statements);
    const stop = stops[firstIndex(stops, (index) => index >= from)] ?? to;
    const reached = [...exits.values()]
      .flatMap((places) => places[firstIndex(places, ({ index }) => index >= from)] ?? [])
      .filter(({ index }) => index < to && index <= stop);
    return { completes: stop >= to, exits: reached.map(({ exit }) => exit) };
  }

  #indexRuns(statements: readonly TS.Statement[]): RunIndex {
    const runs: RunIndex = { exits: new Map(), stops: [] };
    this.#prepare(statements);
    for (const [index, statement] of statements.entries()) {
      const { completes, exits } = this.summaryOf(statement);
      for (const exit of exits) remember(runs.exits, destinationOf(exit), () => []).push({ index, exit });
      if (!completes) runs.stops.push(index);
    }
    this.#runs.set(statements, runs);
    return runs;
  }

  /** Each call in these statements will be asked about. The blocks inside them have their own turn. */
  #prepare(statements: readonly TS.Statement[]): void {
    const calls = (): TS.Node[] => {
      const found: TS.Node[] = [];
      for (const statement of statements.filter((each) => !this.#summaries.has(each)))
        walk(statement, (node) => {
          if (isCall(node) || ts.isAwaitExpression(node)) found.push(node);
          return isOutsideClosures(node) && !ts.isBlock(node);
        });
      return found;
    };
    prepareTogether(this.#checker, calls, (node) => this.ownSummaryOf(node));
  }

  /** How a node itself can end, apart from its operands. */
  ownSummaryOf(node: TS.Node): Summary {
    const throws: Exit = { kind: "throw", node };
    if (ts.isYieldExpression(node)) return { completes: true, exits: [{ kind: "return", node }, throws] };
    if (ts.isForOfStatement(node) && node.awaitModifier) return { completes: true, exits: [throws] };
    if (!isCall(node) && !ts.isAwaitExpression(node) && !ts.isTaggedTemplateExpression(node)) return COMPLETES;
    return remember(this.#ownSummaries, node, () => {
      if (ts.isCallExpression(node) && this.#endsProcess(node)) return HALTS;
      if (!ts.isCallExpression(node) || !this.#neverReturns(node)) {
        return this.#mayThrow(node) ? { completes: true, exits: [throws] } : COMPLETES;
      }
      const isUnreachable = node.arguments.some(
        (value) => this.#checker.getTypeAtLocation(value).flags & ts.TypeFlags.Never,
      );
      return isUnreachable ? HALTS : { completes: false, exits: [throws] };
    });
  }

  #endsProcess({ expression: callee }: TS.CallExpression): boolean {
    const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
    if (!ts.isIdentifier(name) || name.text !== "exit") return false;
    const { module, path = [] } = importOf(this.#checker, callee) ?? {};
    return module === "process" || (module === GLOBAL && path[0] === "process");
  }

  #neverReturns(call: TS.CallExpression): boolean {
    const signatures = signaturesOf(this.#checker, call);
    return (
      signatures.length > 0 &&
      signatures.every(({ declaration }) => declaration?.type?.kind === ts.SyntaxKind.NeverKeyword)
    );
  }

  /** Whether the cases cover every value that the type allows. */
  isExhaustive({ expression, caseBlock }: TS.SwitchStatement): boolean {
    const checker = this.#checker;
    const valueOf = (type: TS.Type): string => checker.typeToString(type);
    const type = checker.getTypeAtLocation(expression);
    const values = tsutils.unionConstituents(checker.getBaseConstraintOfType(type) ?? type);
    if (!values.every(({ flags }) => flags & ts.TypeFlags.Unit)) return false;
    const cases = caseBlock.clauses.filter(ts.isCaseClause);
    const covered = new Set(cases.map((clause) => valueOf(checker.getTypeAtLocation(clause.expression))));
    return values.every((value) => covered.has(valueOf(value)));
  }
}
