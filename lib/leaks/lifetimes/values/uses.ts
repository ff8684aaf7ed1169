import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { isNamedInMarkup } from "../../../types/components/markup.ts";
import {
  type Call,
  calleeName,
  callOf,
  type FunctionWithBody,
  hasBody,
  isCall,
  receiverOf,
  wrapped,
} from "../../../types/syntax/calls.ts";
import { isLogical } from "../../../types/syntax/expressions.ts";
import { elementsOf, nameOf, unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, isAssignment, namesWithin } from "../../../types/syntax/scopes.ts";
import { memberName } from "../../model/closers.ts";
import { type Context, memoized } from "../../model/context.ts";
import { COLLECTING, HOOK } from "../../model/vocabulary.ts";
import {
  ASKS,
  BOXES,
  COLLECTS,
  FORWARDS,
  isOwnCollection,
  isOwnPlace,
  isPlainCollection,
  READS,
  RUNS,
  VISITS,
} from "./carriers.ts";
import { holderAt, type Method, methodAt } from "./holders.ts";
import {
  mentionsOf,
  type Place,
  placeOf,
  placeOfMember,
  placeOfThis,
  placeOfVariable,
  rootOf,
  stepOf,
} from "./places.ts";

/** Something that happens to a value, at any time and on any path. */
export type Use = { readonly node: TS.Node; readonly inBag: boolean } & (
  | { readonly type: "called" | "dropped" }
  | { readonly type: "member"; readonly name: string | undefined }
  | { readonly type: "passed"; readonly call: Call }
  | { readonly type: "kept"; readonly place: Place }
  /** To a caller that we cannot follow. */
  | { readonly type: "returned"; readonly from: FunctionWithBody }
  /** In a JSX attribute. */
  | { readonly type: "attribute"; readonly name: string }
  /** As a method, which code elsewhere may call. */
  | { readonly type: "method"; readonly method: Method }
  /** Exported, named in a component's markup, or put in an object that is somebody else's. */
  | { readonly type: "exposed"; readonly isInMarkup?: boolean; readonly place?: Place | undefined }
);

/** Follows one value through variables, fields and collections. A collection is a bag: any part may be the value. */
class Follower {
  readonly uses: Use[] = [];
  readonly #context: Context;
  readonly #pending: [TS.Node, boolean][] = [];
  readonly #seen = new Set<TS.Node | string>();

  constructor(context: Context) {
    this.#context = context;
  }

  follow(node: TS.Node, inBag: boolean): void {
    if (this.#isNew(node)) this.#pending.push([node, inBag]);
  }

  finish(): Use[] {
    for (const [node, inBag] of this.#pending) {
      if (ts.isBindingElement(node) || ts.isParameter(node)) this.bind(node.name, inBag);
      else this.#step(wrapped(node), inBag);
    }
    return this.uses;
  }

  #isNew(key: TS.Node | string): boolean {
    return !this.#seen.has(key) && !!this.#seen.add(key);
  }

