import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { isComponentScript, scriptAround } from "../../../types/components/markup.ts";
import { awaitOf, callOf, endOfChain, isPromiseLink, wrapped } from "../../../types/syntax/calls.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { valuesOf } from "../events/closures.ts";

/** The loop around `node` in its own function. */
export function loopAround(node: TS.Node): TS.Node | undefined {
  const container = containerOf(node);
  return ts.findAncestor(node, (each) => (each === container ? "quit" : ts.isIterationStatement(each, false)));
}

/** Whether `node` runs once in the life of the process: at module level, or in a `main` that is called from there. */
export function runsOnce(checker: TS.TypeChecker, node: TS.Node): boolean {
  const container = containerOf(node);
  if (loopAround(node) || scriptAround(node)?.runsPerRequest) return false;
  if (ts.isSourceFile(container) || ts.isClassStaticBlockDeclaration(container)) return true;
  if (isPromiseLink(container.parent)) return runsOnce(checker, container.parent);
  const isFunction =
    ts.isFunctionDeclaration(container) || ts.isFunctionExpression(container) || ts.isArrowFunction(container);
  if (!isFunction || !ts.isSourceFile(containerOf(container))) return false;
  const { parent } = wrapped(container);
  const declaration = ts.isVariableDeclaration(parent) ? parent : container;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return false;
  const [only, other] = valuesOf(checker, container);
  const call = only && !other ? callOf(only) : undefined;
  // A function whose result is used has done a job, and the process goes on.
  const last = call && endOfChain(call);
  const user = last && wrapped(awaitOf(last) ?? last).parent;
  const isStatement = user !== undefined && (ts.isExpressionStatement(user) || ts.isVoidExpression(user));
  return isStatement && ts.isSourceFile(containerOf(user)) && !loopAround(user);
}

/** A browser reads or drops the body of a response by itself. */
export function runsInABrowser(file: TS.SourceFile): boolean {
  return (
    /\.[jt]sx$/.test(file.fileName) ||
    (isComponentScript(file) ?? "astro") !== "astro" ||
    // Only a page or a worker has an address to fetch a path from.
    /\b(window|document|localStorage)\.\w|\bfetch\(["'`]\/|lib="webworker"/.test(file.text)
  );
}
