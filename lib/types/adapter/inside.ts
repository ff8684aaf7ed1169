// typescript-eslint's adapter shows the native compiler as the old one, and hides the parts of its API that save time.
// This file reaches them through the adapter's objects. How those hold the compiler's is private, so they are only read,
// and whatever is not as expected is left to the adapter.
import type * as TS from "typescript";
import { cachedBy } from "../cache.ts";

/** The members that we use of a `Project` in `typescript/sync`. */
interface NativeProject {
  readonly program: { getSourceFileNames(): readonly string[] };
  readonly checker: {
    getSymbolAtLocation(nodes: readonly object[]): readonly (object | undefined)[];
    getTypeAtLocation(node: object): object | undefined;
    getContextualType(node: object): object | undefined;
    getResolvedSignature(call: object): object | undefined;
  };
}

/** The answers are the adapter's own objects. Each method may throw. */
export interface Inside {
  fileNames(): readonly string[];
  symbolsAt(nodes: readonly TS.Node[]): (TS.Symbol | undefined)[];
  typeAt(node: TS.Node): TS.Type | undefined;
  contextualTypeAt(node: TS.Node): TS.Type | undefined;
  signatureAt(call: TS.Node): TS.Signature | undefined;
}

const insideOf = cachedBy((program: TS.Program): Inside | undefined => {
  const anyType = program.getTypeChecker().getStringType();
  const anyNode = program.getSourceFile(program.getRootFileNames()[0] ?? "");
  const [typeKey, nodeKey] = [keyIn(anyType, "native"), anyNode && keyIn(anyNode, "nativeNode")];
  if (!typeKey || !nodeKey) return undefined;
  const nativeType = Reflect.get(anyType, typeKey) as { objectRegistry?: { project?: NativeProject } } | undefined;
  const project = nativeType?.objectRegistry?.project;
  if (!project) return undefined;

  const native = (node: TS.Node): object => Reflect.get(node, nodeKey) as object;
  // The methods of a type wrap what the compiler's type gives them. So a stand-in for that can have anything wrapped.
  const giving = (method: keyof TS.Type, answer: object): object => ({ [typeKey]: { [method]: () => answer } });
  const asType = (type: object | undefined): TS.Type | undefined =>
    type && anyType.getNonNullableType.call(giving("getNonNullableType", type));
  if (asType(nativeType) !== anyType) return undefined;

  return {
    fileNames: () => project.program.getSourceFileNames(),
    symbolsAt: (nodes) =>
      project.checker
        .getSymbolAtLocation(nodes.map(native))
        .map((symbol) => symbol && anyType.getProperties.call(giving("getProperties", [symbol]))[0]),
    typeAt: (node) => asType(project.checker.getTypeAtLocation(native(node))),
    contextualTypeAt: (node) => asType(project.checker.getContextualType(native(node))),
    signatureAt(call) {
      const signature = project.checker.getResolvedSignature(native(call));
      return signature && anyType.getCallSignatures.call(giving("getCallSignatures", [signature]))[0];
    },
  };
});

function keyIn(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((key) => key.description === description);
}

/** Asks the compiler behind an adapted program. Where that fails, `otherwise` gives the answer, or a true error. */
export function askInside<Answer>(
  program: TS.Program,
  ask: (inside: Inside) => Answer,
  otherwise: () => Answer,
): Answer {
  try {
    const inside = insideOf(program);
    if (inside) return ask(inside);
  } catch {
    // Another version of the adapter, or a node that it did not make.
  }
  return otherwise();
}
