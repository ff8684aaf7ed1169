import type * as TS from "typescript";
import { ts } from "../../types/compiler.ts";
import { statementsOf } from "../../types/syntax/calls.ts";

/** A condition, and how it must have come out for some code to run. */
export interface Premise {
  readonly condition: TS.Expression;
  readonly holds: boolean;
}

/** The premises of `start`: the branches that it lies in, and the early exits before it. */
export function premisesOf(start: TS.Node): Premise[] {
  const premises: Premise[] = [];
  // A declared function is hoisted, so it may run before the statements above it.
  for (let node = start; !ts.isSourceFile(node) && !ts.isFunctionDeclaration(node); node = node.parent) {
    premises.push(...branchTakenTo(node));
    for (const statement of statementsOf(node.parent) ?? []) {
      if (statement === node) break;
      premises.push(...premisesAfter(statement));
    }
  }
  return premises;
}

function branchTakenTo(node: TS.Node): Premise[] {
  const { parent } = node;
  if (ts.isIfStatement(parent) && node !== parent.expression) {
    return [{ condition: parent.expression, holds: node === parent.thenStatement }];
  }
  if (ts.isConditionalExpression(parent) && node !== parent.condition) {
    return [{ condition: parent.condition, holds: node === parent.whenTrue }];
  }
  if (!ts.isBinaryExpression(parent) || node !== parent.right) return [];
  const { kind } = parent.operatorToken;
  const holds = kind === ts.SyntaxKind.AmpersandAmpersandToken;
  return holds || kind === ts.SyntaxKind.BarBarToken ? [{ condition: parent.left, holds }] : [];
}

function premisesAfter(statement: TS.Statement | undefined): Premise[] {
  if (!statement || !ts.isIfStatement(statement)) return [];
  const { expression: condition, thenStatement, elseStatement } = statement;
  if (alwaysLeaves(thenStatement)) return [{ condition, holds: false }, ...premisesAfter(elseStatement)];
  return alwaysLeaves(elseStatement) ? [{ condition, holds: true }] : [];
}

function alwaysLeaves(statement: TS.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return statement.statements.some(alwaysLeaves);
  if (ts.isIfStatement(statement))
    return alwaysLeaves(statement.thenStatement) && alwaysLeaves(statement.elseStatement);
  return ts.isReturnStatement(statement) || ts.isThrowStatement(statement) || ts.isBreakOrContinueStatement(statement);
}
