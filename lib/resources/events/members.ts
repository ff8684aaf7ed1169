import type * as TS from "typescript";
import { jumpExit } from "../../flow/exits.ts";
import { conditionOf } from "../../flow/guards.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  callOf,
  implementationOf,
  isPromiseLink,
  receiverOf,
  signaturesOf,
  wrapped,
} from "../../types/calls.ts";
import { ts } from "../../types/compiler.ts";
import { contains } from "../../types/references.ts";
import { isOutsideClosures, someNode, unwrap } from "../../types/syntax.ts";
import { isCloser, memberName } from "../closers.ts";
import type { Path, ResourceKind } from "../kind.ts";
import { CREATING } from "../names.ts";
import { mayCloseItself } from "../ownership/closer-body.ts";
import { listedEntry } from "../ownership/listed.ts";
import type { Project } from "../project.ts";
import type { Effect, Tracer } from "./event.ts";
import { close, follow } from "./follow.ts";
import { followWork } from "./pending-work.ts";

const REOPENS = /^[#_]?(re)?(open|connect|start|listen|init(ialize)?|reset|show)(?![a-z])/;
const TELLS_STATE =
  /open|clos|dispos|destroy|connect|ready|state|alive|active|ended|released|locked|listening|recording/i;
const FINE_WHEN_CLOSED =
  /^(on|once|off|(add|remove|prepend)(Event|All)?Listeners?|(un)?ref|spanContext|valueOf|close|wait\w*|(is|has|to)[A-Z]\w*)$/;
/** These return their receiver in the libraries of the catalog, whether or not the typings are there to say so. */
const FLUENT = /^(on|once|addListener|listen|(un)?ref|connect)$/;

/** Follows `value.member`, where the value holds the resource at `path`. */
export function followMember(tracer: Tracer, access: TS.AccessExpression, path: Path): void {
  const name = memberName(access);
  const call = callOf(access);
  if (call && isPromiseLink(call)) return followPromise(tracer, call, path);
  if (path.length > 0 && name === path[0]) return follow(tracer, access, path.slice(1));
  if (name === undefined || (call && path.length > 0)) return tracer.emit(call ?? access, { type: "keep" });
  if (path.length > 0) return;
  if (isCloser(tracer.subject.kind, name))
    return call ? close(tracer, call, name) : tracer.emit(access, { type: "keep" });
  if (TELLS_STATE.test(name) && isTested(call ?? access)) return tracer.emit(access, { type: "blur" });
  if (call) followMethod(tracer, call, name);
  // `{ fd: handle.fd }` gives the descriptor to a stream.
  else if (tracer.subject.kind.callable || (name === "fd" && ts.isPropertyAssignment(access.parent)))
    tracer.emit(access, { type: "keep" });
}

function followMethod(tracer: Tracer, call: TS.CallExpression, name: string): void {
  const { project, subject } = tracer;
  const { kind } = subject;
  // Sockets and their like report a failure as an event.
  if (kind.lifetime === "longLived") tracer.markSafe(call);
  const { parent } = wrapped(awaitOf(call) ?? call);
  const handOver = handOverBy(tracer, call, name, parent);
  if (handOver) tracer.emit(call, handOver);
  else if (REOPENS.test(name)) open(tracer, call);
  else if (!FINE_WHEN_CLOSED.test(name) && !(kind.inferred && name.startsWith("get"))) {
    tracer.emit(call, { type: "use", call });
    followWork(tracer, call, kind.abandonsWork === true);
  }
  if (ts.isExpressionStatement(parent) || name === "move") return;
  const isKnownFluent = !kind.inferred && FLUENT.test(name) && !listedEntry(project, call);
  if (isKnownFluent || returnsReceiver(project, call)) follow(tracer, call, []);
}

/** How a method call passes the resource on, if it does. `user` is the node that gets the call's result. */
function handOverBy(
  { project, subject: { kind } }: Tracer,
  call: TS.CallExpression,
  name: string,
  user: TS.Node,
): Effect | undefined {
  if (name === "move") return { type: "keep", how: "moved" };
  const takesOver =
    kind.callable === true ||
    (kind.takers?.includes(name) === true && !keepsItOpen(call)) ||
    (kind.drainers?.includes(name) === true && !isLeftEarly(call)) ||
    (name === "unref" && kind.lifetime === "longLived");
  if (takesOver) return { type: "keep" };
  if (!kind.inferred) return undefined;
  if (mayCloseItself(project, kind, call)) return { type: "keep", how: cancels(kind, name) ? "cancelled" : undefined };
  // Listening is all that some resources are made for. And a child that is returned takes its parent along.
  const isListenedTo = !kind.disposable && /^(on|addListener)$/.test(name);
  return isListenedTo || (CREATING.test(name) && ts.isReturnStatement(user)) ? { type: "lend" } : undefined;
}

/** A stream that is told not to close the file that it is made from. */
export function keepsItOpen(call: Call): boolean {
  return /autoClose:\s*false/.test(call.getText());
}

/** Something with a disposer must be disposed even though a listener may cancel it. */
function cancels({ disposable }: ResourceKind, method: string): boolean {
  return disposable === true && !/clos|dispos|release|destroy|^end/i.test(method);
}

function open(tracer: Tracer, call: TS.CallExpression): void {
  tracer.emit(call, { type: "reopen" });
  // After `new Client()`, a `connect()` that fails leaves nothing to close.
  if (ts.isNewExpression(tracer.subject.start)) for (const node of [call, awaitOf(call) ?? call]) tracer.markSafe(node);
}

/** The value is a promise of the resource, and `link` is called on it. */
function followPromise(tracer: Tracer, link: TS.CallExpression, path: Path): void {
  if (calleeName(link) !== "then") {
    tracer.markSafe(awaitOf(link) ?? link);
    return follow(tracer, link, path);
  }
  const [callback] = link.arguments.map(unwrap);
  const isOnlyReader = tracer.source === tracer.subject.start;
  if (!callback || !isOnlyReader || !ts.isFunctionLike(callback)) return tracer.emit(link, { type: "keep" });
  const [parameter] = callback.parameters;
  if (!parameter) return;
  tracer.emit(link, { type: "continue", parameter, path });
  tracer.emit(link, { type: "keep" });
}

export function returnsReceiver({ checker }: Project, call: Call): boolean {
  const declaration = receiverOf(call) && signaturesOf(checker, call)[0]?.declaration;
  if (!declaration || !ts.isFunctionLike(declaration)) return false;
  if (declaration.type && /^(Promise<)?this>?$/.test(declaration.type.getText())) return true;
  const body = implementationOf(declaration)?.body;
  const last = body && ts.isBlock(body) ? body.statements.at(-1) : undefined;
  return last !== undefined && ts.isReturnStatement(last) && last.expression?.kind === ts.SyntaxKind.ThisKeyword;
}

/** Whether `node` is a condition, or is compared in one. */
function isTested(node: TS.Node): boolean {
  const { parent } = node;
  if (conditionOf(parent) === node) return true;
  const isOperator =
    ts.isBinaryExpression(parent) || ts.isPrefixUnaryExpression(parent) || ts.isParenthesizedExpression(parent);
  return isOperator && isTested(parent);
}

function isLeftEarly(iterable: TS.Node): boolean {
  const { parent: loop } = wrapped(iterable);
  const isExit = (node: TS.Node): boolean =>
    ts.isReturnStatement(node) || (ts.isBreakStatement(node) && leaves(node, loop));
  return ts.isForOfStatement(loop) && someNode(loop.statement, isExit, isOutsideClosures);
}

function leaves(jump: TS.BreakStatement, loop: TS.Node): boolean {
  const { target } = jumpExit(jump);
  return target !== undefined && contains(target, loop);
}