  #step(node: TS.Node, inBag: boolean): void {
    const { parent } = node;
    if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent))
      this.uses.push({ type: "dropped", node, inBag });
    else if (ts.isVariableDeclaration(parent)) this.#declare(parent, inBag);
    else if (ts.isPropertyDeclaration(parent)) this.#initialise(parent, inBag);
    else if (isAssignment(parent)) this.#assign(parent, node, inBag);
    else if (ts.isPropertyAccessExpression(parent) || ts.isElementAccessExpression(parent)) {
      if (parent.expression === node) this.#access(parent, inBag);
    } else if (isCall(parent)) {
      if (parent.expression === node) this.uses.push({ type: "called", node: parent, inBag });
      else this.#pass(parent, node, inBag);
    } else if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent)) this.#return(node, inBag);
    else if (ts.isAwaitExpression(parent) || isLogical(parent) || ts.isSpreadElement(parent))
      this.follow(parent, inBag);
    else if (ts.isConditionalExpression(parent)) {
      if (parent.condition !== node) this.follow(parent, inBag);
    } else if (ts.isArrayLiteralExpression(parent)) {
      if (!isDependencyList(parent)) this.follow(parent, true);
    } else if (ts.isObjectLiteralElement(parent)) this.follow(parent.parent, true);
    else if (ts.isForOfStatement(parent) && ts.isVariableDeclarationList(parent.initializer)) {
      // Reading an async iterator to its end, or leaving the loop, closes it.
      if (parent.awaitModifier) this.uses.push({ type: "exposed", node, inBag });
      else if (inBag) for (const { name } of parent.initializer.declarations) this.bind(name, true);
    } else if (ts.isJsxExpression(parent) && ts.isJsxAttribute(parent.parent)) {
      this.uses.push({ type: "attribute", name: parent.parent.name.getText(), node, inBag });
    } else if (ts.isTemplateSpan(parent) && isHandlerInTemplate(parent)) {
      this.uses.push({ type: "attribute", name: "onEvent", node, inBag });
    } else if (!isOnlyTested(parent)) this.uses.push({ type: "exposed", node, inBag });
  }

  #declare(declaration: TS.VariableDeclaration, inBag: boolean): void {
    if (declaration.parent.flags & ts.NodeFlags.Using) this.uses.push({ type: "exposed", node: declaration, inBag });
    else this.bind(declaration.name, inBag);
  }

  bind(name: TS.BindingName, inBag: boolean): void {
    if (ts.isIdentifier(name)) return this.keep(placeOfVariable(name), name, inBag);
    for (const element of elementsOf(name)) {
      const member = nameOf(element.propertyName ?? element.name);
      this.uses.push({ type: "member", name: member, node: element, inBag });
      if (inBag) this.bind(element.name, true);
    }
  }

  #initialise(field: TS.PropertyDeclaration, inBag: boolean): void {
    const holder = field.initializer && holderAt(this.#context, field.initializer);
    const name = nameOf(field.name);
    if (holder && name) this.keep(placeOfMember(this.#context, placeOfThis(holder), name), field.name, inBag);
    else this.uses.push({ type: "exposed", node: field, inBag });
  }

  #assign(assignment: TS.BinaryExpression, node: TS.Node, inBag: boolean): void {
    if (assignment.right !== node) return;
    this.#keepIn(assignment.left, inBag);
    if (!ts.isExpressionStatement(assignment.parent)) this.follow(assignment, inBag);
  }

  #keepIn(target: TS.Expression, inBag: boolean): void {
    const written = unwrap(target);
    if (ts.isElementAccessExpression(written) && stepOf(written) === undefined)
      return this.#keepIn(written.expression, true);
    const place = placeOf(this.#context, written);
    if (place && isOwnPlace(this.#context, place)) this.keep(place, written, inBag);
    else this.uses.push({ type: "exposed", node: written, inBag, place });
  }

  keep(place: Place, node: TS.Node, inBag: boolean): void {
    this.uses.push({ type: "kept", place, node, inBag });
    if (!this.#isNew(place.key)) return;
    const context = this.#context;
    const reader = place.variable && outsideReaderOf(place.variable);
    if (reader) this.uses.push({ type: "exposed", node, inBag, isInMarkup: reader === "markup" });
    for (const mention of mentionsOf(context, place)) this.follow(mention, inBag);
    // Whoever gets the object around the place gets the value too.
    const root = rootOf(context, place);
    if (root.key === place.key) return;
    for (const mention of mentionsOf(context, root)) {
      const { parent } = wrapped(mention);
      const isStep = ts.isPropertyAccessExpression(parent) || ts.isVariableDeclaration(parent);
      if (!isStep) this.follow(mention, true);
    }
  }

  #access(access: TS.PropertyAccessExpression | TS.ElementAccessExpression, inBag: boolean): void {
    const name = memberName(access);
    const call = callOf(access);
    if (call && name === "bind") return this.follow(call, inBag);
    if (call && (name === "call" || name === "apply"))
      return void this.uses.push({ type: "called", node: call, inBag });
    // A bag of disposables ends them when it is cleared. A plain collection only forgets them.
    if (name === "clear" && isPlainCollection(this.#context, access.expression)) return;
    this.uses.push({ type: "member", name, node: access, inBag });
    if (call && (name === "then" || (inBag && VISITS.test(name ?? "")))) this.#visit(call, inBag);
    if (call && (name === "catch" || name === "finally")) this.follow(call, inBag);
    if (!inBag || ASKS.test(name ?? "")) return;
    if (call && READS.test(name ?? "")) this.follow(call, true);
    else if (!VISITS.test(name ?? "") && !COLLECTING.test(name ?? "")) this.follow(access, true);
  }

  #visit(call: TS.CallExpression, inBag: boolean): void {
    const [callback] = call.arguments;
    if (!callback) return;
    const visitor = unwrap(callback);
    if (!hasBody(visitor)) this.uses.push({ type: "exposed", node: callback, inBag });
    else if (visitor.parameters[0]) this.follow(visitor.parameters[0], inBag);
  }

  #pass(call: Call, node: TS.Node, inBag: boolean): void {
    const name = calleeName(call) ?? "";
    const receiver = receiverOf(call);
    const isFirst = call.arguments?.[0] === node;
    const bag = receiver && COLLECTING.test(name) ? placeOf(this.#context, receiver) : undefined;
    if (isFirst && FORWARDS.test(name)) this.follow(call, inBag);
    else if (isFirst && BOXES.test(name)) this.follow(call, true);
    else if (receiver && bag && isOwnCollection(this.#context, bag)) this.#keepIn(receiver, true);
    else this.uses.push({ type: "passed", call, node, inBag });
  }

  #return(node: TS.Node, inBag: boolean): void {
    const from = containerOf(node);
    if (!hasBody(from)) return;
    const getter = ts.isGetAccessor(from) ? methodAt(this.#context, from) : undefined;
    if (getter?.name) {
      const place = placeOfMember(this.#context, placeOfThis(getter.holder), getter.name);
      for (const mention of mentionsOf(this.#context, place)) this.follow(mention, inBag);
    }
    const callers = usesOfFunction(this.#context, from);
    if (callers.length === 0) this.uses.push({ type: "returned", from, node, inBag });
    for (const use of callers) {
      const name = use.type === "passed" ? (calleeName(use.call) ?? "") : "";
      if (use.type === "called" && !use.inBag) this.follow(use.node, inBag);
      else if (use.type === "passed" && RUNS.test(name)) this.follow(use.call, inBag);
      else if (use.type === "passed" && COLLECTS.test(name)) this.follow(use.call, true);
      else if (use.type !== "kept") this.uses.push({ type: "returned", from, node, inBag });
    }
  }
}

/** What becomes of the value of an expression or a parameter. */
export const usesOf = memoized<TS.Node, readonly Use[]>((context, node) => {
  const follower = new Follower(context);
  follower.follow(node, false);
  return follower.finish();
}, []);

/** What becomes of a value that lies somewhere inside that of an expression. */
export function usesOfPart(context: Context, node: TS.Node): readonly Use[] {
  const follower = new Follower(context);
  follower.follow(node, true);
  return follower.finish();
}

/** What becomes of whatever a place holds. */
export function usesOfPlace(context: Context, place: Place, at: TS.Node): readonly Use[] {
  const follower = new Follower(context);
  follower.keep(place, at, false);
  return follower.finish();
}

/** Where a function is called, and who is given it. */
export const usesOfFunction = memoized<FunctionWithBody, readonly Use[]>((context, body) => {
  const follower = new Follower(context);
  const method = methodAt(context, body);
  if (body.name && (ts.isFunctionDeclaration(body) || ts.isFunctionExpression(body))) follower.bind(body.name, false);
  if (method?.name) follower.keep(placeOfMember(context, placeOfThis(method.holder), method.name), method.key, false);
  if (method) {
    if (!isPrivate(method)) follower.uses.push({ type: "method", method, node: body, inBag: false });
  } else if (ts.isArrowFunction(body) || ts.isFunctionExpression(body)) follower.follow(body, false);
  else if (!ts.isFunctionDeclaration(body) || !body.name)
    follower.uses.push({ type: "exposed", node: body, inBag: false });
  return follower.finish();
}, []);

function isPrivate({ key }: Method): boolean {
  const { parent } = key;
  const isModified = ts.isClassElement(parent) && ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Private;
  const isDecorated = ts.canHaveDecorators(parent) && ts.getDecorators(parent) !== undefined;
  return (ts.isPrivateIdentifier(key) || !!isModified) && !isDecorated;
}

function outsideReaderOf(variable: TS.Identifier): "importer" | "markup" | undefined {
  const { parent } = variable;
  const isDeclaration =
    ts.isVariableDeclaration(parent) || ts.isFunctionDeclaration(parent) || ts.isBindingElement(parent);
  if (!isDeclaration || !ts.isSourceFile(containerOf(parent))) return undefined;
  const file = variable.getSourceFile();
  const isListed = namesWithin(file, variable.text).some((each) => ts.isExportSpecifier(each.parent));
  if (isListed || ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Export) return "importer";
  return isNamedInMarkup(file, variable.text) ? "markup" : undefined;
}

function isDependencyList(list: TS.ArrayLiteralExpression): boolean {
  const { parent } = list;
  return ts.isCallExpression(parent) && parent.arguments[0] !== list && HOOK.test(calleeName(parent) ?? "");
}

/** `@click=${handler}`, as Lit writes it. */
function isHandlerInTemplate(span: TS.TemplateSpan): boolean {
  return /@[\w:-]+=["']?\$\{$/.test(span.getSourceFile().text.slice(Math.max(span.pos - 60, 0), span.pos));
}

function isOnlyTested(parent: TS.Node): boolean {
  return (
    ts.isIfStatement(parent) ||
    ts.isIterationStatement(parent, false) ||
    ts.isPrefixUnaryExpression(parent) ||
    ts.isBinaryExpression(parent) ||
    ts.isTypeOfExpression(parent) ||
    ts.isDeleteExpression(parent) ||
    ts.isTypeQueryNode(parent) ||
    (ts.isTemplateSpan(parent) && !ts.isTaggedTemplateExpression(parent.parent.parent))
  );
}
