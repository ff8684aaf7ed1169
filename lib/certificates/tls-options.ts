import type * as TS from "typescript";
import { cachedPerChecker } from "../types/cache.ts";
import { declarationsBehind, keysNamed } from "../types/checker/member-access.ts";
import { libraryOf } from "../types/checker/libraries.ts";
import { importOf } from "../types/checker/origin.ts";
import { sourceOf } from "../types/checker/trace.ts";
import { ts } from "../types/compiler.ts";
import { wrapped } from "../types/syntax/calls.ts";
import { branchesOf } from "../types/syntax/expressions.ts";
import { memberOf, nameOf } from "../types/syntax/nodes.ts";
import { contains, isAssignment } from "../types/syntax/scopes.ts";
import { libraryCallsIn, shownAt } from "./apis.ts";
import { onlyValueOf, optionOf } from "./options.ts";
import { mappedValuesOf } from "./pieces.ts";

export const SERVER_MAKERS: ReadonlySet<string> = new Set([
  "tls.createServer",
  "tls.Server",
  "https.createServer",
  "https.Server",
  "http2.createSecureServer",
]);

/** These also take a ready `secureContext`. */
export const CLIENTS: ReadonlySet<string> = new Set([
  "tls.connect",
  "tls.TLSSocket",
  "https.Agent",
  "https.request",
  "https.get",
  "http2.connect",
]);

const OTHER_TAKERS = new Set(["tls.createSecureContext", "tls#setSecureContext", "tls#addContext"]);

/** Development servers that are typed with Node's options, and take paths in them. */
const PATH_TAKERS = /["'](vite|webpack-dev-server)["']/;

const MATERIAL = ["ca", "cert", "key", "crl", "pfx"] as const;

/** A value for one of the options that hold keys and certificates. */
export interface Material {
  readonly name: (typeof MATERIAL)[number];
  readonly value: TS.Expression;
  /** The options that it is part of. */
  readonly object: TS.Expression;
}

/** The arguments in a file that Node may read as TLS options. Hosts, ports and callbacks simply have none of them. */
const argumentsIn = (checker: TS.TypeChecker, file: TS.SourceFile): TS.Expression[] =>
  libraryCallsIn(checker, file)
    .filter(({ api }) => SERVER_MAKERS.has(api) || CLIENTS.has(api) || OTHER_TAKERS.has(api))
    .flatMap(({ args }) => args);

/** The keys and certificates that a file gives to TLS: in a call of Node's, or in an object of one of its types. */
export function materialIn(checker: TS.TypeChecker, file: TS.SourceFile): Material[] {
  const given = argumentsIn(checker, file);
  return MATERIAL.flatMap((name) => {
    const holders = PATH_TAKERS.test(file.text)
      ? []
      : keysNamed(file, name).flatMap((key) => typedHolderOf(checker, key));
    const written = [...new Set([...given, ...holders])].flatMap((object) =>
      optionOf(checker, object, name).values.map((value) => ({ name, value, object })),
    );
    return [
      ...written,
      ...assignmentsTo(checker, file, name).map(({ right: value, left }) => ({ name, value, object: left })),
    ];
  });
}

/** The literal that has `key`, if it is typed as Node's options and is not an argument of unknown code. */
function typedHolderOf(checker: TS.TypeChecker, key: TS.Node): TS.Expression[] {
  const { parent: property } = key;
  if (!ts.isObjectLiteralElement(property) || !ts.isObjectLiteralExpression(property.parent)) return [];
  let outer = wrapped(property.parent);
  while (ts.isConditionalExpression(outer.parent)) outer = wrapped(outer.parent);
  const { parent } = outer;
  // Database and mail clients pass `ssl` and `tls` on to Node.
  const isCandidate = ts.isPropertyAssignment(parent)
    ? /^(ssl|tls)(Options)?$/.test(nameOf(parent.name) ?? "")
    : ts.isVariableDeclaration(parent) ||
      ts.isPropertyDeclaration(parent) ||
      ts.isReturnStatement(parent) ||
      ts.isArrowFunction(parent);
  return isCandidate && isDeclaredByTls(checker, key) ? [property.parent] : [];
}

function isDeclaredByTls(checker: TS.TypeChecker, key: TS.Node): boolean {
  return declarationsBehind(checker, key, nameOf(key) ?? "").some((declaration) => libraryOf(declaration) === "tls");
}

const objectsGivenIn = cachedPerChecker(
  (checker, file: TS.SourceFile) => new Set(argumentsIn(checker, file).map((each) => sourceOf(checker, each))),
);

/** Each `options.name = value` in a file where `options` are TLS options, by their type or by where they go. */
export function assignmentsTo(checker: TS.TypeChecker, file: TS.SourceFile, name: string): TS.BinaryExpression[] {
  const sources = objectsGivenIn(checker, file);
  return keysNamed(file, name).flatMap((key) => {
    const { parent: target } = key;
    const { parent: assignment } = target;
    const member = memberOf(target);
    if (!member || !isAssignment(assignment) || assignment.left !== target) return [];
    const origin = importOf(checker, member.object);
    const isGlobalAgent = origin?.module === "https" && origin.path.join(".") === "globalAgent.options";
    return isGlobalAgent || sources.has(sourceOf(checker, member.object)) || isDeclaredByTls(checker, key)
      ? [assignment]
      : [];
  });
}

/** Each value that an option may hold, with lists taken apart, and where to report it. */
export function entriesOf(
  checker: TS.TypeChecker,
  { value, object }: Material,
): { entry: TS.Expression; node: TS.Node }[] {
  return branchesOf(value).flatMap((branch) => {
    const list = sourceOf(checker, branch);
    const entries = ts.isArrayLiteralExpression(list) ? list.elements : (mappedValuesOf(checker, list) ?? [branch]);
    return entries.map((item) => {
      // An entry of `key` may be `{ pem, passphrase }`.
      const entry = (ts.isObjectLiteralExpression(item) && onlyValueOf(optionOf(checker, item, "pem"))) || item;
      return { entry, node: shownAt(list === branch && contains(list, entry) ? entry : branch, object) };
    });
  });
}
