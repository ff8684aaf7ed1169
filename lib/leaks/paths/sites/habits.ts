import type * as TS from "typescript";
import { GLOBAL } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { resultTypeOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  isAsync,
  isCall,
  receiverOf,
  withoutAwait,
} from "../../../types/syntax/calls.ts";
import { isNullish } from "../../../types/syntax/expressions.ts";
import { isConst } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment, writerOf } from "../../../types/syntax/scopes.ts";
import { isCatalogued } from "../../catalog/catalog.ts";
import { callsNamed, firstArgumentOf, sqlOf } from "../events/pairs.ts";
import { closableOf, needsTellingName, transactionEndedBy } from "../../kinds/closable.ts";
import { valueTypes } from "../../kinds/type-shape.ts";
import type { ResourceKind } from "../../model/kind.ts";
import {
  BEGINS,
  CLOSERS,
  COMMITS,
  CREATING,
  DEQUEUING,
  ENQUEUING,
  GIVING_BACK,
  LENDING,
  LOCK_PAIRS,
  MAKES_FILE,
  MOVES_FILE,
  RELEASER,
  REMOVES_FILE,
  SQL_BEGIN,
  TAKING,
  TEMPORARY,
  VAGUE_CLOSER,
} from "../../model/vocabulary.ts";
import type { Project } from "../../model/project.ts";

// Duties that show only in the way that a function ends them. They are found from the ending call, mostly by syntax.

/** Something that a function starts, and then ends on at least one path. */
export interface Habit {
  readonly start: Call;
  readonly kind: ResourceKind;
}

const unguessed = { methods: { workWhenClosed: "all" }, inferred: true } as const;

/** What `call` ends, if it looks like the end of something that its own function started. */
export function habitsEndedBy(project: Project, call: TS.CallExpression): Habit[] {
  const name = calleeName(call);
  if (name === undefined) return [];
  const habit =
    (CLOSERS.includes(name) || name === "commit" ? handle(project, call, name) : undefined) ??
    (GIVING_BACK.test(name) || ENQUEUING.test(name) || name === "close" ? loan(project, call, name) : undefined) ??
    (RELEASER.test(name) ? releaser(project, call) : undefined);
  if (habit) return [habit];
  if (REMOVES_FILE.includes(name)) return scratchFiles(project, call, name);
  return COMMITS.test(name) || /^commit\b/i.test(sqlOf(call)) ? transactions(call, name) : locks(call, name);
}

/** The one call that gives a local variable of the function around `use` its value. */
function sourceOf({ checker }: Project, use: TS.Node | undefined): Call | undefined {
  const variable = use && variableOf(checker, use);
  if (!variable || !ts.isVariableDeclaration(variable.parent) || containerOf(variable) !== containerOf(use))
    return undefined;
  const assigned = isConst(variable.parent)
    ? []
    : referencesTo(checker, variable).flatMap((each) => writerOf(each) ?? []);
  const values = [variable.parent.initializer, ...assigned.filter(isAssignment).map(({ right }) => right)];
  const [value, other] = values.filter((each) => each !== undefined).filter((each) => !isNullish(each));
  const source = value && !other ? withoutAwait(value) : undefined;
  return source && isCall(source) ? source : undefined;
}

/** `const tab = await engine.openTab(); …; await tab.close()`, where the type of `tab` says too little or nothing. */
function handle(project: Project, close: TS.CallExpression, closer: string): Habit | undefined {
  const start = sourceOf(project, receiverOf(close));
  if (!start) return undefined;
  const name = calleeName(start) ?? "";
  const type = resultTypeOf(project.checker, start);
  if (!valueTypes(project.checker, type).some(({ flags }) => flags & ts.TypeFlags.Any)) {
    const kind = closableOf(project, type)?.kind;
    // `pool.getConnection()` sounds like a getter, but its result is released here.
    const isLent = LENDING.test(name) && closer === "release";
    const isOurs = kind && (isLent || (needsTellingName(kind) && project.resultOf(start) !== "borrowed"));
    return isOurs ? { start, kind } : undefined;
  }
  // `User.create()` and `user.destroy()` are a row in a database.
  if ((VAGUE_CLOSER.test(closer) && !awaitOf(close)) || (closer === "destroy" && name === "create")) return undefined;
  if (!ts.isNewExpression(start) && ![CREATING, TAKING, LENDING].some((pattern) => pattern.test(name)))
    return undefined;
  const origin = importOf(project.checker, start.expression)?.module;
  if (isCatalogued(origin) && (origin !== GLOBAL || ts.isNewExpression(start))) return undefined;
  const kind = { endedBy: { methods: [closer, ...CLOSERS] }, closing: { isAsync: !!awaitOf(close) }, ...unguessed };
  return { start, kind: closer === "commit" ? transactionEndedBy("rollback") : kind };
}

