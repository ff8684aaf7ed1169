import type * as TS from "typescript";
import { calleeName, isCall, receiverOf } from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { unwrap } from "../../types/syntax.ts";
import { accessText, closingCall } from "../model/closers.ts";
import type { ResourceKind } from "../model/kind.ts";
import type { Acquisition } from "../sites/sites.ts";
import type { LeakFinding } from "./leaks.ts";

const LONGEST_QUOTE = 40;

/** The line on which a node acts: its first, or for a scope its last. */
export function lineOf(node: TS.Node): number {
  const isScope =
    ts.isFunctionLike(node) ||
    ts.isBlock(node) ||
    ts.isCaseBlock(node) ||
    ts.isSourceFile(node) ||
    ts.isTryStatement(node);
  return node.getSourceFile().getLineAndCharacterOfPosition(isScope ? node.end : node.getStart()).line + 1;
}

/** A short quotation of an expression: `client.query(…)`. */
export function quote(node: TS.Node): string {
  if (ts.isAwaitExpression(node) && isCall(unwrap(node.expression))) return quote(unwrap(node.expression));
  if (ts.isForOfStatement(node)) return "for await";
  if (ts.isYieldExpression(node)) return "yield";
  if (!isCall(node)) return shorten(node.getText());
  const callee = node.expression.getText();
  const short = callee.length > LONGEST_QUOTE || callee.includes("\n") ? `….${calleeName(node) ?? ""}` : callee;
  return `${ts.isNewExpression(node) ? "new " : ""}${short}(${node.arguments?.length ? "…" : ""})`;
}

function shorten(text: string): string {
  const [line = ""] = text.split(/\r?\n/, 1);
  return line === text && text.length <= LONGEST_QUOTE ? text : `${line.slice(0, LONGEST_QUOTE)}…`;
}

export function giverOf({ site }: Acquisition): string | undefined {
  return isCall(site) ? receiverOf(site)?.getText() : undefined;
}

/** "closed", "released" or "disposed", after the call that does it. */
export function participleOf(kind: ResourceKind): string {
  const call = closingCall(kind, "", undefined);
  return /dispose/i.test(call) ? "disposed" : /^\.?(close|end)/.test(call) ? "closed" : "released";
}

export type LeakMessageId =
  | "dropped"
  | "openAtEnd"
  | "openOnExit"
  | "openOnRejection"
  | "openOnThrow"
  | "openOnYield"
  | "overwritten"
  | "noEffectCleanup";

export function describeLeak(finding: LeakFinding): {
  messageId: LeakMessageId;
  data: Record<string, string | number>;
} {
  const { resource, trail, leak } = finding;
  const { kind, site, isEffect } = resource;
  const holder = trail.holders.find(({ path }) => path.length === 0) ?? trail.holders[0];
  const value = holder && accessText(holder.variable.text, holder.path);
  const isPaired = kind.endedBy.pairedMethods !== undefined && !holder;
  const giver = giverOf(resource);
  const place = leak.cause === "rejection" || !leak.threw ? leak.node : leak.threw;
  const data = {
    name: ((kind.endedBy.calling ?? isPaired) && giver ? shorten(giver) : value) ?? quote(site),
    closed: participleOf(kind),
    close: closingCall(
      isPaired ? { endedBy: { pairedMethods: kind.endedBy.pairedMethods } } : kind,
      value ?? "",
      giver,
    ),
    line: lineOf(place),
    cause: quote(place),
    // A resource that is handed on must stay open when all goes well.
    clause: leak.threw && finding.seen.escapes && !finding.seen.closesNormally ? "catch" : "finally",
    keyword: ts.isThrowStatement(place) ? "throw" : leak.cause,
  };
  const messageId = ((): LeakMessageId => {
    if (!holder && !isPaired && !leak.threw) return "dropped";
    if (leak.cause === "rejection") return "openOnRejection";
    if (leak.cause === "overwrite" && !leak.threw) return "overwritten";
    if (ts.isYieldExpression(place)) return "openOnYield";
    if (leak.threw) return ts.isThrowStatement(place) ? "openOnExit" : "openOnThrow";
    if (isEffect && (leak.cause === "end" || leak.cause === "return")) return "noEffectCleanup";
    return leak.cause === "end" ? "openAtEnd" : "openOnExit";
  })();
  return { messageId, data };
}
