const SHOWN = 4;

/** Names as a message lists them: "`a`, `b` and `c`". A long list ends in a count. */
export function listOfNames(names: readonly string[]): string {
  const items = names.slice(0, SHOWN).map((name) => `\`${name}\``);
  if (names.length > SHOWN) items.push(`${names.length - SHOWN} more`);
  const last = items.pop() ?? "";
  return items.length > 0 ? `${items.join(", ")} and ${last}` : last;
}
