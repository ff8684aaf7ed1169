import type * as TS from "typescript";
import type { Layout } from "../../../edits/layout.ts";
import type { Edit } from "../../../edits/text.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { scriptAround } from "../../../types/components/markup.ts";
import { statementsOf } from "../../../types/syntax/calls.ts";
import { someNode } from "../../../types/syntax/nodes.ts";
import { containerOf, contains, scopeOf } from "../../../types/syntax/scopes.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import type { Context } from "../../model/context.ts";
import { marginsAt } from "../paths/try-block.ts";

/** What a suggestion needs in order to read like the code around it. */
export interface Pen {
  readonly context: Context;
  readonly layout: Layout;
  readonly semicolon: ";" | "";
  readonly isTypeScript: boolean;
}

export function penFor(context: Context, layout: Layout, near: TS.Node): Pen {
  const isPlain = (node: TS.Node): boolean =>
    ts.isExpressionStatement(node) || ts.isVariableStatement(node) || ts.isReturnStatement(node);
  const model = ts.findAncestor(near, (node) => isPlain(node) || ts.isPropertyDeclaration(node));
  const isTypeScript = scriptAround(near)?.language.startsWith("ts") ?? !(near.flags & ts.NodeFlags.JavaScriptFile);
  return { context, layout, semicolon: model?.getText().endsWith(";") === false ? "" : ";", isTypeScript };
}

export function insertion(at: number, text: string): Edit {
  return { range: [at, at], text };
}

export function replacement(node: TS.Node, text: string): Edit {
  return { range: [node.getStart(), node.end], text };
}

export function lineBefore(statement: TS.Node, code: string, { layout }: Pen): Edit {
  return insertion(statement.getStart(), code + marginsAt(statement, layout).outer);
}

/** Whether the variables that `expression` reads can be named at `place` too. */
export function isVisibleAt({ context }: Pen, expression: TS.Node, place: TS.Node): boolean {
  return !someNode(expression, (node) => {
    const isVariable =
      ts.isIdentifier(node) && !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node);
    const declaration = isVariable
      ? context.checker.resolveName(node.text, node, ts.SymbolFlags.Value, true)?.valueDeclaration
      : undefined;
    if (
      declaration?.getSourceFile() !== context.file ||
      (contains(expression, declaration) && declaration !== expression)
    )
      return false;
    const scope = scopeOf(declaration);
    return (
      !contains(scope, place) ||
      context.checker.resolveName(node.getText(), place, ts.SymbolFlags.Value, true)?.valueDeclaration !== declaration
    );
  });
}

/** The statement that starts a duty, if lines can be put beside it and it runs once. */
export function statementOf({ start }: Pick<Duty, "start">): TS.Statement | undefined {
  const container = containerOf(start);
  const statement = ts.findAncestor(start, (node) => (node === container ? "quit" : ts.isStatement(node)));
  const isInLoop = ts.findAncestor(start, (node) =>
    node === container ? "quit" : ts.isIterationStatement(node, false),
  );
  return statement && ts.isStatement(statement) && statementsOf(statement.parent) && !isInLoop ? statement : undefined;
}

export function hasFlag(type: TS.Type | undefined, flag: TS.TypeFlags): boolean {
  return !!type && tsutils.unionConstituents(type).some(({ flags }) => flags & flag);
}

/** The type as it is declared, since a cleanup runs where no test has narrowed it. */
export function declaredTypeOf({ context: { checker } }: Pen, node: TS.Node): TS.Type | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && checker.getTypeOfSymbolAtLocation(symbol, symbol.valueDeclaration ?? node);
}

/** Adds an item after the last of a list, on a line of its own if that stands on one. */
export function appendToList(last: TS.Node, item: string, { layout }: Pen): Edit {
  const isOnOwnLine = last.getSourceFile().text.slice(last.pos, last.getStart()).includes("\n");
  return insertion(last.end, `,${isOnOwnLine ? marginsAt(last, layout).outer : " "}${item}`);
}
