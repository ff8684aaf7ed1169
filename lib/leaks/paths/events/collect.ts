import type * as TS from "typescript";
import { shortCircuitOf } from "../../../flow/logic.ts";
import { cachedBy, remember } from "../../../types/cache.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { isNullish } from "../../../types/syntax/expressions.ts";
import { contains, isAssignment, scopeOf, writerOf } from "../../../types/syntax/scopes.ts";
import type { Path } from "../../model/kind.ts";
import { SPEAKS_OF_REMOVAL } from "../../model/vocabulary.ts";
import type { Project } from "../../model/project.ts";
import { runnerCallbackAround } from "../../model/tests.ts";
import { type Capture, closureAround, followClosure, Reach, reachOf, valuesOf } from "./closures.ts";
import { close } from "./emit.ts";
import type { Effect, Event, Holder, Subject, Timing, Tracer, Trail } from "./event.ts";
import { bind, follow } from "./follow.ts";
import { pairedCloses } from "./pairs.ts";
import { chainEnd, followChain } from "./promise-chain.ts";

/** Everything that the subject's function does with it, through aliases and closures, in no particular order. */
export function eventsOf(project: Project, subject: Subject): Trail {
  return new Collector(project, subject).collect();
}

class Collector {
  readonly #project: Project;
  readonly #subject: Subject;
  readonly #events: Event[] = [];
  readonly #holders: Holder[] = [];
  readonly #safe = new Set<TS.Node>();
  readonly #captures = new Map<TS.Node, Capture>();
  readonly #chains = new Map<TS.CallExpression, { closers: Set<TS.Node>; holders: Holder[] }>();

  constructor(project: Project, subject: Subject) {
    this.#project = project;
    this.#subject = subject;
  }

  collect(): Trail {
    const { start, path, container, inherited } = this.#subject;
    if (inherited) this.#tracer(start, []).emit(start, { type: "bind", ...inherited }, "after");
    else if (ts.isParameter(start)) bind(this.#tracer(start, []), start, start.name, path);
    else follow(this.#tracer(start, []), start, path);
    for (const call of pairedCloses(this.#subject, container)) close(this.#tracer(call, []), call, undefined);
    // The list grows as aliases are found.
    for (const holder of this.#holders) this.#followHolder(holder);
    this.#followClosures();
    for (const [end, { closers, holders }] of this.#chains) followChain(this.#tracer(end, holders), end, closers);

    const events = relevantEvents(this.#subject, this.#events);
    return { events, holders: this.#holders, safe: this.#safe, isCaptured: this.#captures.size > 0 };
  }

  #tracer(source: TS.Node, holders: readonly Holder[]): Tracer {
    const closure = ts.isParameter(source) ? undefined : closureAround(source, this.#subject.container);
    const tracer: Tracer = {
      project: this.#project,
      subject: this.#subject,
      source,
      follow: (node, path) => follow(tracer, node, path),
      markSafe: (node) => void this.#safe.add(node),
      emit: (at, effect, timing = "before") => {
        if (effect.type === "bind") this.#addHolder(effect.variable, effect.path);
        if (closure) this.#capture(closure, { reach: reachOf(effect), holders });
        else this.#record(source, holders, at, effect, timing);
      },
    };
    return tracer;
  }

  #record(source: TS.Node, holders: readonly Holder[], at: TS.Node, effect: Effect, timing: Timing): void {
    if (effect.type !== "handler")
      return void this.#events.push({ id: this.#events.length, effect, at, timing, source, holders });
    const chain = remember(this.#chains, chainEnd(effect.link), () => ({ closers: new Set<TS.Node>(), holders: [] }));
    chain.closers.add(effect.callback);
    chain.holders.push(...holders);
  }

  #addHolder(variable: TS.Identifier, path: Path): void {
    if (this.#holders.some((holder) => holder.variable === variable && holder.path.join() === path.join())) return;
    const { parent } = variable;
    const hasFirstValue = !ts.isVariableDeclaration(parent) || (parent.initializer && !isNullish(parent.initializer));
    const laterValues = referencesTo(this.#project.checker, variable)
      .flatMap((reference) => writerOf(reference) ?? [])
      .filter((writer) => !isAssignment(writer) || !isNullish(writer.right));
    const isShared = laterValues.length + (hasFirstValue ? 1 : 0) > 1;
    this.#holders.push({ id: this.#holders.length, variable, path, scope: scopeOf(parent), isShared });
  }

  #followHolder(holder: Holder): void {
    const { variable, path } = holder;
    for (const reference of referencesTo(this.#project.checker, variable)) {
      if (!contains(this.#subject.container, reference)) continue;
      const tracer = this.#tracer(reference, [holder]);
      const writer = writerOf(reference);
      if (writer) this.#tracer(writer, []).emit(writer, { type: "overwrite", variable }, "after");
      if (!writer || shortCircuitOf(writer)) follow(tracer, reference, path);
    }
    // A `var` in a loop is overwritten by its own declaration.
    const declaration = variable.parent;
    if (
      ts.isVariableDeclaration(declaration) &&
      declaration.initializer &&
      !(declaration.parent.flags & ts.NodeFlags.BlockScoped)
    ) {
      this.#tracer(declaration, []).emit(declaration, { type: "overwrite", variable }, "after");
    }
  }

  /** Notes what a closure does. Returns whether that is news. */
  #capture(closure: TS.Node, { reach, holders }: Capture): boolean {
    const known = this.#captures.get(closure) ?? { reach: Reach.nothing, holders: [] };
    const outer = holders.filter(
      (each) => !closureAround(each.variable, this.#subject.container) && !known.holders.includes(each),
    );
    this.#captures.set(closure, {
      reach: reach > known.reach ? reach : known.reach,
      holders: [...known.holders, ...outer],
    });
    return reach > known.reach || outer.length > 0;
  }

  #followClosures(): void {
    const { checker } = this.#project;
    const { container } = this.#subject;
    // A closure that names another does what that one does.
    const pending = [...this.#captures.keys()];
    for (const closure of pending) {
      for (const value of valuesOf(checker, closure)) {
        const outer = closureAround(value, container);
        const capture = this.#captures.get(closure);
        if (outer && capture && this.#capture(outer, capture)) pending.push(outer);
      }
    }
    for (const [closure, capture] of this.#captures) {
      if (capture.reach === Reach.nothing) continue;
      const values = valuesOf(checker, closure).filter((value) => !closureAround(value, container));
      for (const value of values) followClosure(this.#tracer(value, capture.holders), value, capture);
    }
  }
}

const speaksOfRemoval = cachedBy(({ text }: TS.SourceFile) => SPEAKS_OF_REMOVAL.test(text));

/** Leaves out the events that would excuse a leak, where the rest of the code shows that they do not. */
function relevantEvents({ kind, container }: Subject, events: readonly Event[]): Event[] {
  const isEverClosed = events.some(({ effect }) => effect.type === "close");
  // Nobody removes a folder because they are told its name. In a test, not even an object that keeps the name does.
  const isAbandoned = kind.isName === true && !speaksOfRemoval(container.getSourceFile());
  return events.filter(({ effect }) => {
    // Asking whether it is open excuses nothing unless something closes it.
    if (effect.type === "blur") return isEverClosed;
    // The function that commits a transaction decides on it, whoever else works in it.
    if (effect.type === "lend") return !isAbandoned && !(isEverClosed && kind.closing?.onFailure);
    return effect.type !== "keep" || !isAbandoned || runnerCallbackAround(container)?.callback !== container;
  });
}
