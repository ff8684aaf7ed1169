import type * as TS from "typescript";
import { sourceOf } from "../../types/checker/trace.ts";
import { ts } from "../../types/compiler.ts";
import { hasBody } from "../../types/syntax/calls.ts";
import { isStatic } from "../../types/syntax/classes.ts";
import { memberOf, nameOf } from "../../types/syntax/nodes.ts";
import { isAssignment } from "../../types/syntax/scopes.ts";
import { classOf, functionComponentOf, isWrapperCall, lineageOf } from "../components.ts";
import { INSTANCE_MEMBERS, STATIC_MEMBERS, SYNTAX } from "../features.ts";
import { rendersWithReact } from "../renderer.ts";
import type { Search } from "./use.ts";

/** Finds the members that React looks for on a component: declared in its class, or assigned to it. */
export function findComponentMember(search: Search, node: TS.Node): void {
  if (ts.isClassLike(node)) findDeclared(search, node);
  else if (isAssignment(node)) findAssigned(search, node.left);
}

function findDeclared({ checker, isLacking, found }: Search, component: TS.ClassLikeDeclaration): void {
  for (const member of component.members) {
    const feature = (isStatic(member) ? STATIC_MEMBERS : INSTANCE_MEMBERS).get(nameOf(member.name) ?? "");
    if (member.name && isLacking(feature) && hasValue(member) && lineageOf(checker, component)) {
      found({ node: member.name, feature });
    }
  }
}

function hasValue(member: TS.ClassElement): boolean {
  return ts.isPropertyDeclaration(member) ? member.initializer !== undefined : hasBody(member);
}

function findAssigned({ semantics, checker, isLacking, found }: Search, target: TS.Expression): void {
  const member = memberOf(target);
  if (!member) return;
  const isDefaults = member.name === "defaultProps";
  const feature = isDefaults ? SYNTAX.functionDefaultProps : STATIC_MEMBERS.get(member.name);
  if (!isLacking(feature)) return;
  const owner = classOf(checker, member.object);
  const isComponent = owner
    ? !isDefaults && lineageOf(checker, owner)
    : isWrapperCall(checker, sourceOf(checker, member.object)) ||
      (rendersWithReact(semantics) && functionComponentOf(checker, member.object));
  if (isComponent) found({ node: target, feature });
}
