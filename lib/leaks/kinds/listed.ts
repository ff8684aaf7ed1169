import type * as TS from "typescript";
import type { ResourcePair } from "../../settings/types.ts";
import { cachedBy } from "../../types/cache.ts";
import { GLOBAL } from "../../types/checker/libraries.ts";
import { type Import, importOf } from "../../types/checker/origin.ts";
import { declarationOf } from "../../types/checker/symbols.ts";
import { isCallable, signaturesOf, typeOf } from "../../types/checker/signatures.ts";
import { ts } from "../../types/compiler.ts";
import { type Call, calleeName, isCall, receiverOf, withoutAwait } from "../../types/syntax/calls.ts";
import { nameOf } from "../../types/syntax/nodes.ts";
import { entriesForCall, factsOf, homeOf, startersOf } from "../catalog/catalog.ts";
import type { CatalogEntry, Given } from "../catalog/entry.ts";
import type { Project } from "../model/project.ts";
import { isWithoutOption, optionOf } from "./conduct.ts";

/** One way to name what a call calls: `open` in `fs/promises`, `Pool.connect` in `pg`. */
interface Callee {
  readonly library: string | undefined;
  readonly owner?: string | undefined;
  readonly name: string;
  readonly isStatic?: boolean;
}

/** The entry for a call in the settings or the catalog. */
export function listedEntry(project: Project, call: Call): CatalogEntry | undefined {
  const isRenamable = ts.isNewExpression(call) || !receiverOf(call);
  if (project.pairs.length === 0 && !isRenamable && !startersOf(project.program).has(calleeName(call) ?? ""))
    return undefined;
  const callees = calleesOf(project, call);
  const pair = project.pairs.find((each) => callees.some((callee) => matchesPair(each, callee)));
  if (pair) return entryOfPair(pair);
  for (const { library, owner, name, isStatic } of callees) {
    const key = owner ? `${owner}.${name}` : name;
    const keys = isStatic ? [`static ${key}`, key] : [key];
    const entries = library ? keys.flatMap((each) => entriesForCall(library, each)) : [];
    const shows = (given: Given): boolean => isGiven(project, call, given);
    if (entries.length > 0)
      return entries.find(({ when, unless }) => (!when || shows(when)) && !(unless && shows(unless)));
  }
  return undefined;
}

function isGiven(project: Project, call: Call, given: Given): boolean {
  if (given === "callback") return endsWithCallback(project, call) || !!call.arguments?.some(ts.isFunctionLike);
  if ("parameters" in given) return (callbackOf(call)?.parameters.length ?? 0) >= given.parameters;
  if ("option" in given) return optionOf(call, given.option) !== undefined;
  if ("without" in given) return isWithoutOption(call, given.without);
  const value = optionOf(call, given.as) ?? call.arguments?.[0];
  const { module = "", path = [] } = (value && importOf(project.checker, value)) ?? {};
  return (module === GLOBAL ? path : [module, ...path]).join(".") === `${given.module}.${given.name}`;
}

export function isIgnoredCall(project: Project, call: Call): boolean {
  const { ignored } = project;
  return (
    ignored.size > 0 &&
    calleesOf(project, call).some(
      ({ library = "", owner = library, name }) => ignored.has(name) || ignored.has(`${owner}.${name}`),
    )
  );
}

function calleesOf(project: Project, call: Call, hops = 0): Callee[] {
  const { checker } = project;
  const name = calleeName(call);
  const receiver = receiverOf(call);
  const [signature] = signaturesOf(checker, call);
  const callees = [fromImport(importOf(checker, call.expression)), signature && fromSignature(call, signature)];
  if (name !== undefined) {
    const origin = receiver && !signature ? untypedOrigin(project, receiver, hops) : undefined;
    // Only the settings know a method by the type of its receiver.
    const isTyped = receiver && signature && project.pairs.length + project.ignored.size > 0;
    const owner = origin?.name ?? (isTyped ? typeOf(checker, receiver).getSymbol()?.name : undefined);
    callees.push({ library: origin?.library, owner, name });
  }
  return callees.filter((callee) => callee !== undefined);
}

