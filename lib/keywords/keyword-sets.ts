import type { KeywordSet } from "../settings/types.ts";

const words = (list: string): string[] => list.split(/\s+/);

const ECMASCRIPT = words(`break case catch class const continue debugger default delete do else enum export extends
  false finally for function if import in instanceof new null return super switch this throw true try typeof var void
  while with`);
const STRICT_MODE = words("implements interface let package private protected public static yield");

export const KEYWORD_SETS: Readonly<Record<KeywordSet, readonly string[]>> = {
  ecmascript: ECMASCRIPT,
  // Modules are always strict, and reserve `await` too.
  strict: [...ECMASCRIPT, ...STRICT_MODE, "await"],
  es3: [
    ...ECMASCRIPT,
    ...words(`abstract boolean byte char double final float goto implements int interface long native package private
      protected public short static synchronized throws transient volatile`),
  ],
  haxe: words(`abstract break case cast catch class continue default do dynamic else enum extends extern false final
    for function if implements import in inline interface macro new null operator overload override package private
    public return static switch this throw true try typedef untyped using var while`),
  python: words(`False None True and as assert async await break class continue def del elif else except finally for
    from global if import in is lambda nonlocal not or pass raise return try while with yield`),
  csharp: words(`abstract as base bool break byte case catch char checked class const continue decimal default delegate
    do double else enum event explicit extern false finally fixed float for foreach goto if implicit in int interface
    internal is lock long namespace new null object operator out override params private protected public readonly ref
    return sbyte sealed short sizeof stackalloc static string struct switch this throw true try typeof uint ulong
    unchecked unsafe ushort using virtual void volatile while`),
};

export function keywordsIn(sets: readonly KeywordSet[], extra: readonly string[]): ReadonlySet<string> {
  return new Set([...sets.flatMap((set) => KEYWORD_SETS[set]), ...extra]);
}
