import type * as TS from "typescript";
import { type Layout, quoted } from "../../../edits/layout.ts";
import { type Edit, shifted } from "../../../edits/text.ts";
import { ts } from "../../../types/compiler.ts";
import { scriptAround } from "../../../types/components/markup.ts";
import type { FunctionWithBody } from "../../../types/syntax/calls.ts";
import { nameOf, someNode } from "../../../types/syntax/nodes.ts";
import { contains, namesWithin, scopeOf } from "../../../types/syntax/scopes.ts";
import type { Framework } from "../../catalog/lifetimes/frameworks.ts";
import { isOfFramework } from "../../lifetimes/owners/hooks.ts";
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

/** `wanted`, or a numbered form of it, that is spelt nowhere in `scope` and hides nothing. */
export function freeName({ context }: Pen, wanted: string, scope: TS.Node): string {
  const isTaken = (name: string): boolean =>
    namesWithin(scope, name).length > 0 || !!context.checker.resolveName(name, scope, ts.SymbolFlags.Value, false);
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${wanted}${number}`;
  return name;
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

/** Makes `code` the first statement of a function, before that may clear what the code needs. */
export function firstLineOf({ body }: Pick<FunctionWithBody, "body">, code: string, pen: Pen): Edit[] {
  const { text } = body.getSourceFile();
  const { outer, inner } = marginsAt(body.parent, pen.layout);
  if (!ts.isBlock(body)) {
    const old = shifted(body, [body.getStart(), body.end], (margin) => margin + pen.layout.indent);
    return [replacement(body, `{${inner}${code}${inner}${old}${pen.semicolon}${outer}}`)];
  }
  const at = body.getStart() + 1;
  const isOnOneLine = !/^[ \t]*(\/\/.*)?\r?\n/.test(text.slice(at, at + 200));
  if (!isOnOneLine) return [insertion(text.indexOf(pen.layout.lineEnd, at), inner + code)];
  return [insertion(at, inner + code + (body.statements.length > 0 ? inner.slice(0, -1) : outer))];
}

/** What makes one of a framework's functions available at `place`. Undefined if its name means something else there. */
export function importing(pen: Pen, name: string, framework: Framework, place: TS.Node): Edit[] | undefined {
  const { checker, file } = pen.context;
  const known = checker.resolveName(name, place, ts.SymbolFlags.Value | ts.SymbolFlags.Alias, false)?.declarations?.[0];
  if (known) return ts.isImportSpecifier(known) || known.getSourceFile().isDeclarationFile ? [] : undefined;
  const script = scriptAround(place);
  const statements = file.statements.filter((each) => scriptAround(each) === script);
  for (const { moduleSpecifier, importClause } of statements.filter(ts.isImportDeclaration)) {
    const module = nameOf(moduleSpecifier) ?? "";
    const bindings = importClause?.getText().startsWith("type ") ? undefined : importClause?.namedBindings;
    const last = bindings && ts.isNamedImports(bindings) ? bindings.elements.at(-1) : undefined;
    const isMain = module === framework.libraries[0] || (isOfFramework(framework, module) && module.endsWith("/hooks"));
    if (last && isMain) return [insertion(last.end, `, ${name}`)];
  }
  const first = statements.find((each) => !ts.isExpressionStatement(each) || !ts.isStringLiteral(each.expression));
  const from = quoted(framework.libraries[0] ?? "", pen.layout.quote);
  return first && [lineBefore(first, `import { ${name} } from ${from}${pen.semicolon}`, pen)];
}
