import type * as TS from "typescript";
import { cachedBy } from "../types/cache.ts";
import { keysNamed, propertiesNamed, receiverTypeOf } from "../types/checker/member-access.ts";
import { ts } from "../types/compiler.ts";
import { isMemberInMarkup } from "../types/components/markup.ts";
import { wrapped } from "../types/syntax/calls.ts";
import { isStatic, ownMember } from "../types/syntax/classes.ts";
import { memberOf, nameOf, walk } from "../types/syntax/nodes.ts";
import { namesWithin, writerOf } from "../types/syntax/scopes.ts";
import { isThis, thisScopeOf } from "../types/syntax/this-scope.ts";
import { ownerOf, type Field } from "./members.ts";

/** The keys that read or write a private field. Undefined if the code may also reach it in a way that types do not show. */
export function usesOf(checker: TS.TypeChecker, field: Field): TS.Node[] | undefined {
  const name = nameOf(field.name) ?? "";
  const owner = ownerOf(field);
  if (!name.startsWith("#") && (hasComputedAccess(owner) || isMemberInMarkup(field.getSourceFile(), name)))
    return undefined;
  const uses: TS.Node[] = [];
  for (const key of mentionsOf(field.getSourceFile(), name)) {
    const isUse = ts.isPrivateIdentifier(key) ? classDeclaring(key) === owner : isUseOf(checker, key, name, field);
    if (isUse === undefined) return undefined;
    if (isUse) uses.push(key);
  }
  return uses;
}

/** The keys that may stand for a field, and the tests `#name in object`. */
function mentionsOf(file: TS.SourceFile, name: string): TS.Node[] {
  if (name.startsWith("#")) return namesWithin(file, name).filter(({ parent }) => !ts.isClassElement(parent));
  return keysNamed(file, name).filter(
    ({ parent }) => !ts.isObjectLiteralElement(parent) || writerOf(parent.parent) !== undefined,
  );
}

function isUseOf(checker: TS.TypeChecker, key: TS.Node, name: string, field: Field): boolean | undefined {
  const object = memberOf(key.parent)?.object;
  const scope = object && isThis(object) ? thisScopeOf(object) : undefined;
  if (scope?.parent === ownerOf(field) && ts.isClassElement(scope) && isStatic(scope) === isStatic(field)) return true;
  const receiver = receiverTypeOf(checker, key);
  const properties = receiver ? propertiesNamed(checker, receiver, name) : [];
  return properties.length > 0 ? properties.some(({ valueDeclaration }) => valueDeclaration === field) : undefined;
}

function classDeclaring(key: TS.PrivateIdentifier): TS.Node | undefined {
  return ts.findAncestor(key, (node) => ts.isClassLike(node) && ownMember(node, key.text) !== undefined);
}

/** Every `this` that stands for an instance of the class, or for the class in its static members. */
export const thisKeywordsOf = cachedBy((owner: TS.Node): TS.Node[] => {
  const found: TS.Node[] = [];
  walk(owner, (node) => {
    if (isThis(node) && thisScopeOf(node)?.parent === owner) found.push(node);
    return true;
  });
  return found;
});

const REFLECTIVE_WRITERS = /^(Object\.(assign|definePropert(y|ies))|Reflect\.(set|defineProperty))$/;

/** `this[name]` and `Object.assign(this, …)` may reach any field. */
const hasComputedAccess = cachedBy((owner: TS.Node): boolean =>
  thisKeywordsOf(owner).some((node) => {
    const { parent } = wrapped(node);
    if (!ts.isCallExpression(parent)) return ts.isElementAccessExpression(parent) && !memberOf(parent);
    return parent.arguments[0] === wrapped(node) && REFLECTIVE_WRITERS.test(parent.expression.getText());
  }),
);
