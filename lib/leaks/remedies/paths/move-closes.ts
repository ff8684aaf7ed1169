import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import { type Edit, endWithComments, removal, startWithComments } from "../../../edits/text.ts";
import { referencesTo } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { statementsOf } from "../../../types/syntax/calls.ts";
import { isOutsideClosures, someNode } from "../../../types/syntax/nodes.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import type { LeakFinding } from "../../paths/judge/leaks.ts";
import { isPlainReturn } from "./safety.ts";
import { declaredNames, declaresForOthers, type FixSite } from "./site.ts";
import { extendTry, marginsAt, wrapInTry } from "./try-block.ts";

/** Moves the closes that are there into one `finally`. */
export function moveCloses(
  { project, resource }: LeakFinding,
  { statement, variable, rest, closes }: FixSite,
  isLast: boolean,
  layout: Layout,
): { form: "finally"; edits: Edit[]; isSafe: boolean } | undefined {
  const { text } = statement.getSourceFile();
  const [close, ...others] = closes;
  if (!close || others.some((other) => other.getText() !== close.getText())) return undefined;
  // Another argument, such as the error in `release(error)`, belongs to its path and cannot move.
  if (
    variable &&
    !resource.kind.isName &&
    !isPlainClose(close) &&
    !close.getText().replace(/;$/, "").endsWith(`(${variable.text})`)
  )
    return undefined;

  const guarding = close.parent.parent;
  if (isAlone(close) && ts.isTryStatement(guarding) && guarding.finallyBlock === close.parent) {
    const before = rest.slice(0, rest.indexOf(guarding));
    const canExtend = others.length === 0 && rest.includes(guarding) && before.length > 0;
    const edit = canExtend ? extendTry(project.checker, statement, before, guarding, layout) : undefined;
    return edit && { form: "finally", edits: [edit], isSafe: true };
  }

  if (!closes.every((each) => isOnItsWayOut(each, rest))) return undefined;

  const index = others.length === 0 ? rest.indexOf(close) : -1;
  const upToClose = rest.slice(0, index + 1);
  const goesOn = index > 0 && !isPlainReturn(rest[index + 1]);
  const hoisting = goesOn && waits(rest.slice(index + 1)) ? hoistedNames(project.checker, upToClose) : undefined;
  const staysInPlace = goesOn && (!!hoisting || !declaresForOthers(project.checker, upToClose));
  // The resource must not stay open through work that has nothing to do with it.
  if (goesOn && !staysInPlace && waits(rest.slice(index + 1))) return undefined;
  const body = staysInPlace ? upToClose : rest;
  if (!hoisting && declaresForOthers(project.checker, body)) return undefined;
  const ranges = closes.map((each) =>
    index >= 0 ? ([startWithComments(each), endWithComments(each)] as const) : ([each.getStart(), each.end] as const),
  );
  const lines = text
    .slice(...(ranges[0] ?? []))
    .split(/\r?\n/)
    .map((line) => line.trim().replace(/^\*/, " *"));
  const edit = wrapInTry(
    statement,
    body,
    [...ranges.map((range) => removal(text, range)), ...(hoisting?.edits ?? [])],
    "finally",
    lines,
    layout,
  );
  const declarations = (hoisting?.lines ?? []).map((line) => marginsAt(statement, layout).outer + line).join("");
  return {
    form: "finally",
    edits: [{ ...edit, text: declarations + edit.text }],
    isSafe: (staysInPlace || isLast) && declarations === "",
  };
}

/** A call with no arguments, such as a disposer can stand in for. */
export function isPlainClose(close: TS.Statement): boolean {
  return /\(\);?$/.test(close.getText());
}

export function isAlone(statement: TS.Statement): boolean {
  return statementsOf(statement.parent)?.length === 1;
}

/** A close can move if it has no condition of its own, and leaves no block empty. */
function isOnItsWayOut(close: TS.Statement, rest: readonly TS.Statement[]): boolean {
  if (rest.includes(close)) return true;
  const last = statementsOf(close.parent)?.at(-1);
  const leaves =
    !!last && (ts.isReturnStatement(last) || ts.isThrowStatement(last) || ts.isBreakOrContinueStatement(last));
  const guard = ts.isCatchClause(close.parent.parent) ? close.parent.parent.parent : close.parent.parent;
  const isInBothBranches =
    ts.isIfStatement(guard) &&
    !!guard.elseStatement &&
    [guard.thenStatement, guard.elseStatement].every((each) => each.getText().includes(close.getText()));
  return !isAlone(close) && (leaves || isInBothBranches || ts.isTryStatement(guard));
}

function waits(statements: readonly TS.Statement[]): boolean {
  return statements.some((each) => someNode(each, ts.isAwaitExpression, isOutsideClosures));
}

/** Declares above the `try` the constants that later code reads. Undefined unless their types can stay as they are. */
function hoistedNames(
  checker: TS.TypeChecker,
  body: readonly TS.Statement[],
): { lines: string[]; edits: Edit[] } | undefined {
  const end = body.at(-1)?.end ?? 0;
  const hoisting: { lines: string[]; edits: Edit[] } = { lines: [], edits: [] };
  for (const name of declaredNames(body)) {
    const references = referencesTo(checker, name);
    if (references.every((each) => each.end <= end)) continue;
    const declaration = name.parent;
    if (!ts.isVariableDeclaration(declaration) || !declaration.initializer) return undefined;
    const statement = declaration.parent.parent;
    // Without an annotation, a variable has the type of its value only in its own function.
    const isCaptured = references.some((each) => containerOf(each) !== containerOf(name));
    if (
      !ts.isVariableStatement(statement) ||
      statement.declarationList.declarations.length > 1 ||
      isCaptured ||
      declaration.parent.flags & ts.NodeFlags.Using
    )
      return undefined;
    hoisting.lines.push(
      `let ${name.text}${declaration.type ? `: ${declaration.type.getText()}` : ""}${statement.getText().endsWith(";") ? ";" : ""}`,
    );
    hoisting.edits.push({ range: [statement.getStart(), declaration.initializer.getStart()], text: `${name.text} = ` });
  }
  return hoisting;
}
