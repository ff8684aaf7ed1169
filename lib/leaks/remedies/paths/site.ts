import type * as TS from "typescript";
import { referencesTo } from "../../../types/checker/references.ts";
import { isPromiseType, mayBeNullish } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { isComponentScript } from "../../../types/components/markup.ts";
import {
  awaitOf,
  calleeName,
  isAsync,
  isCall,
  methodCallOn,
  statementsOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { isNullish } from "../../../types/syntax/expressions.ts";
import { elementsOf } from "../../../types/syntax/nodes.ts";
import { contains, firstIndex } from "../../../types/syntax/scopes.ts";
import type { LeakFinding } from "../../paths/judge/leaks.ts";

/** A leak in the one shape that a fix can rewrite: a statement that acquires, and the rest of its block. */
export interface FixSite {
  readonly statement: TS.Statement;
  readonly variable: TS.Identifier | undefined;
  readonly rest: readonly TS.Statement[];
  /** The statements that close it today. */
  readonly closes: readonly TS.Statement[];
  readonly canAwait: boolean;
  readonly isNullable: boolean;
}

/** In characters. Each fix holds the rest of its block, so without a limit many leaks in one block would cost the square. */
const LONGEST_REWRITE = 8000;

export function fixSiteOf({ project, resource, trail }: LeakFinding): FixSite | undefined {
  const { start, container, kind } = resource;
  const [holder, alias] = trail.holders;
  if (ts.isParameter(start) || alias || holder?.path.length || (!holder && !kind.endedBy.pairedMethods))
    return undefined;
  // The markup needs the variables at the top of a script, and what they hold.
  if (ts.isSourceFile(container) && isComponentScript(container)) return undefined;
  const owner = resultHolder(start);
  const statement = ts.isVariableDeclaration(owner) ? owner.parent.parent : owner;
  const declaresOnlyIt = ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  if (!declaresOnlyIt && !(ts.isExpressionStatement(statement) && !holder)) return undefined;
  const siblings = statement.parent.end - statement.end > LONGEST_REWRITE ? undefined : statementsOf(statement.parent);
  if (!siblings || trail.events.some(({ effect, at }) => effect.type === "overwrite" && at !== owner)) return undefined;

  const type = holder && project.checker.getTypeAtLocation(holder.variable);
  const isUnawaited =
    type &&
    (type.flags & ts.TypeFlags.Any
      ? kind.closing?.isAsync && ts.isCallExpression(start) && !awaitOf(start)
      : isPromiseType(type));
  const rest = siblings.slice(firstIndex(siblings, ({ pos }) => pos >= statement.end));
  const closes = trail.events.filter(({ effect }) => effect.type === "close").map(({ at }) => closeStatement(at));
  const isInRest = (node: TS.Node): boolean => node.pos >= statement.end && contains(statement.parent, node);
  // In a constructor, `super(…)` must stay out of any block.
  if (ts.isConstructorDeclaration(container) && rest.some((each) => /^super\s*\(/.test(each.getText())))
    return undefined;
  const references = holder ? referencesTo(project.checker, holder.variable) : [];
  if (
    isUnawaited ||
    !references.every(isInRest) ||
    !closes.every((close) => close !== undefined) ||
    !closes.every(isInRest)
  )
    return undefined;
  // Such a closer throws where the opening has failed, so the `try` begins after that.
  const opens = (each: TS.Statement): boolean =>
    trail.events.some(({ effect, at }) => effect.type === "reopen" && contains(each, at));
  const opening = kind.closing?.onlyIf ? rest.findIndex(opens) : -1;
  if (kind.closing?.onlyIf && (opening < 0 || closes.some((close) => close.pos < (rest[opening]?.end ?? 0))))
    return undefined;
  return {
    statement: rest[opening] ?? statement,
    variable: holder?.variable,
    rest: rest.slice(opening + 1),
    closes,
    canAwait: isAsync(container) || awaitOf(start) !== undefined,
    isNullable: mayBeNullish(type),
  };
}

/** The declaration or statement that gets the acquisition's value, and no other but `null`. */
function resultHolder(value: TS.Node): TS.Node {
  const node = wrapped(value);
  const { parent } = node;
  const link = methodCallOn(node);
  const handler = link && calleeName(link) === "catch" ? link.arguments[0] : undefined;
  if (link && handler && ts.isArrowFunction(handler) && !ts.isBlock(handler.body) && isNullish(handler.body))
    return resultHolder(link);
  const isOrNothing = ts.isConditionalExpression(parent) && (isNullish(parent.whenTrue) || isNullish(parent.whenFalse));
  return ts.isAwaitExpression(parent) || isOrNothing ? resultHolder(parent) : parent;
}

function closeStatement(close: TS.Node): TS.Statement | undefined {
  const call = awaitOf(close) ?? close;
  const statement = ts.isVoidExpression(call.parent) ? call.parent.parent : call.parent;
  const isCallOrAwait = isCall(close) || ts.isAwaitExpression(close);
  return isCallOrAwait && ts.isExpressionStatement(statement) && statementsOf(statement.parent) ? statement : undefined;
}

/** Whether moving `statements` into a block of their own would hide a name from code outside them. */
export function declaresForOthers(checker: TS.TypeChecker, statements: readonly TS.Statement[]): boolean {
  const [from = 0, to = 0] = [statements[0]?.pos, statements.at(-1)?.end];
  return declaredNames(statements).some((name) =>
    referencesTo(checker, name).some(({ pos, end }) => pos < from || end > to),
  );
}

export function declaredNames(statements: readonly TS.Statement[]): TS.Identifier[] {
  const namesIn = (name: TS.BindingName | undefined): TS.Identifier[] => {
    if (!name || ts.isIdentifier(name)) return name ? [name] : [];
    return elementsOf(name).flatMap((element) => namesIn(element.name));
  };
  return statements.flatMap((statement) => {
    if (ts.isVariableStatement(statement))
      return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
    const isNamed =
      ts.isFunctionDeclaration(statement) ||
      ts.isClassDeclaration(statement) ||
      ts.isEnumDeclaration(statement) ||
      ts.isInterfaceDeclaration(statement) ||
      ts.isTypeAliasDeclaration(statement);
    return isNamed ? namesIn(statement.name) : [];
  });
}
