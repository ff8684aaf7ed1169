import type * as TS from "typescript";
import { indentationAt } from "../../../edits/layout.ts";
import { type Edit, shifted, startWithComments } from "../../../edits/text.ts";
import { referencesTo, variableOf } from "../../../types/checker/references.ts";
import { mayBeNullish, typeOf } from "../../../types/checker/signatures.ts";
import { ts, tsutils } from "../../../types/compiler.ts";
import { endOfChain, type FunctionWithBody, hasBody, isAsync, isCall, wrapped } from "../../../types/syntax/calls.ts";
import { memberOf, nameOf, someNode, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, contains, namesWithin, writerOf } from "../../../types/syntax/scopes.ts";
import { isThis, thisScopeOf } from "../../../types/syntax/this-scope.ts";
import type { DutyOf } from "../../lifetimes/duties/duty.ts";
import { capturesOf, type Listener, listenerOption, removerOf } from "../../lifetimes/duties/listeners.ts";
import { conditionsOf, placesReadBy } from "../../lifetimes/judge/conditions.ts";
import { frameworkOf } from "../../lifetimes/owners/objects.ts";
import { isTriggeredBy } from "../../lifetimes/owners/triggers.ts";
import { type Holder, holderAt } from "../../lifetimes/values/holders.ts";
import { isFreshFunction } from "../../lifetimes/values/identity.ts";
import { type Place, placeOf } from "../../lifetimes/values/places.ts";
import { marginsAt } from "../paths/try-block.ts";
import type { Ending } from "./ending.ts";
import { type Destination, liftedLocal, statementInReachOf, type Value } from "./holding.ts";
import { typeAt, type Written } from "./imports.ts";
import { isInDirective, memberAround, methodAfter, newField } from "./members.ts";
import { freeMemberName, freeName, handlerNames } from "./names.ts";
import { declaredTypeOf, insertion, isVisibleAt, lineBefore, type Pen, replacement, statementOf } from "./writing.ts";

type Listening = Pick<DutyOf<"listener">, "start" | "listener">;

/** The call that removes a listener. */
export function removalOf(pen: Pen, duty: Listening, to: Destination): Ending | undefined {
  const { context } = pen;
  const { listener } = duty;
  const { target, event, handler, options, entry } = listener;
  const isLasting = (node: TS.Expression): boolean =>
    (ts.isLiteralExpression(node) || !!placeOf(context, node)) && isVisibleAt(pen, node, to.at);
  const captures = entry.hasDomOptions ? capturesOf(context, listener) : false;
  const remover = removerOf(context, listener);
  // The DOM adds one function only once. An emitter adds it again, and removes it once.
  if (
    !handler ||
    !remover ||
    captures === undefined ||
    !takesTheFunction(pen, listener, remover) ||
    (to.isRepeated && !entry.hasDomOptions)
  )
    return undefined;
  if ((event && !isLasting(event)) || (options && !entry.hasDomOptions && !isLasting(options))) return undefined;
  if (listenerOption(context, listener, "signal") instanceof Object) return undefined;

  const source = target && lastingTarget(pen, duty, target, to);
  const named = isFreshFunction(handler)
    ? namedHandler(pen, duty, unwrap(handler), to)
    : isLasting(handler)
      ? { code: handler.getText(), edits: [], mayBeEmpty: false }
      : liftedLocal(pen, handler, to);
  if (!named || (target && !source)) return undefined;
  const last = entry.hasDomOptions ? (captures ? "true" : undefined) : options?.getText();
  const given = [event?.getText(), named.code, last].filter((each) => each !== undefined).join(", ");
  const test = named.mayBeEmpty && (pen.isTypeScript || !entry.hasDomOptions) ? `if (${named.code}) ` : "";
  return {
    code: `${test}${source?.code ?? ""}${remover}(${given})`,
    edits: [...(source?.edits ?? []), ...named.edits],
  };
}

/** Some removers take every listener off, and some take an id. */
function takesTheFunction({ context: { checker } }: Pen, { target }: Listener, remover: string): boolean {
  const method = target && checker.getApparentType(typeOf(checker, target).getNonNullableType()).getProperty(remover);
  const isPlain = (parameter: TS.Symbol): boolean =>
    tsutils
      .unionConstituents(checker.getTypeOfSymbol(parameter).getNonNullableType())
      .every(({ flags }) => flags & (ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.ESSymbolLike));
  const signatures = method ? checker.getTypeOfSymbol(method).getCallSignatures() : [];
  return (
    remover !== "removeAllListeners" &&
    (signatures.length === 0 || signatures.some(({ parameters }) => !parameters.every(isPlain)))
  );
}

/** The statement that holds nothing but the call, or a chain with it. */
function ownStatementOf({ start }: Listening): TS.Statement | undefined {
  const statement = statementOf({ start });
  return endOfChain(start).parent === statement ? statement : undefined;
}

