import type * as TS from "typescript";
import { GLOBAL } from "../types/checker/libraries.ts";
import { importOf } from "../types/checker/origin.ts";
import { referencesTo } from "../types/checker/references.ts";
import { ts } from "../types/compiler.ts";
import { calleeName, wrapped } from "../types/syntax/calls.ts";
import { isWrapper, nameOf } from "../types/syntax/nodes.ts";

const CONFIG_FILE = /(?:[./]config|\/\.[\w-]+rc)\.[cm]?[jt]s$/;
const MAX_HOPS = 4;

/** Whether a library or a tool chose the keys of an object literal, though no type says so. */
export function isForLibrary(checker: TS.TypeChecker, literal: TS.ObjectLiteralExpression, name: string): boolean {
  return (name === "default" && standsForModule(literal)) || goesToLibrary(checker, literal, 0);
}

/** `{ default: Chart }` as the result of a loader, which `React.lazy` and its like take for a module. */
function standsForModule(literal: TS.ObjectLiteralExpression): boolean {
  if (!literal.properties.every(({ name }) => /^(?:default|__esModule)$/.test(nameOf(name) ?? ""))) return false;
  const { parent } = wrapped(literal);
  if (ts.isCallExpression(parent)) return calleeName(parent) === "resolve";
  const owner =
    ts.isArrowFunction(parent) || ts.isReturnStatement(parent) ? ts.findAncestor(parent, ts.isFunctionLike) : undefined;
  return owner !== undefined && (ts.isCallExpression(owner.parent) || /\bimport\(/.test(owner.getText()));
}

/** It is what a config file exports, or is given to a package's function of which we have no types. */
function goesToLibrary(checker: TS.TypeChecker, value: TS.Node, hops: number): boolean {
  let node = value;
  while (holdsItsParts(node.parent)) node = node.parent;
  const { parent } = node;
  const isInConfig = CONFIG_FILE.test(node.getSourceFile().fileName);
  if (ts.isExportAssignment(parent)) return isInConfig;
  if (ts.isBinaryExpression(parent)) return isInConfig && parent.left.getText() === "module.exports";
  if (ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)) {
    if (parent.type || hops === MAX_HOPS) return false;
    return referencesTo(checker, parent.name).some((use) => goesToLibrary(checker, use, hops + 1));
  }
  if ((!ts.isCallExpression(parent) && !ts.isNewExpression(parent)) || parent.expression === node) return false;
  const module = importOf(checker, parent.expression)?.module;
  if (module === undefined || module === GLOBAL) return false;
  return isInConfig || (checker.getTypeAtLocation(parent.expression).flags & ts.TypeFlags.Any) !== 0;
}

function holdsItsParts(node: TS.Node): boolean {
  return (
    isWrapper(node) ||
    ts.isObjectLiteralExpression(node) ||
    (ts.isObjectLiteralElement(node) && !ts.isFunctionLike(node)) ||
    ts.isArrayLiteralExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isConditionalExpression(node)
  );
}
