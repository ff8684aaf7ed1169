import type * as TS from "typescript";
import { jumpExit } from "../../../flow/exits.ts";
import { conditionOf } from "../../../flow/guards.ts";
import { resultTypeOf, signaturesOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  callOf,
  implementationOf,
  isCall,
  isPromiseLink,
  methodCallOn,
  receiverOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { isOutsideClosures, memberOf, someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { contains, isAssignment } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { mayCloseItself } from "../../kinds/closer-body.ts";
import { keepsItOpen, optionOf } from "../../kinds/conduct.ts";
import { hasMethods, valueTypes } from "../../kinds/type-shape.ts";
import { failsSafely, isCloser, isTakenOverBy, memberName, worksWhenClosed } from "../../model/closers.ts";
import type { Path, ResourceKind } from "../../model/kind.ts";
import type { Project } from "../../model/project.ts";
import { CHAINING, CREATING, DISPOSING, NEEDS_NOTHING, OPENING, READING, TELLS_STATE } from "../../model/vocabulary.ts";
import { close } from "./emit.ts";
import type { Effect, Tracer } from "./event.ts";
import { followWork } from "./pending-work.ts";

/** Follows `value.member`, where the value holds the resource at `path`. */
export function followMember(tracer: Tracer, access: TS.AccessExpression, path: Path): void {
  const name = memberName(access);
  const call = callOf(access);
  if (call && isPromiseLink(call)) return followPromise(tracer, call, path);
  if (path.length > 0 && name === path[0]) return tracer.follow(access, path.slice(1));
  if (name === undefined || (call && path.length > 0)) return tracer.emit(call ?? access, { type: "keep" });
  if (path.length > 0) return;
  if (isCloser(tracer.subject.kind, name))
    return call ? close(tracer, call, name) : tracer.emit(access, { type: "keep" });
  if (TELLS_STATE.test(name) && isTested(call ?? access)) return tracer.emit(access, { type: "blur" });
  if (call) return followMethod(tracer, call, name);
  // A result whose own disposer ends its value or its error can be ended through those too.
  const onPart = tracer.subject.kind.inferred && /^(value|error)$/.test(name) ? methodCallOn(access) : undefined;
  if (onPart && isCloser(tracer.subject.kind, calleeName(onPart) ?? "")) return tracer.emit(access, { type: "keep" });
  const { endedBy, methods, servesRequests } = tracer.subject.kind;
  // `{ fd: handle.fd }` gives the descriptor to a stream.
  const isTaken =
    methods?.takeOver?.includes(name) === true || (name === "fd" && ts.isPropertyAssignment(access.parent));
  if (endedBy.calling || isTaken) return tracer.emit(access, { type: "keep" });
  // `client.users.list()` is a request too, while `client.users` alone may be kept and used for good.
  const request = servesRequests ? methodCallOn(access) : undefined;
  if (servesRequests) tracer.emit(request ?? access, request ? { type: "use", call: request } : { type: "lend" });
}

function followMethod(tracer: Tracer, call: TS.CallExpression, name: string): void {
  const { project, subject } = tracer;
  const { kind } = subject;
  // Sockets and their like report a failure as an event.
  if (kind.lifetime === "longLived" || failsSafely(kind, name) || onlyReads(kind, name)) tracer.markSafe(call);
  if (failsSafely(kind, name)) tracer.markSafe(awaitOf(call) ?? call);
  const { parent } = wrapped(awaitOf(call) ?? call);
  const handOver = handOverBy(tracer, call, name, parent);
  const opens = kind.methods && !kind.inferred ? kind.methods.open?.includes(name) === true : OPENING.test(name);
  if (handOver) tracer.emit(call, handOver);
  else if (opens) open(tracer, call, name);
  else if (needsItOpen(kind, name)) {
    tracer.emit(call, { type: "use", call });
    followWork(tracer, call, kind.closing?.abandonsWork === true);
  }
  if (ts.isExpressionStatement(parent) || name === "move") return;
  const isKnownFluent = !kind.inferred && (CHAINING.test(name) || (opens && kind.methods !== undefined));
  if (isKnownFluent || returnsReceiver(project, call) || (kind.inferred && isTypedAsItsOwner(project, call)))
    tracer.follow(call, []);
}

/** The catalog singles it out as a method that works on a closed resource. */
function onlyReads(kind: ResourceKind, method: string): boolean {
  return worksWhenClosed(kind, method) && !worksWhenClosed(kind);
}

function needsItOpen(kind: ResourceKind, method: string): boolean {
  return !onlyReads(kind, method) && !NEEDS_NOTHING.test(method) && !(kind.inferred && READING.test(method));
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
    kind.endedBy.calling === true ||
    (isTakenOverBy(kind, name, call) && !keepsItOpen(call)) ||
    kind.methods?.runOn?.includes(name) === true ||
    (kind.methods?.drain?.includes(name) === true && !keepsItOpen(call) && !isLeftEarly(call)) ||
    optionOf(call, "autoClose")?.kind === ts.SyntaxKind.TrueKeyword ||
    (kind.methods?.open?.includes(name) === true && optionOf(call, "signal") !== undefined) ||
    (name === "unref" && kind.lifetime === "longLived");
  // `page.context().close()` ends the page with its parent.
  const next = kind.endedBy.parent ? methodCallOn(call) : undefined;
  if (takesOver || (next && isCloser(kind, calleeName(next) ?? ""))) return { type: "keep" };
  if (kind.methods?.share?.includes(name)) return { type: "lend" };
  if (!kind.inferred) return undefined;
  if (mayCloseItself(project, kind, call)) return { type: "keep", how: cancels(kind, name) ? "cancelled" : undefined };
  // Listening is all that some resources are made for. And a child that is handed on takes its parent along.
  const isListenedTo = !kind.closing?.isDisposer && /^(on|addListener)$/.test(name);
  const isPassedOn = !kind.closing?.isDisposer && !awaitOf(call) && (isCall(user) || isAssignment(user));
  const givesChild =
    isPassedOn &&
    valueTypes(project.checker, resultTypeOf(project.checker, call)).some((type) => hasMethods(project.checker, type));
  return isListenedTo || givesChild || (CREATING.test(name) && ts.isReturnStatement(user))
    ? { type: "lend" }
    : undefined;
}

/** Something with a disposer must be disposed even though a listener may cancel it. */
function cancels({ closing }: ResourceKind, method: string): boolean {
  return closing?.isDisposer === true && !DISPOSING.test(method);
}

function open(tracer: Tracer, call: TS.CallExpression, name: string): void {
  const { methods, inferred } = tracer.subject.kind;
  tracer.emit(
    call,
    !methods || inferred || methods.reopen?.includes(name) ? { type: "reopen" } : { type: "use", call },
  );
  // After `new Client()`, a `connect()` that fails leaves nothing to close.
  if (ts.isNewExpression(tracer.subject.start) || inferred || tracer.subject.kind.servesRequests)
    for (const node of [call, awaitOf(call) ?? call]) tracer.markSafe(node);
}

/** The value is a promise of the resource, and `link` is called on it. */
function followPromise(tracer: Tracer, link: TS.CallExpression, path: Path): void {
  if (calleeName(link) !== "then") {
    tracer.markSafe(awaitOf(link) ?? link);
    return tracer.follow(link, path);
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

/** A method whose result has the type of its own class may give `this`, in a way that its last line does not show. */
function isTypedAsItsOwner({ checker }: Project, call: Call): boolean {
  const [signature] = signaturesOf(checker, call);
  const declaration = signature?.declaration;
  const body = declaration && implementationOf(declaration)?.body;
  const givesThis = (node: TS.Node): boolean => isThis(node) && !memberOf(node.parent);
  if (!declaration || (body && !someNode(body, givesThis))) return false;
  const [result] = valueTypes(checker, signature.getReturnType());
  return result?.getSymbol()?.declarations?.some((each) => each === declaration.parent) === true;
}

/** Whether `node` is a condition, or is compared in one. */
function isTested(node: TS.Node): boolean {
  const { parent } = node;
  if (conditionOf(parent) === node) return true;
  const isOperator =
    ts.isBinaryExpression(parent) || ts.isPrefixUnaryExpression(parent) || ts.isParenthesizedExpression(parent);
  return isOperator && isTested(parent);
}

export function isLeftEarly(iterable: TS.Node): boolean {
  const { parent: loop } = wrapped(iterable);
  const isExit = (node: TS.Node): boolean =>
    ts.isReturnStatement(node) || (ts.isBreakStatement(node) && leaves(node, loop));
  return ts.isForOfStatement(loop) && someNode(loop.statement, isExit, isOutsideClosures);
}

function leaves(jump: TS.BreakStatement, loop: TS.Node): boolean {
  const { target } = jumpExit(jump);
  return target !== undefined && contains(target, loop);
}