function fromImport(origin: Import | undefined): Callee | undefined {
  if (!origin) return undefined;
  const isPromiseApi = origin.path[0] === "promises";
  const path = origin.path.slice(isPromiseApi ? 1 : 0);
  const library = isPromiseApi ? `${origin.module}/promises` : origin.module;
  return { library, owner: path.slice(0, -1).join("."), name: path.at(-1) ?? "default", isStatic: true };
}

function fromSignature(call: Call, signature: TS.Signature): Callee | undefined {
  if (ts.isNewExpression(call)) {
    const { name, declarations = [] } = signature.getReturnType().getSymbol() ?? {};
    return name && declarations[0] ? { library: homeOf(declarations[0]), name } : undefined;
  }
  if (!signature.declaration) return undefined;
  const { declaration } = signature;
  const member =
    ts.isFunctionTypeNode(declaration) && !ts.isFunctionLike(declaration.parent) ? declaration.parent : declaration;
  const name =
    ts.isFunctionLike(member) || ts.isPropertySignature(member) || ts.isVariableDeclaration(member)
      ? nameOf(member.name)
      : undefined;
  const { parent } = member;
  const owner = ts.isClassLike(parent) || ts.isInterfaceDeclaration(parent) ? parent.name?.text : undefined;
  return name && !ts.isTypeLiteralNode(parent) ? { library: homeOf(member), owner, name } : undefined;
}

/** The library type of a value without a type, from its annotation or from the call that made it. */
function untypedOrigin(project: Project, value: TS.Expression, hops: number): Callee | undefined {
  const node = withoutAwait(value);
  if (hops > 4) return undefined;
  if (isCall(node)) {
    const made = calleesOf(project, node, hops + 1).find(({ library }) => library !== undefined && library !== GLOBAL);
    if (!made?.library || (ts.isNewExpression(node) && made.name !== "default")) return made;
    const name =
      factsOf(made.library).find(({ returns }) => returns && Object.hasOwn(returns, made.name))?.returns?.[made.name] ??
      entriesForCall(made.library, made.owner ? `${made.owner}.${made.name}` : made.name)[0]?.types?.[0];
    return name === undefined ? undefined : { library: made.library, name };
  }
  const declaration = declarationOf(project.checker, node);
  if (!declaration) return undefined;
  if (ts.isExportAssignment(declaration)) return untypedOrigin(project, declaration.expression, hops + 1);
  if (ts.isBinaryExpression(declaration)) return untypedOrigin(project, declaration.right, hops + 1);
  if (
    !ts.isVariableDeclaration(declaration) &&
    !ts.isParameter(declaration) &&
    !ts.isPropertyDeclaration(declaration)
  ) {
    return undefined;
  }
  const { type, initializer } = declaration;
  if (type && ts.isTypeReferenceNode(type) && ts.isIdentifier(type.typeName)) {
    return fromImport(importOf(project.checker, type.typeName));
  }
  return initializer && untypedOrigin(project, initializer, hops + 1);
}

/** The function that is written out as the last argument. */
export function callbackOf(call: Call): TS.SignatureDeclaration | undefined {
  const last = call.arguments?.at(-1);
  return last && ts.isFunctionLike(last) ? last : undefined;
}

export function endsWithCallback({ checker }: Project, call: Call): boolean {
  const last = call.arguments?.at(-1);
  return last !== undefined && isCallable(checker, last);
}

function matchesPair({ acquire, package: wanted, type }: ResourcePair, { library, owner, name }: Callee): boolean {
  const isFromPackage = wanted === undefined || `${library ?? ""}/`.startsWith(`${wanted.replace(/^node:/, "")}/`);
  return acquire === name && isFromPackage && (type === undefined || type === owner);
}

const entryOfPair = cachedBy(({ acquire, release = [], form = "method", longLived }: ResourcePair): CatalogEntry => {
  const names = [release].flat();
  const endedBy = {
    method: { methods: names },
    function: { functions: names },
    owner: { ownerMethods: names },
    paired: { pairedMethods: names },
    call: { calling: true },
  }[form];
  const lifetime = longLived ? ({ lifetime: "longLived", worksInBackground: true } as const) : {};
  return { libraries: [], startedBy: [acquire], endedBy, ...lifetime };
});
