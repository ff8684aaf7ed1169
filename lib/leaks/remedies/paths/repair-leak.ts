import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import { type Edit, removal } from "../../../edits/text.ts";
import { ts } from "../../../types/compiler.ts";
import { fitsUsing } from "../../kinds/type-shape.ts";
import { writtenFor } from "../../model/closers.ts";
import { ASYNC_DISPOSE, DISPOSE } from "../../model/kind.ts";
import { hasEffect } from "../../paths/events/event.ts";
import { isNeededLater, type LeakFinding } from "../../paths/judge/leaks.ts";
import { isEffect } from "../../paths/sites/effects.ts";
import { giverOf, pairedCloseOf } from "../../wording/paths.ts";
import { closeCall, type CloseCall } from "./close-statement.ts";
import { isAlone, isPlainClose, moveCloses } from "./move-closes.ts";
import { closeBeforeLeaving, statementsBeforeKeeping } from "./one-path.ts";
import { isLastIn, isOnlyAsked, isProven, mayStillBeNeeded, transactionOn } from "./safety.ts";
import { declaresForOthers, type FixSite, fixSiteOf } from "./site.ts";
import { appendAfter, wrapInTry } from "./try-block.ts";

export interface Repair {
  readonly form: "finally" | "using" | "catch" | "cleanup" | "whenDone" | "beforeLeaving";
  readonly edits: readonly Edit[];
  /** It cannot change what correct code does. */
  readonly isSafe: boolean;
}

export function repairLeak(finding: LeakFinding, layout: Layout, canWriteUsing: () => boolean): Repair | undefined {
  const repair = repairAllPaths(finding, layout, canWriteUsing);
  const edits = repair ? undefined : closeBeforeLeaving(finding, layout);
  return edits ? { form: "beforeLeaving", edits, isSafe: false } : repair;
}

function repairAllPaths(finding: LeakFinding, layout: Layout, canWriteUsing: () => boolean): Repair | undefined {
  const { project, resource, trail, seen, leak } = finding;
  const site = fixSiteOf(finding);
  if (!site) return undefined;
  const { variable, statement, rest, closes } = site;
  const type = variable && project.checker.getTypeAtLocation(variable);
  const { closing } = resource.kind;
  const call = variable
    ? closeCall(project, resource, variable.text, type, site.isNullable)
    : { text: pairedCloseOf(resource, trail), isAsync: closing?.isAsync === true, edits: [] };
  const semicolon = statement.getText().endsWith(";") ? ";" : "";
  const written = call && `${call.isAsync ? (site.canAwait ? "await " : "void ") : ""}${call.text}${semicolon}`;

  if (closing?.onFailure) return leak.threw && undoOnFailure(finding, site, closing.onFailure, semicolon, layout);
  // The end of a connection rolls back by itself.
  const transaction = resource.kind.endedBy.methods?.[0] === "release" ? transactionOn(finding) : undefined;
  if (transaction === "leftOpen") return undefined;
  if (seen.escapes || hasEffect(trail, "keep", "rejection")) {
    const isOnlyReturned = closes.length === 0 && !hasEffect(trail, "keep", "lend", "rejection");
    if (!call || !written || !leak.threw) return undefined;
    const error = variable?.text === "error" ? "cause" : "error";
    const guarded = isOnlyReturned ? rest : statementsBeforeKeeping(finding, site);
    if (!guarded || declaresForOthers(project.checker, guarded)) return undefined;
    const edit = wrapInTry(statement, guarded, [], `catch (${error})`, [written, `throw ${error}${semicolon}`], layout);
    return { form: "catch", edits: [...call.edits, edit], isSafe: false };
  }
  if (resource.isEffect && closes.length === 0 && !isEffect(project.checker, resource.container)) return undefined;
  if (resource.isEffect && closes.length === 0)
    return call && effectCleanup(resource.container, site, call, semicolon, layout);

  if (closing?.whenDone && variable && closes.length === 0)
    return {
      form: "whenDone",
      edits: [appendAfter(statement, writtenFor(closing.whenDone, variable.text) + semicolon, layout)],
      isSafe: false,
    };
  if (closing?.throwsAfterFailure) return undefined;
  // No edit may close it under a callback, a promise or work of its own.
  const runsOn = isNeededLater(finding) || hasEffect(trail, "return", "detach");
  if (closes.length === 0 && (runsOn || (resource.kind.worksInBackground && !isOnlyAsked(finding, site))))
    return undefined;
  const isUnneeded = !transaction && isProven(finding, site) && !mayStillBeNeeded(finding, site);
  const isLast = closes.every((close) => isLastIn(statement.parent, close));
  if (isLast && type && !(type.flags & ts.TypeFlags.Any) && resource.kind.closing?.isDisposer && canWriteUsing()) {
    const edits = declareWithUsing(site, type);
    if (edits) return { form: "using", edits, isSafe: isUnneeded };
  }
  if (closes.length > 0) {
    const moved = moveCloses(finding, site, isLast, layout);
    return moved && { ...moved, isSafe: moved.isSafe && isUnneeded };
  }
  if (!call || !written || declaresForOthers(project.checker, rest)) return undefined;
  const edit =
    rest.length > 0
      ? wrapInTry(statement, rest, [], "finally", [written], layout)
      : appendAfter(statement, written, layout);
  return {
    form: "finally",
    edits: [...call.edits, edit],
    isSafe: isUnneeded && rest.length > 0 && (site.canAwait || !call.isAsync),
  };
}

