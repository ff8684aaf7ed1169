import { cachedBy } from "../types/cache.ts";

/** A `const` with its name, and with its indentation if it starts a line; or an `&&`; or any other word. */
const MARK = /(?:^([ \t]*)(?:export )?)?\bconst\s+([\p{ID_Continue}$]+)|&&|[\p{ID_Continue}$]+/gmu;

/** The constants of a file whose statement may hold an `&&`, or name another such constant, by its text alone. */
export const guardedConstantsIn = cachedBy(({ text }: { readonly text: string }): ReadonlySet<string> => {
  const guarded = new Set<string>();
  // A statement lasts at most until a constant that is indented no deeper.
  const open: { name: string; depth: number }[] = [];
  let depth = 0;
  for (const [mark, indentation, name] of text.matchAll(MARK)) {
    if (indentation !== undefined) {
      depth = indentation.length;
      open.length = open.findLastIndex((each) => each.depth < depth) + 1;
    }
    if (name !== undefined) open.push({ name, depth });
    else if (mark === "&&" || guarded.has(mark)) for (const each of open.splice(0)) guarded.add(each.name);
  }
  return guarded;
});
