// How a value that a cleanup needs gets a name that the cleanup can see.
import type * as TS from "typescript";
import type { Edit } from "../../../edits/text.ts";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { mayBeNullish, returnsPromise } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { awaitOf, type Call, statementsOf, wrapped } from "../../../types/syntax/calls.ts";
import { containerOf, contains, namesWithin, writerOf } from "../../../types/syntax/scopes.ts";
import type { Duty } from "../../lifetimes/duties/duty.ts";
import { conditionsOf } from "../../lifetimes/judge/conditions.ts";
import { type Holder, holderAt } from "../../lifetimes/values/holders.ts";
import { loopAround } from "../../paths/judge/process.ts";
import { appendAfter } from "../paths/try-block.ts";
import { typeAt, type Written } from "./imports.ts";
import { isInDirective, newField } from "./members.ts";
import { freeMemberName, freeName } from "./names.ts";
import { declaredTypeOf, hasFlag, insertion, isVisibleAt, lineBefore, type Pen, statementOf } from "./writing.ts";

/** Where an ending will stand. With a `holder` it is in another method, so new names must be fields. */
export interface Destination {
  readonly at: TS.Node;
  readonly holder?: Holder | undefined;
  /** The start may run several times before the ending, so that one new name would keep only the last. */
  readonly isRepeated?: boolean;
}

export interface Value extends Written {
  readonly mayBeEmpty: boolean;
  readonly type: TS.Type | undefined;
}

/** The statement around `node` in the innermost block that holds the destination too. */
export function statementInReachOf(node: TS.Node, { at }: Destination): TS.Statement | undefined {
  const found = ts.findAncestor(node, ({ parent }) => !!statementsOf(parent) && contains(parent, at));
  return found && ts.isStatement(found) ? found : undefined;
}

/** The variable or field in which the code keeps it already. */
export function keptValue(pen: Pen, { fate, ...duty }: Duty, to: Destination): Value | undefined {
  if (duty.family === "handle" && duty.resource.path.length > 0) return undefined;
  for (const { node, inBag, place } of fate.kept) {
    const isField = ts.isPropertyDeclaration(node.parent);
    if (inBag || node.getSourceFile() !== pen.context.file || (!isField && !isVisibleAt(pen, node, to.at))) continue;
    const type = declaredTypeOf(pen, node);
    if (type?.getProperty("then") || (!type && !awaitOf(duty.start) && returnsPromise(pen.context.checker, duty.start)))
      return undefined;
    const home = containerOf(node);
    const isSetAtOnce =
      isField ||
      ts.isVariableDeclaration(node.parent) ||
      (!!place.holder && ts.isConstructorDeclaration(home) && conditionsOf(node).length === 0);
    const mayBeEmpty = !isSetAtOnce || mayBeNullish(type);
    return { code: isField ? `this.${node.getText()}` : node.getText(), edits: [], mayBeEmpty, type };
  }
  return undefined;
}

/** Gives a name to the result of a statement's call. `typed` is its type, where that is not the checker's. */
export function namedResult(
  pen: Pen,
  start: Call,
  names: readonly string[],
  to: Destination,
  typed?: string,
): Value | undefined {
  const statement = statementOf({ start });
  const type = pen.context.checker.getTypeAtLocation(start);
  if (!statement || wrapped(start).parent !== statement || to.isRepeated || type.getProperty("then")) return undefined;
  const outer = to.holder ? undefined : statementInReachOf(statement, to);
  if (outer === statement) {
    const code = freeName(pen, names, containerOf(statement));
    const mayBeEmpty = hasFlag(type, ts.TypeFlags.Undefined) || ts.isOptionalChain(start);
    return { code, edits: [insertion(statement.getStart(), `const ${code} = `)], mayBeEmpty, type };
  }
  const slot = newSlot(pen, names, statement, to, () =>
    typed ? { code: typed, edits: [] } : typeAt(pen, type.getNonNullableType(), statement),
  );
  return (
    slot && {
      code: slot.code,
      edits: [...slot.edits, insertion(statement.getStart(), `${slot.code} = `)],
      mayBeEmpty: true,
      type,
    }
  );
}

