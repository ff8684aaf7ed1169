import type * as TS from "typescript";
import { indentationAt } from "../../../edits/layout.ts";
import { type Edit, shifted, startWithComments } from "../../../edits/text.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { hasBody, receiverOf, statementsOf, wrapped } from "../../../types/syntax/calls.ts";
import { memberOf, someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains } from "../../../types/syntax/scopes.ts";
import { isThis } from "../../../types/syntax/this-scope.ts";
import { closeCall } from "../paths/close-statement.ts";
import { marginsAt } from "../paths/try-block.ts";
import type { Duty, DutyOf } from "../../lifetimes/duties/duty.ts";
import { capturesOf, optionOf, removerOf } from "../../lifetimes/duties/listeners.ts";
import type { Holder } from "../../lifetimes/values/holders.ts";
import { isFreshFunction, stringOf } from "../../lifetimes/values/identity.ts";
import { placeOf } from "../../lifetimes/values/places.ts";
import { freeName, insertion, isVisibleAt, lineBefore, type Pen, replacement } from "./writing.ts";

/** The code that ends a duty, and the edits that give it the names that it needs. */
export interface Ending {
  readonly code: string;
  readonly isAsync?: boolean;
  readonly edits: readonly Edit[];
}

/** Where the ending will stand. With a `holder` it is in another method, so new names must be fields. */
export interface Destination {
  readonly at: TS.Node;
  readonly holder?: Holder | undefined;
}

/** The statement that starts a duty, if lines can be put beside it and it runs once. */
export function statementOf({ start }: Duty): TS.Statement | undefined {
  const container = containerOf(start);
  const statement = ts.findAncestor(start, (node) => (node === container ? "quit" : ts.isStatement(node)));
  const isInLoop = ts.findAncestor(start, (node) =>
    node === container ? "quit" : ts.isIterationStatement(node, false),
  );
  return statement && ts.isStatement(statement) && statementsOf(statement.parent) && !isInLoop ? statement : undefined;
}

export function endingOf(pen: Pen, duty: Duty, to: Destination): Ending | undefined {
  if (duty.family === "listener") return removalOf(pen, duty, to);
  if (duty.family === "element")
    return isVisibleAt(pen, duty.element, to.at) && ts.isIdentifier(duty.element)
      ? { code: `${duty.element.text}.remove()`, edits: [] }
      : undefined;
  const value = keptValue(pen, duty, to) ?? namedValue(pen, duty, to);
  if (!value) return undefined;
  const { code: name, edits, mayBeEmpty, type } = value;
  if (duty.family === "subscription") {
    const optional = mayBeEmpty ? "?." : "";
    return { code: duty.ender ? `${name}${optional || "."}${duty.ender}()` : `${name}${optional}()`, edits };
  }
  if (duty.family === "handle") {
    const call = closeCall(pen.context.project, duty.resource, name, type, mayBeEmpty);
    return call && { code: call.text, isAsync: call.isAsync, edits: [...edits, ...call.edits] };
  }
  const canceller = cancellerOf(pen, duty, to.at);
  if (!canceller) return undefined;
  const cancel = `${canceller}(${name})`;
  const takesIt = duty.timer.hasDelay && !(type && hasFlag(type, ts.TypeFlags.Null));
  return { code: mayBeEmpty && pen.isTypeScript && !takesIt ? `if (${name}) ${cancel}` : cancel, edits };
}

interface Value extends Ending {
  readonly mayBeEmpty: boolean;
  readonly type: TS.Type | undefined;
}

function hasFlag(type: TS.Type, flag: TS.TypeFlags): boolean {
  return tsutils.unionConstituents(type).some(({ flags }) => flags & flag);
}

/** The type as it is declared, since a cleanup runs where no test has narrowed it. */
function declaredTypeOf({ context: { checker } }: Pen, node: TS.Node): TS.Type | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && checker.getTypeOfSymbolAtLocation(symbol, symbol.valueDeclaration ?? node);
}

function keptValue(pen: Pen, { fate, ...duty }: Duty, to: Destination): Value | undefined {
  if (duty.family === "handle" && duty.resource.path.length > 0) return undefined;
  for (const { node, inBag } of fate.kept) {
    const isField = ts.isPropertyDeclaration(node.parent);
    if (inBag || node.getSourceFile() !== pen.context.file || (!isField && !isVisibleAt(pen, node, to.at))) continue;
    const type = declaredTypeOf(pen, node);
    if (type?.getProperty("then")) return undefined;
    const isDeclaredHere = isField || ts.isVariableDeclaration(node.parent);
    const isOpen =
      !type || hasFlag(type, ts.TypeFlags.Any) || !pen.isTypeScript
        ? !isDeclaredHere
        : hasFlag(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined);
    return { code: isField ? `this.${node.getText()}` : node.getText(), edits: [], mayBeEmpty: isOpen, type };
  }
  return undefined;
}

