import type * as TS from "typescript";
import { cachedBy } from "../../types/cache.ts";
import { docTags } from "../../types/syntax/doc-tags.ts";
import { nameOf } from "../../types/syntax/nodes.ts";

export const hasResourceTags = cachedBy(({ text }: Pick<TS.SourceFile, "text">) =>
  /@(cleanup|owning|borrowed)\b/.test(text),
);

function tagWords(declaration: TS.Node, tag: string): string[][] {
  if (!hasResourceTags(declaration.getSourceFile())) return [];
  return docTags(declaration, tag).map((text) => text.split(/[\s,]+/).filter(Boolean));
}

/** What `@owning` or `@borrowed` says of a function's result, or of one of its parameters. */
export function taggedOwnership(
  declaration: TS.SignatureDeclaration,
  parameter?: TS.ParameterDeclaration,
): "owning" | "borrowed" | undefined {
  const parameterNames = new Set(declaration.parameters.map(({ name }) => nameOf(name)));
  const speaksOfIt = (words: string[]): boolean => {
    const end = words.findIndex((word) => !parameterNames.has(word));
    const named = end < 0 ? words : words.slice(0, end);
    return parameter ? named.includes(nameOf(parameter.name) ?? "") : named.length === 0;
  };
  return (["owning", "borrowed"] as const).find((tag) => tagWords(declaration, tag).some(speaksOfIt));
}

export function isTaggedCloser(method: TS.Declaration): boolean {
  return tagWords(method, "cleanup").length > 0;
}

/** The closer that `@cleanup name` gives a variable or field. */
export function taggedCloserOf(variable: TS.Declaration): string | undefined {
  return /^[\w$]+/.exec(tagWords(variable, "cleanup")[0]?.[0] ?? "")?.[0];
}
