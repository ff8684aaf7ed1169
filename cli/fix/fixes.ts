import fs from "node:fs";
import { countStrayBytes, encodeLike } from "../../lib/text/encoding.ts";
import { writeSafely } from "./write.ts";

/** What tells whether a file has changed. */
export type Stamps = ReadonlyMap<string, string>;

function stampOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs}:${stats?.size}`;
}

export function stampsOf(files: string[]): Stamps {
  return new Map(files.map((file) => [file, stampOf(file)]));
}

/** A file's text before its fixes, and after. */
export interface Rewrite {
  readonly file: string;
  readonly before: string;
  readonly after: string;
}

const lineEndsOf = (text: string): Set<string> => new Set(text.match(/\r\n?|\n/g));

/** Why a file cannot take its fixes and stay in its form. */
function whyUnfit({ before, after }: Rewrite, bytes: Buffer): string | undefined {
  if (!encodeLike(bytes, before).equals(bytes) || countStrayBytes(after) !== countStrayBytes(before))
    return "they would change its encoding";
  const isAscii = (text: string): boolean => !/[\u0080-\uD7FF\uE000-\uFFFF]/.test(text);
  if (countStrayBytes(before) > 0 && isAscii(before) && !isAscii(after))
    return "they hold a character that its encoding may lack";
  const known = lineEndsOf(before);
  return known.size > 0 && [...lineEndsOf(after)].some((each) => !known.has(each))
    ? "they would mix its line ends"
    : undefined;
}

/** Writes the fixed texts, but never over an edit made since `stamps` were taken. Returns the cause for each file that it left. */
export async function writeFixes(rewrites: readonly Rewrite[], stamps: Stamps): Promise<Map<string, string>> {
  const contents = new Map<string, Buffer>();
  const causes = new Map<string, string>();
  for (const rewrite of rewrites) {
    const { file, after } = rewrite;
    const bytes = stamps.get(file) === stampOf(file) ? fs.readFileSync(file) : undefined;
    const cause = bytes ? whyUnfit(rewrite, bytes) : "it changed while it was being checked";
    if (cause) causes.set(file, cause);
    else if (bytes) contents.set(file, encodeLike(bytes, after));
  }
  return new Map([...causes, ...(await writeSafely(contents))]);
}