/** A field, or a variable in reach of the destination, that starts empty. */
function newSlot(
  pen: Pen,
  names: readonly string[],
  user: TS.Node,
  to: Destination,
  typeOfIt: () => Written | undefined,
): Written | undefined {
  const type = pen.isTypeScript ? typeOfIt() : { code: "", edits: [] };
  if (!type || type.code === "any") return undefined;
  if (to.holder) {
    const name = freeMemberName(pen, names, to.holder);
    const field = pen.isTypeScript ? newField(pen, to.holder, user, `private ${name}?: ${type.code}`) : undefined;
    const isReachable = holderAt(pen.context, user) === to.holder && !isInDirective(pen, user, to.holder);
    return isReachable && (field ?? !pen.isTypeScript)
      ? { code: `this.${name}`, edits: [...type.edits, ...(field ? [field] : [])] }
      : undefined;
  }
  const outer = statementInReachOf(user, to);
  const code = outer && freeName(pen, names, outer.parent);
  const annotation = type.code && `: ${type.code.includes("=>") ? `(${type.code})` : type.code} | undefined`;
  return outer && code
    ? { code, edits: [...type.edits, lineBefore(outer, `let ${code}${annotation}${pen.semicolon}`, pen)] }
    : undefined;
}

/** Brings a local constant within reach: it moves up as a variable, or a field gets it too. */
export function liftedLocal(pen: Pen, local: TS.Node, to: Destination, typed?: string): Value | undefined {
  const { checker } = pen.context;
  const name = variableOf(checker, local);
  const declaration = name?.parent;
  if (!name || !declaration || !ts.isVariableDeclaration(declaration) || !declaration.initializer || to.isRepeated)
    return undefined;
  const statement = declaration.parent.parent;
  const isAlone = ts.isVariableStatement(statement) && statement.declarationList.declarations.length === 1;
  const type = checker.getTypeAtLocation(name);
  if (
    !isAlone ||
    !statementsOf(statement.parent) ||
    loopAround(statement) ||
    type.getProperty("then") ||
    referencesTo(checker, name).some(writerOf)
  )
    return undefined;
  const typeOfIt = (): Written | undefined => {
    const code = declaration.type?.getText() ?? typed;
    return code === undefined ? typeAt(pen, type, statement) : { code, edits: [] };
  };
  if (to.holder) {
    const slot = newSlot(pen, [name.text], statement, to, typeOfIt);
    if (!slot) return undefined;
    const isRead = referencesTo(checker, name).length > 0;
    const storing = isRead
      ? appendAfter(statement, `${slot.code} = ${name.text}${pen.semicolon}`, pen.layout)
      : { range: [statement.getStart(), declaration.initializer.getStart()] as const, text: `${slot.code} = ` };
    return { code: slot.code, edits: [...slot.edits, storing], mayBeEmpty: true, type };
  }
  const outer = statementInReachOf(statement, to);
  const written = pen.isTypeScript ? typeOfIt() : { code: "", edits: [] };
  const isOnlyOne =
    !!outer &&
    namesWithin(outer.parent, name.text).every((each) => contains(statement.parent, each)) &&
    !checker.resolveName(name.text, outer, ts.SymbolFlags.Value, true);
  if (!outer || !written || !isOnlyOne) return undefined;
  const edits: Edit[] = [
    ...written.edits,
    lineBefore(outer, `let ${name.text}${written.code && `: ${written.code}`}${pen.semicolon}`, pen),
    { range: [statement.getStart(), declaration.initializer.getStart()], text: `${name.text} = ` },
  ];
  return { code: name.text, edits, mayBeEmpty: true, type };
}
