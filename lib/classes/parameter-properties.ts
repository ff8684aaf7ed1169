import type * as TS from "typescript";
import { withSortedUnions } from "../types/checker/type-text.ts";
import { ts, tsutils } from "../types/compiler.ts";
import type { Semantics } from "../types/semantics.ts";
import { compilerOptionsOf } from "./compiler-options.ts";
import { observedByInitializers, preambleLength, weakest, type Offer } from "./initialization.ts";
import { isParameterProperty, type Constructor } from "./members.ts";

export interface ParameterProperty {
  readonly parameter: TS.ParameterDeclaration;
  /** What follows the name in the declaration of its field, such as `?: string`. */
  readonly annotation: string;
  readonly offer: Offer;
}

export function parameterProperties(semantics: Semantics, constructor: Constructor): ParameterProperty[] {
  const observed = observedByInitializers(semantics.checker, constructor.parent);
  const names = new Set(constructor.parameters.map(({ name }) => name.getText()));
  const infersFields = tsutils.isStrictCompilerOptionEnabled(compilerOptionsOf(semantics), "noImplicitAny");
  const hasPlaceForCopies = preambleLength(constructor) !== undefined;

  return constructor.parameters.filter(isParameterProperty).map((parameter) => {
    const type = typeTextOf(semantics, parameter);
    const needsParameters = [...(type ?? "").matchAll(/\btypeof\s+([\w$]+)/g)].some(([, name = ""]) => names.has(name));
    const offer = weakest(
      observed.offerFor(parameter.name.getText()),
      hasPlaceForCopies && !needsParameters ? "fix" : "none",
      type === undefined && parameter.initializer && !infersFields ? "suggestion" : "fix",
    );
    return { parameter, annotation: (parameter.questionToken ? "?" : "") + (type ? `: ${type}` : ""), offer };
  });
}

function typeTextOf(
  semantics: Semantics,
  { name, type, initializer, questionToken }: TS.ParameterDeclaration,
): string | undefined {
  if (!type) return initializer && inferredTypeText(semantics.checker, name, initializer);
  const text = type.getText();
  // There, an optional parameter may be `undefined` and an optional field may not.
  const needsUndefined = questionToken && compilerOptionsOf(semantics).exactOptionalPropertyTypes;
  if (!needsUndefined || (/\|\s*undefined$/.test(text) && ts.isUnionTypeNode(type))) return text;
  const bindsLoosely = ts.isFunctionTypeNode(type) || ts.isConstructorTypeNode(type) || ts.isConditionalTypeNode(type);
  return `${bindsLoosely ? `(${text})` : text} | undefined`;
}

/** The type of a default value, if it can be written with no names but those that the value itself uses. */
export function inferredTypeText(checker: TS.TypeChecker, name: TS.Node, value: TS.Expression): string | undefined {
  const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];
  const known = new Set(["bigint", "boolean", "number", "string", "void", ...wordsIn(value.getText())]);
  const text = checker.typeToString(checker.getTypeAtLocation(name), name, ts.TypeFormatFlags.NoTruncation);
  return wordsIn(text).every((word) => known.has(word)) ? withSortedUnions(text) : undefined;
}
