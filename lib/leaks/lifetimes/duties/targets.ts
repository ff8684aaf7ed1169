import type * as TS from "typescript";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { calleeName, callOf } from "../../../types/syntax/calls.ts";
import { containerOf } from "../../../types/syntax/scopes.ts";
import { MAY_ONLY_PAUSE, TARGET_ENDER } from "../../catalog/lifetimes/registrations.ts";
import { type Context, memoized } from "../../model/context.ts";
import { type Place, placeOf, rootOf, valuesIn } from "../values/places.ts";
import { type Use, usesOfPlace } from "../values/uses.ts";

/** The calls that end a target, and with it whatever listens to it. */
export const endingsOfTarget = memoized<TS.Expression, readonly TS.Node[]>((context, target) => {
  const place = placeOf(context, target);
  if (!place || place.global !== undefined || (place.holder && place.path.length === 0)) return [];
  const fits = (name = ""): boolean =>
    TARGET_ENDER.test(name) && !(MAY_ONLY_PAUSE.test(name) && isShared(context, place));
  const ends = (use: Use): boolean => use.type === "member" && fits(use.name) && !!callOf(use.node) && !use.inBag;
  return usesOfPlace(context, place, target)
    .filter(ends)
    .map(({ node }) => node);
}, []);

/** What a module or a context holds for all its users is opened again after it is closed, and keeps its listeners. */
function isShared(context: Context, place: Place): boolean {
  const root = rootOf(context, place);
  const isOfModule = (node: TS.Node): boolean => ts.isSourceFile(containerOf(node)) && !belongsToInstance(node);
  const isProvided = (value: TS.Node): boolean =>
    ts.isCallExpression(value) && /^(useContext|getContext|inject)$/.test(calleeName(value) ?? "");
  const values = valuesIn(context, root);
  return values.length > 0 && values.every((value) => isProvided(value) || (!!root.variable && isOfModule(value)));
}
