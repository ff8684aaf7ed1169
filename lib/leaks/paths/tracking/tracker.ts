import type * as TS from "typescript";
import type { Analysis } from "../../../flow/analysis.ts";
import { withinBudget } from "../../../flow/budget.ts";
import { Conditions } from "../../../flow/conditions.ts";
import type { Exit } from "../../../flow/exits.ts";
import { testOf } from "../../../flow/predicate.ts";
import { Walker } from "../../../flow/walker.ts";
import { remember } from "../../../types/cache.ts";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { memberOf } from "../../../types/syntax/nodes.ts";
import type { Event, Subject, Timing, Trail } from "../events/event.ts";
import type { Project } from "../../model/project.ts";
import { outcomeOf } from "./held-tests.ts";
import { Observations } from "./observations.ts";
import { codeOf, regionOf } from "./region.ts";
import { changed, type ResourceState } from "./state.ts";
import { closed, transfer } from "./transfer.ts";

/** Follows one resource along every path through its function. Undefined if that is over the budget. */
export function track(project: Project, subject: Subject, trail: Trail): Observations | undefined {
  return withinBudget(() => new Tracker(project, subject, trail).run());
}

const DECISIVE = new Set(["close", "keep", "return", "using", "lend", "bind"]);

class Tracker implements Analysis<ResourceState> {
  readonly points: TS.Node[];
  readonly #project: Project;
  readonly #subject: Subject;
  readonly #trail: Trail;
  readonly #conditions: Conditions;
  readonly #seen = new Observations();
  readonly #bySource = new Map<TS.Node, Event[]>();
  readonly #byNode = new Map<TS.Node, Event[]>();
  readonly #repeats: boolean;
  readonly #errors: readonly TS.Node[];

