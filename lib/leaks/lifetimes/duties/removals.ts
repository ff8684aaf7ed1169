import type * as TS from "typescript";
import { cachedBy, remember } from "../../../types/cache.ts";
import { libraryOf } from "../../../types/checker/libraries.ts";
import { signaturesOf } from "../../../types/checker/signatures.ts";
import { ts } from "../../../types/compiler.ts";
import { belongsToInstance } from "../../../types/components/markup.ts";
import { calleeName, callOf, hasBody } from "../../../types/syntax/calls.ts";
import { unwrap } from "../../../types/syntax/nodes.ts";
import { containerOf, namesWithin } from "../../../types/syntax/scopes.ts";
import {
  DEMAND_THE_LISTENER,
  LASTING_GLOBAL,
  type RegistrationEntry,
  REMOVER,
} from "../../catalog/lifetimes/registrations.ts";
import type { Context } from "../../model/context.ts";
import { NAMES_AN_ELEMENT } from "../../model/vocabulary.ts";
import { holderAt, lineageOf } from "../values/holders.ts";
import { definitionsBehind, isDistinctFunction, isFreshFunction, isSame, stringOf } from "../values/identity.ts";
import { type Place, placeOf, valuesIn } from "../values/places.ts";
import { usesOfFunction } from "../values/uses.ts";
import { capturesOf, type Listener, partsOf, registrationFor } from "./listeners.ts";

/** The calls in one file that remove listeners of one kind. */
interface Removals {
  readonly all: Listener[];
  /** By the definition of the function that they name. */
  readonly byHandler: Map<TS.Node, Listener[]>;
  /** Those that name no function, or one that could be any. */
  readonly open: Listener[];
}

const removalsByEntry = cachedBy<Context, Map<TS.SourceFile, Map<string, Removals>>>(() => new Map());

export function removalsIn(context: Context, file: TS.SourceFile, entry: RegistrationEntry): Removals {
  const byNames = remember(removalsByEntry(context), file, () => new Map<string, Removals>());
  return remember(byNames, entry.removedBy.join(), () => {
    const removals: Removals = { all: [], byHandler: new Map(), open: [] };
    for (const name of new Set(entry.removedBy)) {
      for (const key of namesWithin(file, name)) {
        const call = callOf(ts.isPropertyAccessExpression(key.parent) && key.parent.name === key ? key.parent : key);
        if (!call) continue;
        const removal = partsOf(context, call, entry);
        // `removeListener()` alone is what some other call gave.
        if ((!removal.target && !removal.handler) || lacksItsListener(context, removal)) continue;
        const definitions = removal.handler ? [...definitionsBehind(context, removal.handler)] : [];
        removals.all.push(removal);
        for (const each of definitions) remember(removals.byHandler, each, () => []).push(removal);
        if (definitions.length === 0 || !definitions.every(isDistinctFunction)) removals.open.push(removal);
      }
    }
    return removals;
  });
}

/** `off("change")` removes every listener in many libraries, but throws in the DOM and in Node. */
export function lacksItsListener(context: Context, { call, target, event }: Listener): boolean {
  if (!event || call.arguments?.length !== 1 || !REMOVER.test(calleeName(call) ?? "")) return false;
  const declaration = signaturesOf(context.checker, call)[0]?.declaration;
  if (declaration) return DEMAND_THE_LISTENER.includes(libraryOf(declaration) ?? "");
  return !!target && LASTING_GLOBAL.test(target.getText()) && placeOf(context, target)?.global !== undefined;
}

/** The removals that name a listener's function, or may. They can still differ from it in other ways. */
export function removalsOfHandler(context: Context, listener: Listener): { named: Listener[]; possible: Listener[] } {
  const { call, entry, handler } = listener;
  const holder = holderAt(context, call);
  const files = new Set([call, ...(holder ? lineageOf(context, holder) : [])].map((each) => each.getSourceFile()));
  const definitions = handler ? [...definitionsBehind(context, handler)] : [];
  const indexes = [...files].map((file) => removalsIn(context, file, entry));
  const named = indexes.flatMap(({ byHandler }) => definitions.flatMap((each) => byHandler.get(each) ?? []));
  const mayName = (removal: Listener): boolean => {
    if (!handler || !removal.handler) return true;
    // `off(Events.Change)` and `off(id)` give no function.
    if (!removal.event && listener.event) return true;
    return (
      isSame(context, handler, removal.handler) ||
      (!isFreshFunction(handler) && definitions.some((each) => travels(context, each)))
    );
  };
  const isExact = named.some((removal) => !differenceOf(context, listener, removal));
  return { named, possible: isExact ? [] : indexes.flatMap(({ open }) => open.filter(mayName)) };
}