/** Puts the lines up to the commit into a `try` that rolls back. */
function undoOnFailure(
  { project, resource }: LeakFinding,
  { statement, variable, rest, closes, canAwait }: FixSite,
  undo: string,
  semicolon: string,
  layout: Layout,
): Repair | undefined {
  const [commit, other] = closes;
  const body = commit && !other ? rest.slice(0, Math.max(rest.indexOf(commit), 0)) : [];
  if (body.length === 0 || declaresForOthers(project.checker, body)) return undefined;
  const value = variable?.text ?? giverOf(resource) ?? "";
  const error = /^error\b/.test(value) ? "cause" : "error";
  const wait = resource.kind.closing?.isAsync && canAwait ? "await " : "";
  const lines = [`${wait}${writtenFor(undo, value)}${semicolon}`, `throw ${error}${semicolon}`];
  return { form: "catch", edits: [wrapInTry(statement, body, [], `catch (${error})`, lines, layout)], isSafe: false };
}

function effectCleanup(
  effect: TS.Node,
  { statement, rest }: FixSite,
  call: CloseCall,
  semicolon: string,
  layout: Layout,
): Repair | undefined {
  const isInBody = statement.parent.parent === effect;
  if (
    !isInBody ||
    call.text.startsWith("if ") ||
    rest.some((each) => /\breturn\b/.test(each.getText()) && !ts.isExpressionStatement(each))
  )
    return undefined;
  const text = `return () => ${call.isAsync ? "void " : ""}${call.text}${semicolon}`;
  return {
    form: "cleanup",
    edits: [...call.edits, appendAfter(rest.at(-1) ?? statement, text, layout)],
    isSafe: false,
  };
}

function declareWithUsing({ statement, closes, canAwait }: FixSite, type: TS.Type): Edit[] | undefined {
  const list =
    ts.isVariableStatement(statement) && ts.isBlock(statement.parent) ? statement.declarationList : undefined;
  const keyword = list?.declarations.every(({ name }) => ts.isIdentifier(name)) ? list.getFirstToken() : undefined;
  if (!keyword || keyword.getText() === "var" || !closes.every((close) => isPlainClose(close) && !isAlone(close)))
    return undefined;
  const isAsync = canAwait && fitsUsing(type, ASYNC_DISPOSE);
  if (!isAsync && !fitsUsing(type, DISPOSE)) return undefined;
  const { text } = statement.getSourceFile();
  return [
    { range: [keyword.getStart(), keyword.end], text: isAsync ? "await using" : "using" },
    ...closes.map((close) => removal(text, [close.getStart(), close.end])),
  ];
}
