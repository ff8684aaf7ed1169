import type * as TS from "typescript";
import type { Layout } from "../../edits/layout.ts";
import type { Edit } from "../../edits/text.ts";
import { isAsync, isPromiseType } from "../../types/calls.ts";
import { isStatic } from "../../types/class-syntax.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { nameOf } from "../../types/syntax.ts";
import type { UnclosedField } from "../judge/fields.ts";
import { accessText, disposerOf } from "../model/closers.ts";
import { closeCall } from "./close-statement.ts";
import { marginsAt } from "./try-block.ts";

const CLOSER_NAMES = [
  "close",
  "dispose",
  "destroy",
  "stop",
  "end",
  "shutdown",
  "disconnect",
  "componentWillUnmount",
  "disconnectedCallback",
  "ngOnDestroy",
];

type Method = TS.MethodDeclaration & { body: TS.Block };

/** The method with which the class's own users close it. */
function closerOf({ members }: TS.ClassLikeDeclaration): Method | undefined {
  const methods = members.filter(
    (member): member is Method => ts.isMethodDeclaration(member) && member.body !== undefined && !isStatic(member),
  );
  const named = CLOSER_NAMES.flatMap((wanted) => methods.find(({ name }) => nameOf(name) === wanted) ?? []);
  return named[0] ?? methods.find(({ name }) => disposerOf(name));
}

/** Closes the field first thing in the class's closer, before that may clear it. */
export function repairField(
  { project, resource, owner, name, path }: UnclosedField,
  layout: Layout,
): { method: string; edits: Edit[] } | undefined {
  const { checker } = project;
  const method = closerOf(owner);
  const declaration = owner.members.find((member) => ts.isPropertyDeclaration(member) && nameOf(member.name) === name);
  const type = declaration && checker.getTypeAtLocation(declaration);
  if (!method || path.length > 0 || (type && isPromiseType(type))) return undefined;
  const isNullable =
    !type || tsutils.unionConstituents(type).some(({ flags }) => flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
  const call = closeCall(
    project,
    resource,
    name.startsWith("#") ? `this.${name}` : accessText("this", [name]),
    type,
    isNullable,
  );
  if (!call) return undefined;

  const { text } = owner.getSourceFile();
  const { outer, inner } = marginsAt(method, layout);
  const semicolon = /;\s*$/m.test(owner.getText()) ? ";" : "";
  const line = `${call.isAsync ? (isAsync(method) ? "await " : "void ") : ""}${call.text}${semicolon}`;
  const at = method.body.getStart() + 1;
  const isOnOneLine = !/^[ \t]*\r?\n/.test(text.slice(at, at + 200));
  const after = isOnOneLine ? (method.body.statements.length > 0 ? inner.slice(0, -1) : outer) : "";
  return { method: method.name.getText(), edits: [...call.edits, { range: [at, at], text: inner + line + after }] };
}
