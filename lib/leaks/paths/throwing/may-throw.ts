import type * as TS from "typescript";
import { functionOf } from "../../../types/checker/definition.ts";
import { GLOBAL, libraryOf } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { variableOf } from "../../../types/checker/references.ts";
import { givesPromise, isCallable, returnsPromise, signaturesOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import {
  awaitOf,
  type Call,
  calleeName,
  implementationOf,
  isCall,
  isPromiseLink,
  methodCallOn,
  receiverOf,
  statementsOf,
} from "../../../types/syntax/calls.ts";
import { isUndefined } from "../../../types/syntax/expressions.ts";
import { isConst, isOutsideClosures, nameOf, someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { namesWithin } from "../../../types/syntax/scopes.ts";
import { behavesAs } from "../../kinds/conduct.ts";
import { disposerOf } from "../../model/closers.ts";
import {
  BUILT_IN_METHOD,
  HARMLESS,
  LISTENER_SETTER,
  LOGGER,
  PLAIN_GETTER,
  RELEASING_NAME,
  SLEEPING,
} from "../../model/vocabulary.ts";

/** The types of the language whose methods fail only if a callback does. */
const HARMLESS_OWNERS =
  /^(String|Number|Boolean|Date|RegExp|(Readonly|Weak)?(Array|Map|Set)|(Async)?DisposableStack|Function|CallableFunction)$/;

/** Whether a call or an `await` is assumed to throw. `closers` are the names that the settings add. */
export function mayThrow(checker: TS.TypeChecker, node: TS.Node, closers: ReadonlySet<string>): boolean {
  if (ts.isAwaitExpression(node)) {
    let awaited = unwrap(node.expression);
    const declaration = variableOf(checker, awaited)?.parent;
    if (declaration && ts.isVariableDeclaration(declaration) && isConst(declaration) && declaration.initializer)
      awaited = unwrap(declaration.initializer);
    while (isCall(awaited) && calleeName(awaited) === "finally") awaited = receiverOf(awaited) ?? node;
    if (!isCall(awaited)) return !holdsSafePromise(checker, awaited);
    const isSure = isClosing(awaited, closers) || closesAll(awaited, closers) || swallowsRejection(awaited);
    return !isSure && !isSleep(awaited) && !loadsNamedModule(awaited) && !hasHarmlessBody(checker, awaited, closers);
  }
  if (!isCall(node)) return true;
  if (loadsNamedModule(node) || isClosing(node, closers) || isPromiseLink(node) || isPromiseLink(methodCallOn(node)))
    return false;
  if (isHarmlessBuiltIn(checker, node, closers)) return false;
  const signatures = signaturesOf(checker, node);
  // A promise fails where it is awaited.
  const promising = signatures.filter(givesPromise).length;
  if (promising > 0 && (promising === signatures.length || awaitOf(node) || returnsPromise(checker, node)))
    return false;
  return !hasHarmlessBody(checker, node, closers);
}

/** `launch().exited`, where that member is a promise with no way to reject. */
function holdsSafePromise(checker: TS.TypeChecker, member: TS.Expression): boolean {
  const maker = ts.isPropertyAccessExpression(member) && isCall(member.expression) ? member.expression : undefined;
  const body = maker && functionOf(checker, maker.expression);
  const promises = body
    ? namesWithin(body, "Promise").flatMap(({ parent }) => (ts.isNewExpression(parent) ? parent : []))
    : [];
  return promises.length > 0 && promises.every(isSleep);
}

/** `import("part")` fails only if the program is broken. */
function loadsNamedModule({ expression, arguments: given }: Call): boolean {
  const specifier = expression.kind === ts.SyntaxKind.ImportKeyword ? given?.[0] : undefined;
  return specifier !== undefined && ts.isStringLiteralLike(specifier);
}

/** `sleep(100)`, or a `new Promise` whose executor has no way to reject. */
export function isSleep(call: Call): boolean {
  const name = calleeName(call) ?? "";
  const [first, second] = call.arguments ?? [];
  if (name === "Promise") return !!first && ts.isFunctionLike(first) && first.parameters.length < 2;
  // Node's own takes a value and options after the time, and is cut short only by a signal.
  const isPlain = !second || (isUndefined(second) && !call.getText().includes("signal"));
  return SLEEPING.test(name) && isPlain && (first ? !ts.isFunctionLike(first) && !isCall(first) : !receiverOf(call));
}

/** How many callees deep a body is read for something that throws. */
const CALL_DEPTH = 3;
/** In characters. A longer body is taken to throw, unread. */
const LONGEST_BODY = 1500;
let depth = 0;

/** A callee whose body is in view and does nothing that may throw, as a getter or a function that catches all. */
function hasHarmlessBody(checker: TS.TypeChecker, call: Call, closers: ReadonlySet<string>): boolean {
  const declaration = depth < CALL_DEPTH ? signaturesOf(checker, call)[0]?.declaration : undefined;
  const body = declaration && implementationOf(declaration)?.body;
  // An empty body is a hook or a stand-in for real work.
  if (!body || body.end - body.pos > LONGEST_BODY || statementsOf(body)?.length === 0) return false;
  const isCaught = (node: TS.Node): boolean =>
    ts.isTryStatement(node.parent) && node.parent.tryBlock === node && node.parent.catchClause !== undefined;
  const fails = (node: TS.Node): boolean => {
    if (ts.isThrowStatement(node) || (ts.isForOfStatement(node) && node.awaitModifier)) return true;
    if (ts.isAwaitExpression(node) || ts.isTaggedTemplateExpression(node)) return mayThrow(checker, node, closers);
    if (!isCall(node)) return false;
    // A promise that is returned fails in the caller.
    return mayThrow(checker, node, closers) || (!awaitOf(node) && !isSleep(node) && returnsPromise(checker, node));
  };
  depth++;
  try {
    return !someNode(body, fails, (node) => isOutsideClosures(node) && !isCaught(node));
  } finally {
    depth--;
  }
}

function isClosing(call: Call, closers: ReadonlySet<string>): boolean {
  const name = calleeName(call);
  return name === undefined ? !!disposerOf(unwrap(call.expression)) : RELEASING_NAME.test(name) || closers.has(name);
}

/** `Promise.all([a.close(), b.close()])` */
function closesAll(call: Call, closers: ReadonlySet<string>): boolean {
  const list = calleeName(call) === "all" ? call.arguments?.[0] : undefined;
  return (
    !!list &&
    ts.isArrayLiteralExpression(list) &&
    list.elements.every((each) => isCall(each) && isClosing(each, closers))
  );
}

/** `Promise.allSettled(…)`, or a `catch` whose handler throws nothing of its own. */
function swallowsRejection(call: Call): boolean {
  const name = calleeName(call);
  if (name !== "catch") return name === "allSettled";
  const handler = call.arguments?.[0];
  return handler !== undefined && !/\b(throw|reject)\b/.test(handler.getText());
}

function isHarmlessBuiltIn(checker: TS.TypeChecker, call: Call, closers: ReadonlySet<string>): boolean {
  if (behavesAs(checker, call, "neverThrow")) return !behavesAs(checker, call, "rethrow");
  const receiver = receiverOf(call);
  if (!receiver) return false;
  if (LOGGER.test(receiver.getText())) return true;
  const name = calleeName(call) ?? "";
  const declaration = signaturesOf(checker, call)[0]?.declaration;
  if (LISTENER_SETTER.test(name) && call.arguments?.some(ts.isFunctionLike)) return true;
  const isGetter = PLAIN_GETTER.test(name) && !call.arguments?.length && !name.endsWith("Sync");
  if (isGetter && !(declaration && implementationOf(declaration))) return true;
  if (!declaration) return HARMLESS.test(name) || BUILT_IN_METHOD.test(name);
  const library = libraryOf(declaration);
  if (library !== undefined && HARMLESS.test(name)) return true;
  const owner = ts.isInterfaceDeclaration(declaration.parent) ? nameOf(declaration.parent.name) : undefined;
  if (library !== GLOBAL || !HARMLESS_OWNERS.test(owner ?? "") || /^(call|apply)$/.test(name)) return false;
  const runsCallback = /Array|Map|Set/.test(owner ?? "") && !/^(push|unshift|add|set|has|get|delete)$/.test(name);
  return !runsCallback || !call.arguments?.some((argument) => callbackMayThrow(checker, unwrap(argument), closers));
}

/** `items.forEach(parse)` throws if `parse` does. */
function callbackMayThrow(checker: TS.TypeChecker, argument: TS.Expression, closers: ReadonlySet<string>): boolean {
  if (!ts.isArrowFunction(argument) && !ts.isFunctionExpression(argument)) {
    return isCallable(checker, argument) && importOf(checker, argument)?.module !== GLOBAL;
  }
  const throws = (node: TS.Node): boolean =>
    ts.isThrowStatement(node) || (isCall(node) && mayThrow(checker, node, closers));
  return someNode(argument.body, throws, isOutsideClosures);
}