/** `const link = await pool.take(); …; pool.release(link)` */
function loan(project: Project, close: TS.CallExpression, closer: string): Habit | undefined {
  const pool = receiverOf(close)?.getText();
  const [value] = close.arguments;
  // Most calls named `push` are no such thing, and the syntax shows it.
  const isQueue = ENQUEUING.test(closer);
  if (!pool || !value || !ts.isIdentifier(value) || (isQueue && !isAsync(containerOf(close)))) return undefined;
  const start = sourceOf(project, value);
  if (!start || receiverOf(start)?.getText() !== pool) return undefined;
  if (closer === "close" && !(awaitOf(start) && CREATING.test(calleeName(start) ?? ""))) return undefined;
  if (isQueue && !(awaitOf(start) && DEQUEUING.test(calleeName(start) ?? ""))) return undefined;
  return { start, kind: { endedBy: { ownerMethods: [closer, "destroy"] }, methods: unguessed.methods } };
}

/** `const release = await lock.acquire(); …; release()` */
function releaser(project: Project, close: TS.CallExpression): Habit | undefined {
  const start = sourceOf(project, close.expression);
  return start && { start, kind: { endedBy: { calling: true }, closing: { isAsync: !!awaitOf(close) }, ...unguessed } };
}

/** The calls named `name` before `close` in its function, which give nothing that is kept and take no callback. */
function statementsBefore(close: Call, name: string): TS.CallExpression[] {
  const container = containerOf(close);
  return callsNamed(container, name).filter(
    (call) =>
      call.end <= close.pos &&
      ts.isExpressionStatement((awaitOf(call) ?? call).parent) &&
      containerOf(call) === container &&
      !call.arguments.some(ts.isFunctionLike),
  );
}

function isOnSameObject(a: Call, b: Call): boolean {
  return receiverOf(a)?.getText() === receiverOf(b)?.getText();
}

/** `await lock.acquire(); …; lock.release()`, and `lockTable()` with `unlockTable()`. */
function locks(close: TS.CallExpression, closer: string): Habit[] {
  return LOCK_PAIRS.flatMap(([take, ...giveUp]) => {
    const verb = giveUp.find((each) => closer.startsWith(each));
    if (!verb) return [];
    const rest = closer.slice(verb.length);
    const kind = {
      endedBy: { pairedMethods: [closer, ...giveUp.map((each) => each + rest).filter((each) => each !== closer)] },
      ...unguessed,
    };
    return statementsBefore(close, take + rest)
      .filter((start) => isOnSameObject(start, close))
      .map((start) => ({ start, kind }));
  });
}

/** `client.query("BEGIN")` or `client.beginTransaction()`, and then a commit on the same object. */
function transactions(commit: TS.CallExpression, name: string): Habit[] {
  const isStatement = !COMMITS.test(name);
  const starts = isStatement
    ? statementsBefore(commit, name).filter((call) => SQL_BEGIN.test(sqlOf(call)))
    : BEGINS.flatMap((each) => statementsBefore(commit, each));
  const giver = receiverOf(commit)?.getText();
  const undo = isStatement ? `${name}("ROLLBACK")` : `${name.replace("commit", "rollback")}()`;
  const kind: ResourceKind = {
    endedBy: { pairedMethods: [name], pairedBy: "statement" },
    closing: { isAsync: !!awaitOf(commit), onFailure: giver ? `$.${undo}` : undo },
    ...unguessed,
  };
  // In memory, `begin()` and `commit()` are a batch of changes, which a failure may leave as it is.
  return starts
    .filter((start) => isOnSameObject(start, commit) && (isStatement || awaitOf(start)))
    .map((start) => ({ start, kind }));
}

/** `writeFileSync(scratch, …); …; unlinkSync(scratch)`, where the path is a temporary one. */
function scratchFiles({ checker }: Project, close: TS.CallExpression, closer: string): Habit[] {
  const variable = close.arguments[0] && variableOf(checker, close.arguments[0]);
  if (!variable || !TEMPORARY.test(variable.parent.getText())) return [];
  const removers = [...REMOVES_FILE, ...MOVES_FILE];
  const kind: ResourceKind = {
    endedBy: { pairedMethods: [closer, ...removers.filter((each) => each !== closer)], pairedBy: "argument" },
    ...unguessed,
  };
  const starts = MAKES_FILE.flatMap((name) => statementsBefore(close, name));
  return starts
    .filter((start) => firstArgumentOf(start) === variable.text)
    .slice(0, 1)
    .map((start) => ({ start, kind }));
}
