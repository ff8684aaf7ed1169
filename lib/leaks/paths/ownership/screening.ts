import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { signaturesIn } from "../../../types/checker/annotated-signatures.ts";
import { filesOf, GLOBAL, packageOfFile, packagesOf } from "../../../types/checker/libraries.ts";
import { importOf } from "../../../types/checker/origin.ts";
import { declarationInFile, declarationOf, targetOf } from "../../../types/checker/symbols.ts";
import { ts } from "../../../types/compiler.ts";
import { hasTreesAtHand } from "../../../types/programs/contents.ts";
import {
  type Call,
  calleeName,
  type FunctionWithBody,
  hasBody,
  isCall,
  receiverOf,
} from "../../../types/syntax/calls.ts";
import { nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { homeOf, isCatalogued, speaksFor, startersOf } from "../../catalog/catalog.ts";
import { closableOf, needsTellingName, releaserOf } from "../../kinds/closable.ts";
import { taggedOwnership } from "../../kinds/tags.ts";
import { disposerOf } from "../../model/closers.ts";
import type { Project } from "../../model/project.ts";
import { CREATING, GETTER_LIKE, TAKING } from "../../model/vocabulary.ts";
import { membersNamed } from "./members.ts";
import { RecursiveCache } from "./recursive-cache.ts";
import { isLiteralWithCloser, returnsPlainValue, sourcesOf } from "./sources.ts";

type Answer = "maybe" | "no";

/** Catalogued methods whose names every codebase uses for something else. */
const COMMON_NAME = /^(clone|move|request)$/;
const EVERYDAY_NAME = /^(map|Map|init|create)$/;
const namesTheirOwner = cachedBy(({ text }: TS.SourceFile) =>
  /VideoFrame|AudioData|(Video|Audio)Decoder|DisposableStack|wakeLock|\.move\(\)/.test(text),
);

const answersOf = cachedBy<Project, RecursiveCache<TS.Node | string, Answer>>(() => new RecursiveCache("no", "maybe"));

/**
 * Whether a call could give a resource, without computing the type of any expression, which is nearly the whole cost
 * of a typed rule. A method is judged by every member of the program that has its name.
 */
export function mayAcquire(project: Project, call: Call): boolean {
  const { checker } = project;
  const callee = unwrap(call.expression);
  const name = calleeName(call);
  if (name === undefined)
    return ts.isFunctionLike(callee) ? mayReturn(project, callee) : !ts.isToken(callee) && !disposerOf(callee);
  // Every array has a `map`, so the catalog's function of such a name is known only through an import.
  const isListable = !EVERYDAY_NAME.test(name) || (importOf(checker, callee)?.module ?? GLOBAL) !== GLOBAL;
  if ((isListable || project.pairs.length > 0) && isListed(project, name, call)) return true;
  if (receiverOf(call)) return ts.isNewExpression(call) || memberMay(project, name, callee);
  const origin = importOf(checker, callee);
  if (origin && isListed(project, origin.path.at(-1) ?? "default", call)) return true;
  const near = declarationInFile(callee);
  const target = near ? undefined : targetOf(checker, callee);
  const declaration = near ?? (target && uncataloguedIn(target)[0]);
  if (!declaration || isCatalogued(homeOf(declaration))) return false;
  if (ts.isNewExpression(call)) return isClosableClass(project, declaration);
  return ask(project, declaration, () => mayGive(project, declaration, name));
}

function isListed({ pairs, program }: Project, name: string, use: TS.Node): boolean {
  if (pairs.some(({ acquire }) => acquire === name)) return true;
  return startersOf(program).has(name) && (!COMMON_NAME.test(name) || namesTheirOwner(use.getSourceFile()));
}

function ask(project: Project, key: TS.Node | string, compute: () => boolean): boolean {
  return answersOf(project).get(key, () => (compute() ? "maybe" : "no")) === "maybe";
}

/** Whether `value.name` could give a resource. Where the program's files have no trees yet, it costs less to ask which it is. */
function memberMay(project: Project, name: string, access?: TS.Expression): boolean {
  if (hasTreesAtHand(project.program))
    return ask(project, name, () => membersNamed(project, name).some((each) => mayGive(project, each, name)));
  const member = access && targetOf(project.checker, access);
  if (!member || filesOf(member).length === 0) return true;
  return uncataloguedIn(member).some((each) => ask(project, each, () => mayGive(project, each, name)));
}

/** The declarations of a symbol, with that of its value first, unless the catalog speaks for all of them. */
const uncataloguedIn = cachedBy((symbol: TS.Symbol): readonly TS.Declaration[] => {
  if (packagesOf(symbol).every(speaksFor)) return [];
  const { valueDeclaration, declarations = [] } = symbol;
  return [...new Set([valueDeclaration ?? [], declarations].flat())].filter(
    (each) => !speaksFor(packageOfFile(each.getSourceFile())),
  );
});

function isClosableClass(project: Project, declaration: TS.Declaration): boolean {
  return (
    !ts.isClassDeclaration(declaration) ||
    closableOf(project, project.checker.getTypeAtLocation(declaration)) !== undefined
  );
}

/** Whether calling what a declaration declares, by `name`, could give a resource. */
function mayGive(project: Project, node: TS.Node, name: string): boolean {
  if (ts.isFunctionLike(node) && !ts.isGetAccessor(node)) return mayReturn(project, node, name);
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    const key = nameOf(node.propertyName ?? node.name) ?? "";
    return isListed(project, key, node) || memberMay(project, key);
  }
  const isValue = ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyDeclaration(node);
  const type = isValue || ts.isPropertySignature(node) || ts.isGetAccessor(node) ? node.type : undefined;
  if (type) return signaturesIn(project.checker, type).some((signature) => mayReturn(project, signature, name));
  if (ts.isShorthandPropertyAssignment(node) || ts.isExportSpecifier(node))
    return valueMayGive(project, node.name, name);
  const value =
    isValue || ts.isPropertyAssignment(node) ? node.initializer : ts.isBinaryExpression(node) ? node.right : undefined;
  // Where the type is inferred from afar, only a telling name is worth the cost.
  return CREATING.test(name) || TAKING.test(name) || (value !== undefined && valueMayGive(project, value, name));
}

