// The part of a file's analysis that can be done before its turn: to find where resources and duties start.
import type * as TS from "typescript";
import { prepareLintedFiles } from "../types/checker/together.ts";
import { inventoryOf } from "../types/syntax/inventory.ts";
import { dutyAt } from "./lifetimes/duties/find.ts";
import type { Context } from "./model/context.ts";
import { acquisitionsAt } from "./paths/sites/sites.ts";

const begun = new WeakMap<TS.SourceFile, Context>();

/** Begins all linted files as if they had this one's settings. Gives the context in which it was begun, if that fits. */
export function preparedContext(context: Context): Context {
  const { checker, file, project, settings, least } = context;
  prepareLintedFiles(checker, (each) => {
    const own = { ...context, file: each };
    begun.set(each, own);
    return inventoryOf(each).calls.flatMap((call) => [() => acquisitionsAt(own, call), () => dutyAt(own, call)]);
  });
  const own = begun.get(file);
  begun.delete(file);
  return own?.project === project && own.settings === settings && own.least === least ? own : context;
}