/** The target with its dot. A ref may be empty by the time of the cleanup, so what it holds gets a name. */
function lastingTarget(pen: Pen, duty: Listening, target: TS.Expression, to: Destination): Written | undefined {
  const { context } = pen;
  const isOptional = ts.isOptionalChain(duty.start) || ts.isNonNullExpression(target.parent);
  const place = placeOf(context, target);
  const isFixed = place && !/^(current|value)$/.test(memberOf(target)?.name ?? "");
  if (isFixed && isVisibleAt(pen, target, to.at)) {
    const variable = variableOf(context.checker, target);
    // TypeScript keeps what a test has shown of a constant, and since 5.4 of a parameter that is never assigned.
    const isConstant =
      !!variable &&
      (ts.isParameter(variable.parent)
        ? !referencesTo(context.checker, variable).some(writerOf)
        : variable.parent.parent.flags === ts.NodeFlags.Const);
    const staysNarrowed = isConstant && contains(statementOf(duty)?.parent ?? target, to.at);
    const isTested = conditionsOf(duty.start).some(
      (test) => place.global === undefined && test.getText().includes(target.getText()),
    );
    const mayBeEmpty = isOptional || (!staysNarrowed && (isTested || mayBeNullish(declaredTypeOf(pen, target))));
    const written = wrapped(target);
    return {
      code: (ts.isParenthesizedExpression(written) ? written : target).getText() + (mayBeEmpty ? "?." : "."),
      edits: [],
    };
  }
  const local = ts.isIdentifier(target) ? liftedLocal(pen, target, to) : undefined;
  if (local) return { code: `${local.code}?.`, edits: local.edits };
  const statement = ownStatementOf(duty);
  if (to.holder || !statement || !contains(statement.parent, to.at)) return undefined;
  const name = freeName(pen, ["target"], containerOf(statement));
  const edits = [
    lineBefore(statement, `const ${name} = ${target.getText()}${pen.semicolon}`, pen),
    replacement(target, name),
  ];
  return { code: name + (isOptional ? "?." : "."), edits };
}

type Named = Omit<Value, "type">;

function namedHandler(pen: Pen, duty: Listening, handler: TS.Expression, to: Destination): Named | undefined {
  const statement = ownStatementOf(duty);
  if (!statement) return undefined;
  const names = handlerNames(pen, duty.listener);
  if (to.holder)
    return holderAt(pen.context, statement) === to.holder
      ? asMember(pen, handler, statement, freeMemberName(pen, names, to.holder), to)
      : undefined;
  const outer = statementInReachOf(statement, to);
  const text = outer && canMove(pen, handler, statement, outer) ? movedText(pen, handler, outer) : undefined;
  if (!outer || !text) return undefined;
  const code = freeName(pen, names, outer.parent);
  const start = outer === statement ? statement.getStart() : startWithComments(outer);
  const gap = (outer === statement ? "" : pen.layout.lineEnd) + marginsAt(outer, pen.layout).outer;
  return {
    code,
    mayBeEmpty: false,
    edits: [
      ...text.edits,
      insertion(start, `const ${code} = ${text.code}${pen.semicolon}${gap}`),
      replacement(handler, code),
    ],
  };
}

/** Away from its place, a function has other variables around it, and TypeScript forgets what the tests there have shown. */
function canMove(pen: Pen, handler: TS.Expression, statement: TS.Node, place: TS.Node): boolean {
  if (place === statement) return true;
  const isNarrowed = (place: Place): boolean =>
    !!place.variable && namesWithin(handler, place.variable.text).length > 0;
  const isSameThis =
    !someNode(handler, isThis) ||
    ts.isClassLike(place) ||
    ts.isObjectLiteralExpression(place) ||
    thisScopeOf(place) === thisScopeOf(statement);
  return (
    isSameThis &&
    isVisibleAt(pen, handler, place) &&
    !(pen.isTypeScript && placesReadBy(pen.context, conditionsOf(statement)).some(isNarrowed))
  );
}

function asMember(
  pen: Pen,
  handler: TS.Expression,
  statement: TS.Node,
  name: string,
  { holder, isRepeated }: Destination,
): Named | undefined {
  const member = holder && memberAround(statement, holder);
  if (!holder || !member || isInDirective(pen, statement, holder)) return undefined;
  const code = `this.${name}`;
  const named = (...edits: Edit[]): Named => ({
    code,
    mayBeEmpty: false,
    edits: [...edits, replacement(handler, code)],
  });
  const isFree = canMove(pen, handler, statement, holder);
  // Vue binds a component's methods. In a field of its classes, `this` is a stand-in that never updates.
  const bindsMethods = frameworkOf(pen.context, holder)?.methodGroups?.[0];
  const method = isFree && bindsMethods ? asMethod(pen, handler, holder, member, name, bindsMethods) : undefined;
  if (method) return named(...method);
  const usesFields = pen.isTypeScript || (ts.isClassLike(holder) && holder.members.some(ts.isPropertyDeclaration));
  const text = isFree && usesFields && !bindsMethods && hasBody(handler) ? movedText(pen, handler, member) : undefined;
  const copy =
    isFree && usesFields && !bindsMethods && /^this\.\w+\.bind\(this\)$/.test(handler.getText())
      ? { code: handler.getText(), edits: [] }
      : text;
  const field =
    copy && newField(pen, holder, statement, `${pen.isTypeScript ? "private readonly " : ""}${name} = ${copy.code}`);
  if (copy && field) return named(...copy.edits, field);
  if (pen.isTypeScript || isRepeated) return undefined;
  return {
    ...named(lineBefore(statement, `${code} = ${handler.getText()}${pen.semicolon}`, pen)),
    mayBeEmpty: conditionsOf(statement).length > 0 || !isTriggeredBy(pen.context, statement, "start"),
  };
}