/** Whether a function may reach a removal under another name. */
function travels(context: Context, definition: TS.Node): boolean {
  if (!hasBody(definition)) return true;
  return usesOfFunction(context, definition).some((use) => {
    if (use.type !== "passed") return use.inBag || use.type === "returned" || use.type === "exposed";
    const callee = unwrap(use.call.expression);
    return !ts.isPropertyAccessExpression(callee) || !registrationFor(context, callee.name.text);
  });
}

export type Difference = "event" | "capture" | "target";

/** What keeps a removal from matching a listener, where that is certain. */
export function differenceOf(context: Context, added: Listener, removal: Listener): Difference | undefined {
  const removedEvent =
    removal.event ??
    (added.event && removal.handler && !isFreshFunction(removal.handler) ? removal.handler : undefined);
  if (added.event && removedEvent && areOtherEvents(context, added.event, removedEvent)) return "event";
  if (areOtherTargets(context, added, removal)) return "target";
  if (!added.entry.hasDomOptions || !removal.event || !removal.handler) return undefined;
  const [was, is] = [capturesOf(context, added), capturesOf(context, removal)];
  return was !== undefined && is !== undefined && was !== is ? "capture" : undefined;
}

function areOtherEvents(context: Context, added: TS.Expression, removed: TS.Expression): boolean {
  const [a, b] = [stringOf(context, added), stringOf(context, removed)];
  // jQuery takes lists of events, and namespaces after a dot.
  const words = (text: string): string[] => text.split(" ");
  if (a !== undefined && b !== undefined)
    return !words(a).some((one) =>
      words(b).some((other) => one === other || (/\./.test(one) && one.split(".").includes(other.replace(/^\./, "")))),
    );
  const isConstant = (node: TS.Expression): boolean => /^(\w+\.)*[A-Z]\w*(\.\w+)?$/.test(node.getText());
  return isConstant(added) && isConstant(removed) && added.getText() !== removed.getText();
}

function areOtherTargets(context: Context, added: Listener, removal: Listener): boolean {
  const keyOf = ({ target }: Listener): string | undefined => {
    const place = target ? placeOf(context, target) : { key: "window", global: "window" };
    return LASTING_GLOBAL.test(place?.global ?? "") ? place?.key.replace(/^(globalThis|self)$/, "window") : undefined;
  };
  const [a, b] = [keyOf(added), keyOf(removal)];
  if (a !== undefined && b !== undefined) return a !== b;
  const [first, second] = [added.target, removal.target].map((each) => each && placeOf(context, each));
  if (!first || !second || first.key === second.key) return false;
  const isThisItself = ({ holder, path }: Place): boolean => holder !== undefined && path.length === 0;
  const isOfModule = ({ variable }: Place): boolean =>
    !!variable && ts.isSourceFile(containerOf(variable)) && !belongsToInstance(variable);
  const isConstant = (place: Place): boolean =>
    isOfModule(place) && place.path.length === 0 && valuesIn(context, place).length === 1;
  // What an emitter's own methods take off `this`, in whichever class, is on no other target.
  if (
    (isThisItself(second) &&
      !isThisItself(first) &&
      !removal.call.arguments?.some((each) => added.target && isSame(context, each, added.target))) ||
    (isConstant(first) && isConstant(second))
  )
    return true;
  if (removal.event && removal.handler)
    return (a === undefined) !== (b === undefined) && NAMES_AN_ELEMENT.test((a ? second : first).path.at(-1) ?? "");
  // A call that names no function is tied to the listener by its target alone: `Visibility.unbind(id)` removes none of ours.
  if ((a === undefined) !== (b === undefined) || (!isOfModule(first) && isOfModule(second))) return true;
  return first.holder !== undefined && first.path.length > 0 && second.holder !== undefined;
}
