import type * as TS from "typescript";
import { testOf } from "../../../flow/predicate.ts";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { ts } from "../../../types/compiler.ts";
import { isComponentScript } from "../../../types/components/markup.ts";
import { implementationOf, receiverOf, siblingOf } from "../../../types/syntax/calls.ts";
import { someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { contains, writerOf } from "../../../types/syntax/scopes.ts";
import { closableOf } from "../../kinds/closable.ts";
import { disposerIn, fitsUsing, valueTypes } from "../../kinds/type-shape.ts";
import { isDisposer, memberName } from "../../model/closers.ts";
import { ASYNC_DISPOSE, DISPOSE } from "../../model/kind.ts";
import type { Project } from "../../model/project.ts";

/** A declaration, and a `try` after it whose `finally` does what `using` would. */
export interface DisposingTry {
  readonly declaration: TS.VariableStatement;
  readonly variable: TS.Identifier;
  readonly guard: TS.TryStatement;
  readonly keyword: "using" | "await using";
  /** The variable gets its value where it is declared, right before the `try`. */
  readonly isDirect: boolean;
}

interface Disposal {
  readonly value: TS.Expression;
  readonly method: string;
  readonly isAwaited: boolean;
}

export function disposingTry(project: Project, guard: TS.TryStatement): DisposingTry | undefined {
  const { checker } = project;
  // A `return` in a `finally` does more than dispose: it swallows the exception.
  const isPlain = guard.finallyBlock && !someNode(guard.finallyBlock, ts.isReturnStatement);
  const disposal = isPlain ? soleCall(guard.finallyBlock) : undefined;
  const variable = disposal && variableOf(checker, disposal.value);
  if (!variable || !ts.isVariableDeclaration(variable.parent)) return undefined;
  const declaration = variable.parent.parent.parent;
  if (!ts.isVariableStatement(declaration) || declaration.parent !== guard.parent || declaration.modifiers)
    return undefined;
  // A component's markup reads its variables after the script has ended.
  if (ts.isSourceFile(guard.parent) && isComponentScript(guard.parent)) return undefined;
  const { declarationList: list } = declaration;
  if (list.flags & ts.NodeFlags.Using || list.declarations.length > 1) return undefined;

  const references = referencesTo(checker, variable);
  const writes = references.flatMap((reference) => writerOf(reference) ?? []);
  const [first] = guard.tryBlock.statements;
  const isSetInTry =
    !variable.parent.initializer && writes.length === 1 && writes[0]?.parent === first && !guard.catchClause;
  if (!isSetInTry && (writes.length > 0 || !variable.parent.initializer)) return undefined;
  if (references.some((reference) => reference.pos >= guard.end || !contains(guard.parent, reference)))
    return undefined;

  const disposer = disposerFor(project, checker.getTypeAtLocation(variable), disposal);
  if (!disposer) return undefined;
  const isDirect = !isSetInTry && siblingOf(guard, -1) === declaration;
  return { declaration, variable, guard, isDirect, keyword: disposer === DISPOSE ? "using" : "await using" };
}

/** The method call that is all a statement does, apart from checking that its receiver is there. */
function soleCall(statement: TS.Statement): Disposal | undefined {
  if (ts.isBlock(statement)) {
    const [only, other] = statement.statements;
    return only && !other ? soleCall(only) : undefined;
  }
  if (ts.isIfStatement(statement)) {
    const inner = statement.elseStatement ? undefined : soleCall(statement.thenStatement);
    const test = testOf(statement.expression);
    return !test.negated && test.key === inner?.value.getText() ? inner : undefined;
  }
  const expression =
    ts.isExpressionStatement(statement) || ts.isReturnStatement(statement) ? statement.expression : undefined;
  const isAwaited = expression !== undefined && ts.isAwaitExpression(expression);
  const call = expression && unwrap(isAwaited ? expression.expression : expression);
  if (!call || !ts.isCallExpression(call) || call.arguments.length > 0) return undefined;
  const [value, method] = [receiverOf(call), memberName(unwrap(call.expression))];
  return value && method !== undefined ? { value, method, isAwaited } : undefined;
}

/** The disposer that does the same as the call. */
function disposerFor(
  project: Project,
  type: TS.Type,
  { method, isAwaited }: Disposal,
): typeof DISPOSE | typeof ASYNC_DISPOSE | undefined {
  const wanted = isDisposer(method) ? method : isAwaited ? ASYNC_DISPOSE : DISPOSE;
  if (!fitsUsing(type, wanted) || (wanted === ASYNC_DISPOSE && !isAwaited)) return undefined;
  if (isDisposer(method)) return method;
  const [object] = valueTypes(project.checker, type);
  const disposer = object && disposerIn(object, wanted);
  const kind = disposer && closableOf(project, type)?.kind;
  if (!kind) return undefined;
  if (!kind.inferred) return kind.endedBy.methods?.[0] === method && kind.closing?.isDisposer ? wanted : undefined;
  const forwards = (from: TS.Symbol | undefined, to: string): boolean => {
    const body = from?.valueDeclaration && implementationOf(from.valueDeclaration)?.body;
    const call = body && ts.isBlock(body) ? soleCall(body) : undefined;
    return call?.value.kind === ts.SyntaxKind.ThisKeyword && call.method === to;
  };
  return forwards(disposer, method) || forwards(object.getProperty(method), wanted) ? wanted : undefined;
}