function asMethod(
  pen: Pen,
  handler: TS.Expression,
  holder: Holder,
  member: TS.Node,
  name: string,
  group: string,
): Edit[] | undefined {
  if (!ts.isArrowFunction(handler)) return undefined;
  const property = ts.isObjectLiteralExpression(holder)
    ? holder.properties.find((each) => nameOf(each.name) === group)
    : undefined;
  const methods =
    property && ts.isPropertyAssignment(property) && ts.isObjectLiteralExpression(property.initializer)
      ? property.initializer
      : undefined;
  const neighbour = ts.isClassLike(holder) ? member : methods?.properties.at(-1);
  const parameters = parametersOf(pen, handler);
  if (!parameters || (property && !neighbour)) return undefined;
  const margins = marginsAt(neighbour ?? member, pen.layout);
  const outer = neighbour ? margins.outer : margins.inner;
  const moved = (to: string): string => reindented(handler.body, handler, to.replace(/^\s*\n/, ""));
  const inner = outer + pen.layout.indent;
  const body = ts.isBlock(handler.body) ? moved(outer) : `{${inner}${moved(inner)}${pen.semicolon}${outer}}`;
  const code = `${ts.isClassLike(holder) && pen.isTypeScript ? "private " : ""}${isAsync(handler) ? "async " : ""}${name}(${parameters.code}) ${body}`;
  return [
    ...parameters.edits,
    neighbour
      ? methodAfter(pen, neighbour, code)
      : methodAfter(pen, member, `${group}: {${outer}${code}${margins.outer}}`),
  ];
}

/** Away from its call, a listener's parameters need their types written out. */
function parametersOf(pen: Pen, { parameters }: FunctionWithBody): Written | undefined {
  const parts = parameters.map((parameter): Written | undefined => {
    if (!pen.isTypeScript || parameter.type) return { code: parameter.getText(), edits: [] };
    const type = parameter.initializer
      ? undefined
      : typeAt(pen, pen.context.checker.getTypeAtLocation(parameter), parameter.parent);
    return type && { ...type, code: `${parameter.getText()}: ${type.code}` };
  });
  if (
    !parts.every((each) => each !== undefined) ||
    /\/[/*]/.test(parameters[0]?.getSourceFile().text.slice(parameters.pos, parameters.end) ?? "")
  )
    return undefined;
  const edits = new Map(parts.flatMap((each) => each.edits).map((edit) => [edit.text, edit]));
  return { code: parts.map(({ code }) => code).join(", "), edits: [...edits.values()] };
}

function reindented(node: TS.Node, from: TS.Node, margin: string, edits: readonly Edit[] = []): string {
  const old = indentationAt(node.getSourceFile().text, from.getStart());
  return shifted(node, [node.getStart(), node.end], (each) => margin + each.slice(old.length), edits);
}

/** A listener's text for a line beside `neighbour`. */
function movedText(pen: Pen, handler: TS.Expression, neighbour: TS.Node): Written | undefined {
  const { text } = pen.context.file;
  const margin = indentationAt(text, neighbour.getStart());
  // The callback inside a `debounce(…)` would lose its types too.
  const hasUntyped = (node: TS.Node): boolean => hasBody(node) && node.parameters.some(({ type }) => !type);
  if (!pen.isTypeScript || !hasBody(handler))
    return pen.isTypeScript && isCall(handler) && handler.arguments?.some(hasUntyped)
      ? undefined
      : { code: reindented(handler, handler, margin), edits: [] };
  if (ts.isFunctionExpression(handler) && someNode(handler.body, isThis)) return undefined;
  const parameters = parametersOf(pen, handler);
  const [first] = handler.parameters;
  if (!parameters || !first || !hasUntyped(handler))
    return parameters && { code: reindented(handler, handler, margin), edits: [] };
  const isBare =
    ts.isArrowFunction(handler) && !text.slice(first.end, handler.equalsGreaterThanToken.getStart()).includes(")");
  const typed: Edit = {
    range: [first.getStart(), handler.parameters.end],
    text: isBare ? `(${parameters.code})` : parameters.code,
  };
  return { code: reindented(handler, handler, margin, [typed]), edits: parameters.edits };
}
