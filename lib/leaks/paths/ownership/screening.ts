import type * as TS from "typescript";
import { cachedBy } from "../../../types/cache.ts";
import { signaturesIn } from "../../../types/checker/annotated-signatures.ts";
import { declarationOf, GLOBAL, importOf, libraryOf } from "../../../types/checker/origin.ts";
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
import { homeOf, isCatalogued, startersOf } from "../../catalog/catalog.ts";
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
  if (receiverOf(call))
    return ts.isNewExpression(call) || ownMemberMay(project, callee, name) || anyMemberMay(project, name);
  const origin = importOf(checker, callee);
  if (origin && isListed(project, origin.path.at(-1) ?? "default", call)) return true;
  const declaration = declarationOf(checker, callee);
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

/** Where the program's files must be parsed first, the member that is called may spare the search for its namesakes. */
function ownMemberMay(project: Project, callee: TS.Expression, name: string): boolean {
  const member = hasTreesAtHand(project.program) ? undefined : declarationOf(project.checker, callee);
  return !!member && !isCatalogued(libraryOf(member)) && ask(project, member, () => mayGive(project, member, name));
}

function anyMemberMay(project: Project, name: string): boolean {
  return ask(project, name, () => membersNamed(project, name).some((member) => mayGive(project, member, name)));
}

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
    return isListed(project, key, node) || anyMemberMay(project, key);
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
    return isListed(project, value.name.text, value) || anyMemberMay(project, value.name.text);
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
  const kind = type && !GETTER_LIKE.test(name) && closableOf(project, project.checker.getTypeFromTypeNode(type))?.kind;
  if (kind && (!needsTellingName(kind) || CREATING.test(name) || TAKING.test(name))) return true;
  return hasBody(callee) && ask(project, callee.body, () => mayReturnFresh(project, callee));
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