  constructor(project: Project, subject: Subject, trail: Trail) {
    this.#project = project;
    this.#subject = subject;
    this.#trail = trail;
    const { start } = subject;
    const decisive = trail.events.filter(({ effect }) => DECISIVE.has(effect.type)).map(({ source }) => source);
    this.#conditions = new Conditions(project.checker, [start, ...decisive], regionOf(subject, trail));
    const { region } = this.#conditions;
    const loop = ts.findAncestor(start, (node) => ts.isIterationStatement(node, false) || node === region);
    this.#repeats = loop !== undefined && ts.isIterationStatement(loop, false);

    const references = trail.holders.flatMap(({ variable }) => referencesTo(project.checker, variable));
    this.#errors = subject.error ? referencesTo(project.checker, subject.error) : [];
    this.points = [start, ...references, ...this.#errors, ...trail.safe, ...this.#conditions.points];
    for (const event of trail.events) {
      remember(this.#bySource, event.source, () => []).push(event);
      remember(this.#byNode, event.at, () => []).push(event);
      this.points.push(event.source, event.at);
    }
  }

  run(): Observations {
    const { start, kind } = this.#subject;
    const { region, initial: facts } = this.#conditions;
    const body = codeOf(region);
    const unborn = changed({ phase: "unborn", holders: [], guarded: [], carried: [], facts }, {});
    const { behaviour, lenientBehaviour } = this.#project;
    const walker = new Walker(kind.inferred ? lenientBehaviour : behaviour, this, body);
    for (const first of ts.isParameter(start) ? this.after(start, unborn) : [unborn]) {
      for (const { state, exit } of walker.outcomes(body, first)) {
        this.#finish(state, exit ?? (ts.isExpression(body) ? { kind: "return", node: body } : undefined), body);
      }
    }
    return this.#seen;
  }

  #finish(state: ResourceState, exit: Exit | undefined, scope: TS.Node): void {
    const returned = state.returned?.at === exit?.node && exit?.kind === "return" ? state.returned : undefined;
    if (returned && state.phase === "closed" && state.closedAt) this.#seen.outliving.set(returned, state.closedAt);
    if (state.phase !== "open" || state.disposedBy) return;
    if (isReturning(state, exit)) this.#seen.handOn(state);
    else this.#seen.lose(state, exit?.kind ?? "end", exit?.node ?? scope, exit && ts.isYieldExpression(exit.node));
  }

  cannotThrow(node: TS.Node): boolean {
    return this.#trail.safe.has(node);
  }

  before(node: TS.Node, state: ResourceState): ResourceState {
    return this.#happen(node, node === this.#subject.start ? state : this.#read(node, state), ["before"]);
  }

  after(node: TS.Node, state: ResourceState): ResourceState[] {
    const isBirth = node === this.#subject.start && state.phase === "unborn";
    const born = isBirth ? this.#read(node, changed(state, { phase: "open" })) : state;
    // In a loop, any one round's resource may be the one that is lost.
    const paths = isBirth && this.#repeats ? [born, state] : [born];
    return paths.flatMap((path) => {
      const next = this.#complete(node, path);
      if (!next) return [];
      return this.#conditions
        .after(next.facts, node)
        .map((facts) => (facts === next.facts ? next : changed(next, { facts })));
    });
  }

  thrown(node: TS.Node, state: ResourceState): ResourceState {
    const next = this.#happen(node, state, ["thrown"]);
    return changed(next, { carried: [], threw: next.phase === "open" ? (next.threw ?? node) : undefined });
  }

  assume(condition: TS.Expression, truthy: boolean, state: ResourceState): ResourceState | undefined {
    const known = outcomeOf(condition, (value) => this.#isHeld(value, state));
    if (known !== undefined) return known === truthy ? state : undefined;
    const { subject, equals, negated } = testOf(condition);
    // Where a callback gets the resource, it gets no error.
    if (this.#errors.includes(subject)) return ((equals === undefined) === negated) === truthy ? state : undefined;
    const facts = this.#conditions.assume(state.facts, condition, truthy);
    return facts === undefined ? undefined : facts === state.facts ? state : changed(state, { facts });
  }

  leave(scope: TS.Node, state: ResourceState, exit: Exit | undefined): ResourceState | undefined {
    const disposed = state.disposedBy === scope ? closed(state, scope, this.#seen) : state;
    const holders = disposed.holders.filter((holder) => holder.scope !== scope);
    if (holders.length === disposed.holders.length) return disposed;
    const next = changed(disposed, { holders });
    if (!this.#isLost(next) || isReturning(next, exit)) return next;
    this.#finish(next, exit, scope);
    return undefined;
  }

  /** Notes the events that wait for the value of `source`. */
  #read(source: TS.Node, state: ResourceState): ResourceState {
    const waiting = this.#bySource.get(source) ?? [];
    const carried = waiting.filter((event) => this.#concerns(event, state));
    for (const event of waiting) {
      if (!carried.includes(event) && event.holders.some(({ isShared }) => isShared))
        this.#seen.arrive(event, undefined);
    }
    return carried.length > 0 ? changed(state, { carried: [...new Set([...state.carried, ...carried])] }) : state;
  }

  #concerns({ effect, holders }: Event, state: ResourceState): boolean {
    if (effect.type === "keep" && effect.how === "registered") return true;
    if (effect.type === "overwrite" || state.phase === "unborn") return false;
    if (effect.type === "return" && effect.what === "promise" && state.phase === "closed") return false;
    return holders.length === 0 || holders.some((holder) => state.holders.includes(holder));
  }

  #happen(node: TS.Node, state: ResourceState, timings: readonly Timing[]): ResourceState {
    let next = state;
    for (const event of this.#byNode.get(node) ?? []) {
      if (!next.carried.includes(event) || !timings.includes(event.timing)) continue;
      next = changed(next, { carried: next.carried.filter((other) => other !== event) });
      const { holders, guarded } = next;
      const isForLater = event.holders.length > 0 && !event.holders.some((holder) => holders.includes(holder));
      const registers = event.effect.type === "keep" && event.effect.how === "registered";
      if (registers) next = changed(next, { guarded: [...new Set([...guarded, ...event.holders])] });
      if (!registers || !isForLater) next = transfer(next, event, this.#trail.holders, this.#seen);
    }
    return next;
  }

  #complete(node: TS.Node, state: ResourceState): ResourceState | undefined {
    const events = this.#byNode.get(node);
    if (!events) return state;
    const written = events.flatMap(({ effect }) => (effect.type === "overwrite" ? effect.variable : []));
    const holders = state.holders.filter(({ variable }) => !written.includes(variable));
    const returned = state.returned?.at === node ? undefined : state.returned;
    const done = this.#happen(node, changed(state, { holders, returned }), ["before", "after"]);
    const next = changed(done, { carried: done.carried.filter(({ at }) => at !== node) });
    if (holders.length === state.holders.length || !this.#isLost(next) || next.returned) return next;
    this.#seen.lose(next, "overwrite", node);
    return undefined;
  }

  /** Nothing can reach it any more. */
  #isLost({ phase, holders, carried, disposedBy }: ResourceState): boolean {
    return (
      phase === "open" &&
      holders.length + carried.length === 0 &&
      !disposedBy &&
      !this.#subject.kind.endedBy.pairedMethods
    );
  }

  #isHeld(value: TS.Expression, { holders }: ResourceState): boolean {
    const member = memberOf(value);
    const variable = holders.length > 0 ? variableOf(this.#project.checker, member?.object ?? value) : undefined;
    return holders.some((holder) => holder.variable === variable && (!member || holder.path[0] === member.name));
  }
}

/** The exit under way is the `return` that hands the resource on. */
function isReturning({ returned }: ResourceState, exit: Exit | undefined): boolean {
  return (
    exit?.kind === "return" &&
    returned?.at === exit.node &&
    returned.effect.type === "return" &&
    returned.effect.what !== "promise"
  );
}
