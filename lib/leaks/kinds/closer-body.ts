import { isBuiltin } from "node:module";
import type * as TS from "typescript";
import { constantTruth } from "../../flow/logic.ts";
import { GLOBAL } from "../../types/checker/libraries.ts";
import { importOf } from "../../types/checker/origin.ts";
import { signaturesOf } from "../../types/checker/signatures.ts";
import { ts } from "../../types/compiler.ts";
import {
  type Call,
  calleeName,
  type FunctionWithBody,
  hasBody,
  implementationOf,
  isCall,
  receiverOf,
} from "../../types/syntax/calls.ts";
import { extendedBy } from "../../types/syntax/classes.ts";
import { memberOf, nameOf, unwrap, walk } from "../../types/syntax/nodes.ts";
import { namesWithin } from "../../types/syntax/scopes.ts";
import { disposerOf, isCloser, memberName } from "../model/closers.ts";
import type { ResourceKind } from "../model/kind.ts";
import { FINISHING, LEAVING, RELEASING_NAME } from "../model/vocabulary.ts";
import type { Project } from "../model/project.ts";

function isOnItself(call: Call): boolean {
  const kind = receiverOf(call)?.kind;
  return kind === ts.SyntaxKind.ThisKeyword || kind === ts.SyntaxKind.SuperKeyword;
}

/** The method that `this.name(…)` runs, found through the class: the type of the call would cost far more. */
function ownMethod(checker: TS.TypeChecker, call: Call): TS.Node | undefined {
  const owner = ts.findAncestor(call, (node) => ts.isClassLike(node) || ts.isObjectLiteralExpression(node));
  const name = calleeName(call);
  if (!owner || name === undefined) return undefined;
  const isSuper = receiverOf(call)?.kind === ts.SyntaxKind.SuperKeyword;
  const members: readonly TS.NamedDeclaration[] = ts.isClassLike(owner) ? owner.members : owner.properties;
  const declared = isSuper ? undefined : members.find((member) => nameOf(member.name) === name);
  const type = declared ? undefined : checker.getTypeAtLocation(owner);
  const declaration = declared ?? (isSuper ? type?.getBaseTypes()?.[0] : type)?.getProperty(name)?.valueDeclaration;
  return declaration && implementationOf(declaration);
}

/** Whether `matches` holds for a call in a method, or in the methods that it calls on `this`. */
export function someCall(
  { checker }: Project,
  method: TS.Node,
  matches: (call: Call, hasOwnBody: boolean) => boolean,
): boolean {
  const methods = new Set([method]);
  const calls: [Call, boolean][] = [];
  for (const each of methods) {
    walk(each, (node) => {
      if (!isCall(node)) return true;
      const own = isOnItself(node) ? ownMethod(checker, node) : undefined;
      if (own) methods.add(own);
      calls.push([node, own !== undefined]);
      return true;
    });
    if (calls.splice(0).some(([call, hasOwnBody]) => matches(call, hasOwnBody))) return true;
  }
  return false;
}

export function bodyOfCloser(closer: TS.Declaration): FunctionWithBody | undefined {
  const isProperty = ts.isPropertyDeclaration(closer) || ts.isPropertyAssignment(closer);
  const body = isProperty && closer.initializer ? unwrap(closer.initializer) : implementationOf(closer);
  return body && hasBody(body) ? body : undefined;
}

/**
 * Whether a class inherits a closer that only empties a collection, and never puts anything into that. So it is with
 * most subclasses of a `Disposable` base class.
 */
export function emptiesAnUnusedBag(closer: TS.Declaration, owner: TS.Node | undefined): boolean {
  const base = closer.parent;
  if (!owner || owner === base || !ts.isClassLike(owner) || !ts.isClassLike(base) || !hasBody(closer)) return false;
  if (extendedBy(owner)?.expression.getText() !== base.name?.text) return false;
  const isRead = (name: string | undefined, scope: TS.Node): boolean => namesWithin(scope, name ?? "").length > 0;
  const fields = base.members.filter(ts.isPropertyDeclaration).filter(({ name }) => isRead(nameOf(name), closer));
  const isEmptyOrFlag = ({ initializer }: TS.PropertyDeclaration): boolean =>
    !!initializer && /^(\[\]|new (Set|Map)(<.*>)?\(\)|true|false)$/s.test(initializer.getText());
  const bags = fields.filter(({ initializer }) => initializer && constantTruth(initializer) === undefined);
  const users = base.members.filter(
    (member) => member !== closer && bags.some(({ name }) => isRead(nameOf(name), member)),
  );
  const isUnused = (member: TS.ClassElement): boolean =>
    (nameOf(member.name)?.startsWith("#") === true ||
      (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0) &&
    !isRead(nameOf(member.name), owner) &&
    (ts.isPropertyDeclaration(member) || namesWithin(base, nameOf(member.name) ?? "").length === 1);
  return bags.length > 0 && fields.every(isEmptyOrFlag) && users.every(isUnused);
}

/** Whether a closer frees anything. One that only sets a flag or tells listeners, as an accordion's does, does not. */
export function releasesSomething(project: Project, closer: TS.Declaration): boolean {
  const body = bodyOfCloser(closer);
  if (!body) return true;
  return someCall(project, body, (call, hasOwnBody) => !hasOwnBody && isReleasing(project, call));
}

function isReleasing({ checker }: Project, call: Call): boolean {
  const name = calleeName(call) ?? "";
  if (RELEASING_NAME.test(name) || disposerOf(unwrap(call.expression))) return true;
  const receiver = receiverOf(call);
  const isOwnField = receiver && memberOf(receiver)?.object.kind === ts.SyntaxKind.ThisKeyword;
  const leavesARegistry = !isOwnField || call.arguments?.[0]?.kind === ts.SyntaxKind.ThisKeyword;
  if (LEAVING.test(name) && leavesARegistry) return true;
  const module = importOf(checker, call.expression)?.module;
  return module !== undefined && (module === GLOBAL ? /^(cancel|revoke)/.test(name) : isBuiltin(module));
}

/** Whether a method of a resource may close it, as `commit()` may close a transaction. */
export function mayCloseItself(project: Project, kind: ResourceKind, call: Call): boolean {
  const name = calleeName(call) ?? "";
  if (RELEASING_NAME.test(name) || FINISHING.test(name)) return true;
  const declaration = signaturesOf(project.checker, call)[0]?.declaration;
  const body = declaration && implementationOf(declaration);
  return (
    body !== undefined &&
    someCall(project, body, (inner) => isOnItself(inner) && isCloser(kind, memberName(unwrap(inner.expression)) ?? ""))
  );
}
