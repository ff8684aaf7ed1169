import type * as TS from "typescript";
import type { Finding } from "../../rule/finding.ts";
import { listOfNames } from "../../text/list-of-names.ts";
import { sourceOf, textOf } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { calleeName, isCall, receiverOf } from "../../types/syntax/calls.ts";
import { type LibraryCall, apiOf, calleeNodeOf } from "../apis.ts";
import { isGiven, optionOf } from "../options.ts";
import { SERVER_MAKERS } from "../tls-options.ts";

/** What follows when a server loses each option. */
const OUTCOMES = new Map([
  ["crl", "revoked clients are let in"],
  ["ca", "the roots in `ca` are not trusted"],
  ["minVersion", "the default minimum version of TLS applies again"],
]);
const DEFAULT_MIN_VERSION = "TLSv1.2";

/** How many calls such as `.listen()`, which return their server, may stand between it and its maker. */
const MAX_CHAINED = 16;

/** A new context for a server that lacks what the server was made with. */
export function reloadFault(
  checker: TS.TypeChecker,
  { call, api, args }: LibraryCall,
): Finding<"droppedOnReload" | "droppedForHost"> | undefined {
  const isForHost = api === "tls#addContext";
  const made = isForHost || api === "tls#setSecureContext" ? serverOptionsOf(checker, receiverOf(call)) : undefined;
  const given = args[isForHost ? 1 : 0];
  if (!made || !given) return undefined;
  // Unless clients are asked for certificates, `ca` only completes the chain of the server's own.
  if (
    isForHost &&
    !optionOf(checker, made, "requestCert").values.some(({ kind }) => kind !== ts.SyntaxKind.FalseKeyword)
  )
    return undefined;
  const next = contextOptionsOf(checker, given) ?? given;
  if (isForHost && next === given && !ts.isObjectLiteralExpression(sourceOf(checker, given))) return undefined;

  const lost = [...OUTCOMES].filter(([name]) => {
    if (isForHost && name === "minVersion") return false;
    const before = optionOf(checker, made, name);
    const after = optionOf(checker, next, name);
    // `ca: undefined` says that the loss is meant.
    return (
      isGiven(before) &&
      !after.open &&
      after.values.length === 0 &&
      textOf(checker, before.values[0]) !== DEFAULT_MIN_VERSION
    );
  });
  // With no `ca` every client is refused, the revoked ones too.
  const [, outcome] = lost.find(([name]) => name === "ca") ?? lost[0] ?? [];
  if (!outcome) return undefined;
  const options = listOfNames(lost.map(([name]) => name));
  return {
    node: calleeNodeOf(call),
    messageId: isForHost ? "droppedForHost" : "droppedOnReload",
    data: { options, outcome },
  };
}

/** The argument of the `createSecureContext` that made a value. */
export function contextOptionsOf(checker: TS.TypeChecker, context: TS.Expression): TS.Expression | undefined {
  const source = sourceOf(checker, context);
  return isCall(source) && apiOf(checker, source) === "tls.createSecureContext" ? source.arguments?.[0] : undefined;
}

function serverOptionsOf(
  checker: TS.TypeChecker,
  server: TS.Expression | undefined,
  chained = 0,
): TS.Expression | undefined {
  const source = server && sourceOf(checker, server);
  if (!source || !isCall(source) || chained > MAX_CHAINED) return undefined;
  if (SERVER_MAKERS.has(apiOf(checker, source))) return source.arguments?.[0];
  const returnsServer = /^(listen|on|once|addListener|ref|unref|setTimeout)$/.test(calleeName(source) ?? "");
  return returnsServer ? serverOptionsOf(checker, receiverOf(source), chained + 1) : undefined;
}
