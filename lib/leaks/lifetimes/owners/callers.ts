import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { hasBody } from "../../../types/syntax/calls.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import type { Context } from "../../model/context.ts";
import { usesOfFunction } from "../values/uses.ts";
import { type Owner, ownersOf } from "./owner.ts";

/** The effect or component that calls the module's helper in which `node` lies, each time it starts. */
export function ownerThroughCallers(context: Context, node: TS.Node): Owner | undefined {
  const helper = containerOf(node);
  if (!hasBody(helper) || !ts.isSourceFile(containerOf(helper))) return undefined;
  const isPlainCall = (call: TS.Node): boolean => {
    const statement = ts.findAncestor(call, ts.isStatement);
    return !statement || statement.parent.parent === containerOf(call);
  };
  return usesOfFunction(context, helper)
    .flatMap((use) => (use.type === "called" && isPlainCall(use.node) ? (ownersOf(context, use.node)[0] ?? []) : []))
    .find(({ kind }) => kind === "effect" || kind === "component");
}
