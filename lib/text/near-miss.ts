import { distance } from "fastest-levenshtein";

const plain = (name: string): string => name.toLowerCase().replaceAll(/[-_]/g, "");

/** Swapping two neighbours is one slip, though it is two edits. */
function slips(left: string, right: string): number {
  const edits = distance(left, right);
  if (edits !== 2 || left.length !== right.length) return edits;
  let at = 0;
  while (left[at] === right[at]) at++;
  return left[at] === right[at + 1] && left[at + 1] === right[at] ? 1 : 2;
}

/** The candidate that `name` is most likely a misspelling of, for "did you mean". */
export function nearMiss(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = plain(name);
  let allowed = wanted.length < 3 ? 0 : wanted.length < 8 ? 1 : 2;
  let best: string | undefined;
  for (const candidate of candidates) {
    const other = plain(candidate);
    if (candidate === name || Math.abs(other.length - wanted.length) > allowed) continue;
    const cost = slips(wanted, other);
    if (cost > allowed) continue;
    best = candidate;
    allowed = cost - 1;
  }
  return best;
}

/**
 * Whether a near miss can hardly be a word of its own. `items` beside `item`, `offsetX` beside `offsetY`, `weight`
 * beside `height` and `side` beside `size` can.
 */
export function isTypingSlip(name: string, meant: string): boolean {
  const [left, right] = [name.toLowerCase(), meant.toLowerCase()];
  if (left === right) return true;
  if (slips(left, right) > 1 || /[-$\d]/.test(name + meant)) return false;
  const isSwap = distance(left, right) === 2;
  const single = (text: string): string => text.replaceAll(/(.)\1/g, "$1");
  if (isSwap || single(left) === single(right)) return true;

  const [written, wanted] = [wordsOf(name), wordsOf(meant)];
  if (written.length !== wanted.length) return [...written, ...wanted].every((word) => word.length > 1);
  const at = written.findIndex((word, index) => word !== wanted[index]);
  const [short = "", long = ""] = [written[at] ?? "", wanted[at] ?? ""].sort((a, b) => a.length - b.length);
  const isInflected = short.length > 2 && /[sdr]$/.test(long) && short.startsWith(long.slice(0, -1));
  if (short.length === long.length) return short.length > 5 && short[0] === long[0] && !isInflected;
  return !isInflected && (short[0] === long[0] || short.length > 4);
}

const wordsOf = (name: string): string[] => name.split(/(?=[A-Z])|_/);