function valueMayGive(project: Project, expression: TS.Expression | TS.ModuleExportName, name: string): boolean {
  const value = unwrap(expression);
  if (ts.isFunctionLike(value)) return mayReturn(project, value, name);
  if (ts.isPropertyAccessExpression(value))
    return isListed(project, value.name.text, value) || memberMay(project, value.name.text, value);
  if (ts.isCallExpression(value)) {
    // `open.bind(…)`, `memoise(open)` and `useCallback(() => …)` give what the function in them gives.
    const inner = calleeName(value) === "bind" ? receiverOf(value) : value.arguments[0];
    return inner !== undefined && valueMayGive(project, inner, name);
  }
  if (!ts.isIdentifier(value)) return false;
  const declaration = declarationOf(project.checker, value);
  return (
    isListed(project, value.text, value) ||
    (!!declaration && ask(project, declaration, () => mayGive(project, declaration, value.text)))
  );
}

function mayReturn(project: Project, callee: TS.SignatureDeclaration, name = ""): boolean {
  if (taggedOwnership(callee) === "owning") return true;
  const type = callee.type ?? (callee.flags & ts.NodeFlags.JavaScriptFile ? ts.getJSDocReturnType(callee) : undefined);
  if (returnsPlainValue(type)) return false;
  if (releaserOf(project, name, () => project.checker.getSignatureFromDeclaration(callee)?.getReturnType()))
    return true;
  const mayBeClosable = type && !GETTER_LIKE.test(name) && !isData(type);
  const kind = mayBeClosable && closableOf(project, project.checker.getTypeFromTypeNode(type))?.kind;
  if (kind && (!needsTellingName(kind) || CREATING.test(name) || TAKING.test(name))) return true;
  return hasBody(callee) && ask(project, callee.body, () => mayReturnFresh(project, callee));
}

/** An annotation that shows by itself that its values have no closer. */
function isData(type: TS.TypeNode): boolean {
  if (ts.isUnionTypeNode(type)) return type.types.every(isData);
  const awaited = ts.isTypeReferenceNode(type) && nameOf(type.typeName) === "Promise" && type.typeArguments?.[0];
  if (awaited) return isData(awaited);
  return ts.isArrayTypeNode(type) || ts.isLiteralTypeNode(type) || ts.isFunctionTypeNode(type) || ts.isToken(type);
}

function mayReturnFresh(project: Project, callee: FunctionWithBody): boolean {
  return sourcesOf(project.checker, callee, (call) => receiverOf(call) !== undefined).some(({ node }) => {
    if (!isCall(node)) return isLiteralWithCloser(node);
    const namesItsResult =
      !callee.type &&
      node.typeArguments?.some((type) => closableOf(project, project.checker.getTypeFromTypeNode(type)));
    return namesItsResult === true || mayAcquire(project, node);
  });
}