/** Gives a name to a result that was dropped. */
function namedValue(pen: Pen, duty: Duty, to: Destination): Value | undefined {
  const statement = statementOf(duty);
  if (
    !statement ||
    wrapped(duty.start).parent !== statement ||
    (duty.family !== "timer" && duty.family !== "subscription")
  )
    return undefined;
  const type = pen.context.checker.getTypeAtLocation(duty.start);
  if (type.getProperty("then")) return undefined;
  const isTimer = duty.family === "timer";
  const wanted = isTimer ? duty.timer.variable : duty.ender ? "subscription" : "unsubscribe";
  const name = freeName(pen, wanted, to.holder ?? containerOf(statement));
  if (!to.holder) {
    const edits = [insertion(statement.getStart(), `const ${name} = `)];
    const mayBeEmpty = hasFlag(type, ts.TypeFlags.Undefined) || ts.isOptionalChain(duty.start);
    return contains(statement.parent, to.at) ? { code: name, edits, mayBeEmpty, type } : undefined;
  }
  const written = isTimer ? tokenTypeOf(duty) : duty.ender ? `{ ${duty.ender}(): void }` : "() => void";
  const field = pen.isTypeScript ? fieldBeside(pen, statement, to.holder, `private ${name}?: ${written}`) : [];
  return (
    field && {
      code: `this.${name}`,
      edits: [...field, insertion(statement.getStart(), `this.${name} = `)],
      mayBeEmpty: true,
      type,
    }
  );
}

/** The function that cancels a timer, reached in the way that the one which started it is. */
export function cancellerOf(pen: Pen, { start, timer }: DutyOf<"timer">, at: TS.Node): string | undefined {
  const [name = ""] = timer.endedBy;
  const receiver = receiverOf(start);
  if (!receiver) return name;
  const type = pen.context.checker.getTypeAtLocation(receiver);
  const hasIt = hasFlag(type, ts.TypeFlags.Any) || type.getProperty(name) !== undefined;
  return hasIt && isVisibleAt(pen, receiver, at) ? `${receiver.getText()}.${name}` : undefined;
}

export function tokenTypeOf({ start, timer }: DutyOf<"timer">): string {
  return receiverOf(start) || !timer.hasDelay ? "number" : `ReturnType<typeof ${timer.startedBy}>`;
}

function memberAround(node: TS.Node, holder: Holder): TS.Node | undefined {
  return ts.findAncestor(node, ({ parent }) => parent === holder);
}

function fieldBeside(pen: Pen, statement: TS.Node, holder: Holder, code: string): Edit[] | undefined {
  const member = ts.isClassLike(holder) ? memberAround(statement, holder) : undefined;
  const gap = member && pen.layout.lineEnd + marginsAt(member, pen.layout).outer;
  return member && gap ? [insertion(startWithComments(member), code + pen.semicolon + gap)] : undefined;
}

function removalOf(pen: Pen, duty: DutyOf<"listener">, to: Destination): Ending | undefined {
  const { context } = pen;
  const { listener } = duty;
  const { target, event, handler, options, entry } = listener;
  const isLasting = (node: TS.Expression): boolean =>
    (ts.isLiteralExpression(node) || !!placeOf(context, node)) && isVisibleAt(pen, node, to.at);
  if (!handler || (event && !isLasting(event)) || (options && !entry.hasDomOptions && !isLasting(options)))
    return undefined;
  const source = target && lastingTarget(pen, duty, target, to);
  const named = isFreshFunction(handler)
    ? namedHandler(pen, duty, unwrap(handler), to)
    : isLasting(handler)
      ? { code: handler.getText(), edits: [] }
      : undefined;
  const captures = entry.hasDomOptions ? capturesOf(context, listener) : false;
  if (
    !named ||
    (target && !source) ||
    captures === undefined ||
    optionOf(context, listener, "signal") instanceof Object
  )
    return undefined;
  const last = entry.hasDomOptions ? (captures ? "true" : undefined) : options?.getText();
  const given = [event?.getText(), named.code, last].filter((each) => each !== undefined).join(", ");
  return {
    code: `${source?.code ?? ""}${removerOf(context, listener) ?? ""}(${given})`,
    edits: [...(source?.edits ?? []), ...named.edits],
  };
}

