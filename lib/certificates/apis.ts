import type * as TS from "typescript";
import { cachedPerChecker } from "../types/cache.ts";
import { libraryOf } from "../types/checker/libraries.ts";
import { importOf } from "../types/checker/origin.ts";
import { declarationOf } from "../types/checker/symbols.ts";
import { sourceOf, trace } from "../types/checker/trace.ts";
import { ts } from "../types/compiler.ts";
import { type Call, isCall, wrapped } from "../types/syntax/calls.ts";
import { memberOf, unwrap, walk } from "../types/syntax/nodes.ts";

/** Asking which library a method belongs to needs its receiver's type, so only these are asked about. */
const METHODS = new Set([
  ...["export", "sign", "verify", "toLegacyObject"],
  ...["setSecureContext", "addContext", "getPeerCertificate", "getCertificate"],
  ...["getField", "setSubject", "setIssuer", "addCertificate"],
]);

/** How far back a chain of calls is followed to the library that began it. */
const MAX_LINKS = 16;

/** What a node calls: a library's function (`tls.connect`), a method (`crypto#export`), or "". */
export function apiOf(checker: TS.TypeChecker, node: TS.Node): string {
  return isCall(node) ? apiOfCall(checker, node) : "";
}

const apiOfCall = cachedPerChecker((checker, call: Call): string => {
  const callee = unwrap(call.expression);
  const method = memberOf(callee)?.name ?? "";
  const own = functionNamed(checker, callee);
  if (own || !METHODS.has(method)) return own ?? "";
  const library = libraryOfMember(checker, callee);
  return library ? `${library}#${method}` : "";
});

/** The library function that an expression stands for, promisified or not. */
export function functionNamed(checker: TS.TypeChecker, callee: TS.Expression): string | undefined {
  const source = ts.isIdentifier(callee) ? sourceOf(checker, callee) : callee;
  const isPromisified =
    ts.isCallExpression(source) && importOf(checker, source.expression)?.path.join() === "promisify";
  const origin = importOf(checker, (isPromisified && source.arguments[0]) || callee);
  return origin && [origin.module, ...origin.path].join(".").replace(/[./](promises|posix|win32)\b/, "");
}

/** The library that declares a member or, without types, the one that handed out its object. */
export function libraryOfMember(checker: TS.TypeChecker, access: TS.Expression, links = 0): string | undefined {
  const declaration = declarationOf(checker, ts.isElementAccessExpression(access) ? access.argumentExpression : access);
  if (declaration) return libraryOf(declaration);
  const { source } = trace(checker, access);
  const call = isCall(source) ? source : callbackParameterOf(checker, source)?.call;
  if (!call || links > MAX_LINKS) return undefined;
  const callee = unwrap(call.expression);
  const library =
    importOf(checker, callee)?.module ?? (memberOf(callee) && libraryOfMember(checker, callee, links + 1));
  // Their servers and sockets are those of `tls`.
  return library === "https" || library === "http2" ? "tls" : library;
}

/** For a name that is a parameter of a function written as an argument: that call, and the parameter's position. */
export function callbackParameterOf(
  checker: TS.TypeChecker,
  name: TS.Expression,
): { call: Call; position: number } | undefined {
  const parameter = ts.isIdentifier(name) ? declarationOf(checker, name) : undefined;
  if (!parameter || !ts.isParameter(parameter)) return undefined;
  const { parent: call } = wrapped(parameter.parent);
  return isCall(call) ? { call, position: parameter.parent.parameters.indexOf(parameter) } : undefined;
}

export interface LibraryCall {
  readonly call: Call;
  readonly api: string;
  readonly args: readonly TS.Expression[];
}

/** A file's calls into the libraries that handle keys and certificates. */
export const libraryCallsIn = cachedPerChecker((checker, file: TS.SourceFile): readonly LibraryCall[] => {
  const calls: LibraryCall[] = [];
  walk(file, (call) => {
    if (!isCall(call) || !call.arguments?.length || !mayBeLibraryCall(call)) return true;
    const api = apiOf(checker, call);
    if (isCertificateApi(api)) calls.push({ call, api, args: call.arguments });
    return true;
  });
  return calls;
});

/** A bare name may be an alias; a member keeps the library's own name. */
function mayBeLibraryCall({ expression }: Call): boolean {
  const name = memberOf(unwrap(expression))?.name;
  return name === undefined || METHODS.has(name) || LIBRARY_MEMBER.test(name);
}

const LIBRARY_MEMBER = /^(create|generate|private|public|decrypt|connect|request|get$|[A-Z])|FromPem$/;

export function isCertificateApi(api: string): boolean {
  return /^(tls|https|http2|crypto|node-forge)[.#]/.test(api);
}

/** Where a call is reported: its last name, which a long receiver or argument would bury. */
export function calleeNodeOf(call: Call): TS.Node {
  const callee = unwrap(call.expression);
  return ts.isPropertyAccessExpression(callee) ? callee.name : callee;
}

/** `node`, or where it was reached from if it lies in another file. */
export function shownAt(node: TS.Node, reachedFrom: TS.Node): TS.Node {
  return node.getSourceFile() === reachedFrom.getSourceFile() ? node : reachedFrom;
}
