// New members of a class or of an object of options.
import type * as TS from "typescript";
import { type Edit, endWithComments, startWithComments } from "../../../edits/text.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { hasBody } from "../../../types/syntax/calls.ts";
import { nameOf, someNode } from "../../../types/syntax/nodes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import type { Framework } from "../../catalog/lifetimes/frameworks.ts";
import { frameworkOf } from "../../lifetimes/owners/objects.ts";
import type { Holder } from "../../lifetimes/values/holders.ts";
import { appendAfter, marginsAt } from "../paths/try-block.ts";
import { importing } from "./imports.ts";
import { appendToList, insertion, type Pen } from "./writing.ts";

const membersOf = (holder: Holder): readonly TS.Node[] =>
  ts.isClassLike(holder) ? holder.members : ts.isObjectLiteralExpression(holder) ? holder.properties : [];

export function memberAround(node: TS.Node, holder: Holder): TS.Node | undefined {
  return ts.findAncestor(node, ({ parent }) => parent === holder);
}

/** The hooks of a directive are given an element, and have no object of their own to keep a field in. */
export function isInDirective({ context }: Pen, node: TS.Node, holder: Holder): boolean {
  const method =
    ts.isObjectLiteralExpression(holder) && frameworkOf(context, holder) ? memberAround(node, holder) : undefined;
  const hook = method && ts.isPropertyAssignment(method) ? method.initializer : method;
  return !!hook && hasBody(hook) && hook.parameters.length > 0 && !someNode(holder, isThis);
}

/** A field goes below those that open its class, but above the one whose value needs it. */
export function newField(pen: Pen, holder: Holder, user: TS.Node, code: string): Edit | undefined {
  const members = ts.isClassLike(holder) ? [...holder.members] : [];
  const [first] = members;
  if (!first) return undefined;
  const own = memberAround(user, holder);
  const end = members.findIndex((each) => each === own || !ts.isPropertyDeclaration(each));
  const last = members[(end < 0 ? members.length : end) - 1];
  const { lineEnd } = pen.layout;
  if (last) return appendAfter(last, code + pen.semicolon, pen.layout);
  return insertion(startWithComments(first), code + pen.semicolon + lineEnd + marginsAt(first, pen.layout).outer);
}

/** Puts a method's text after a member, set apart as the others are. */
export function methodAfter(pen: Pen, member: TS.Node, code: string): Edit {
  const { outer } = marginsAt(member, pen.layout);
  const { parent } = member;
  const isSpaced =
    ts.isClassLike(parent) ||
    (ts.isObjectLiteralExpression(parent) &&
      parent.properties.some((each) => /^[ \t]*\r?\n\s*\n/.test(each.getFullText())));
  const gap = (isSpaced ? pen.layout.lineEnd : "") + outer;
  return ts.isClassLike(parent)
    ? insertion(endWithComments(member), gap + code)
    : insertion(member.end, `,${gap}${code}`);
}

/** The member that a new method of a component's life goes after: the last of those, or else the one around `node`. */
export function lifeCycleMember(
  holder: Holder,
  { mountMethods = [], updateMethods = [] }: Partial<Framework>,
  node: TS.Node,
): TS.Node | undefined {
  const names = [...mountMethods, ...updateMethods];
  const isOne = (member: TS.Node): boolean =>
    (ts.isClassElement(member) || ts.isObjectLiteralElement(member)) && names.includes(nameOf(member.name) ?? "");
  const own = memberAround(node, holder);
  return membersOf(holder).findLast(isOne) ?? (own && ts.isPropertyDeclaration(own) ? membersOf(holder).at(-1) : own);
}

/** The modifiers and return type of a method that gives nothing, as the class writes those. */
export function headOfMethod({ context, isTypeScript }: Pen, holder: Holder, name: string, overrides: boolean): string {
  if (!isTypeScript || !ts.isClassLike(holder)) return `${name}()`;
  const methods = holder.members.filter(ts.isMethodDeclaration);
  const has = (kind: TS.ModifierSyntaxKind): boolean =>
    methods.some(({ modifiers }) => tsutils.includesModifier(modifiers, kind));
  const saysOverride =
    overrides &&
    (context.project.program.getCompilerOptions().noImplicitOverride ?? has(ts.SyntaxKind.OverrideKeyword));
  const type = methods.some((each) => each.type?.kind === ts.SyntaxKind.VoidKeyword) ? ": void" : "";
  return `${has(ts.SyntaxKind.PublicKeyword) ? "public " : ""}${saysOverride ? "override " : ""}${name}()${type}`;
}

/** The edits that add an interface to those which a class implements. */
export function implementing(pen: Pen, holder: TS.ClassLikeDeclaration, name: string, module: string): Edit[] {
  const clause = holder.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ImplementsKeyword);
  const imports =
    pen.isTypeScript && !clause?.types.some((each) => each.getText() === name)
      ? importing(pen, name, [module], holder, true)
      : undefined;
  const last = clause?.types.at(-1);
  const head = holder
    .getSourceFile()
    .text.slice(0, holder.members.pos - 1)
    .trimEnd().length;
  return imports ? [...imports, last ? appendToList(last, name, pen) : insertion(head, ` implements ${name}`)] : [];
}