/** The target with its dot. A ref may be empty by the time of the cleanup, so what it holds gets a name. */
function lastingTarget(pen: Pen, duty: Duty, target: TS.Expression, to: Destination): Ending | undefined {
  const isOptional = ts.isOptionalChain(duty.start) || ts.isNonNullExpression(target.parent);
  const isFixed = placeOf(pen.context, target) && !/^(current|value)$/.test(memberOf(target)?.name ?? "");
  if (isFixed && isVisibleAt(pen, target, to.at)) {
    const type = declaredTypeOf(pen, target);
    const isConstant =
      pen.context.checker.getSymbolAtLocation(target)?.valueDeclaration?.parent.flags === ts.NodeFlags.Const;
    const staysNarrowed = isConstant && contains(statementOf(duty)?.parent ?? target, to.at);
    const mayBeEmpty =
      isOptional || (!staysNarrowed && !!type && hasFlag(type, ts.TypeFlags.Null | ts.TypeFlags.Undefined));
    return { code: target.getText() + (mayBeEmpty ? "?." : "."), edits: [] };
  }
  const statement = statementOf(duty);
  if (to.holder || !statement || duty.start.parent !== statement || !contains(statement.parent, to.at))
    return undefined;
  const name = freeName(pen, "target", containerOf(statement));
  const edits = [
    lineBefore(statement, `const ${name} = ${target.getText()}${pen.semicolon}`, pen),
    replacement(target, name),
  ];
  return { code: name + (isOptional ? "?." : "."), edits };
}

function namedHandler(pen: Pen, duty: DutyOf<"listener">, handler: TS.Expression, to: Destination): Ending | undefined {
  const statement = statementOf(duty);
  if (!statement || duty.start.parent !== statement) return undefined;
  const event = (duty.listener.event && stringOf(pen.context, duty.listener.event)) ?? "event";
  const words = (event.match(/[A-Za-z\d]+/g) ?? ["event"]).map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const name = freeName(pen, `on${words.join("")}`, to.holder ?? containerOf(statement));
  const { holder } = to;
  const member = holder && pen.isTypeScript ? memberAround(statement, holder) : undefined;
  const text = movedText(pen, handler, member ?? statement);
  if (text === undefined) return undefined;
  const code = holder ? `this.${name}` : name;
  if (!member) {
    const declaration = lineBefore(statement, `${holder ? "" : "const "}${code} = ${text}${pen.semicolon}`, pen);
    return holder || contains(statement.parent, to.at)
      ? { code, edits: [declaration, replacement(handler, code)] }
      : undefined;
  }
  const field =
    holder && isVisibleAt(pen, handler, holder)
      ? fieldBeside(pen, statement, holder, `private readonly ${name} = ${text}`)
      : undefined;
  return field && { code, edits: [...field, replacement(handler, code)] };
}

/** A listener's text for a line beside `neighbour`. Away from its call, its parameters need their types written out. */
function movedText(pen: Pen, handler: TS.Expression, neighbour: TS.Node): string | undefined {
  const { checker, file } = pen.context;
  const annotations: Edit[] = [];
  if (pen.isTypeScript && hasBody(handler)) {
    if (ts.isFunctionExpression(handler) && someNode(handler.body, isThis)) return undefined;
    for (const parameter of handler.parameters.filter(({ type }) => !type)) {
      const type = checker.typeToString(checker.getTypeAtLocation(parameter));
      const isNameable =
        /^(string|number|boolean|unknown)$/.test(type) ||
        checker.resolveName(type, handler, ts.SymbolFlags.Type, false);
      if (!isNameable || parameter.initializer) return undefined;
      const isBare =
        handler.parameters.length === 1 &&
        ts.isArrowFunction(handler) &&
        !file.text.slice(parameter.end, handler.equalsGreaterThanToken.pos + 1).includes(")");
      const typed = `${parameter.getText()}: ${type}`;
      annotations.push(replacement(parameter, isBare ? `(${typed})` : typed));
    }
  }
  const [from, to] = [handler, neighbour].map((node) => indentationAt(file.text, node.getStart()));
  return shifted(
    handler,
    [handler.getStart(), handler.end],
    (margin) => (to ?? "") + margin.slice(from?.length),
    annotations,
  );
}
