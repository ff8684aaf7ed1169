// typescript-eslint's adapter is made for rules that type every node. It asks for symbols one by one, and once a few
// types are asked for, it has the compiler check the whole file. Our rules need many symbols and few types.
import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { foreseenIn, mayBeForeseen } from "../native/foresight.ts";
import { isAdapted } from "../programs/contents.ts";
import { askInside } from "./inside.ts";

type Symbols = ReadonlyMap<TS.Node, TS.Symbol | undefined>;

const checkers = new WeakMap<TS.Program, TS.TypeChecker>();
const linted = new WeakSet<TS.SourceFile>();

/** The checker for the rules that run on `file`. All the files of a program get the same one. */
export function checkerFor(program: TS.Program, file: TS.SourceFile): TS.TypeChecker {
  if (!isAdapted(program)) return program.getTypeChecker();
  linted.add(file);
  return remember(checkers, program, directChecker);
}

function directChecker(program: TS.Program): TS.TypeChecker {
  const adapter = program.getTypeChecker();
  const symbolsIn = cachedBy((file: TS.SourceFile): Symbols => {
    const nodes = foreseenIn(file);
    const symbols = askInside(
      program,
      (inside) => inside.symbolsAt(nodes),
      () => [],
    );
    return new Map(nodes.slice(0, symbols.length).map((node, index) => [node, symbols[index]]));
  });

  const direct: Partial<TS.TypeChecker> = {
    getSymbolAtLocation(node) {
      const file = mayBeForeseen(node) ? node.getSourceFile() : undefined;
      const foreseen = file && linted.has(file) ? symbolsIn(file) : undefined;
      return foreseen?.has(node) ? foreseen.get(node) : adapter.getSymbolAtLocation(node);
    },
    getTypeAtLocation: cachedBy((node: TS.Node) =>
      askInside(
        program,
        (inside) => inside.typeAt(node) ?? adapter.getTypeAtLocation(node),
        () => adapter.getTypeAtLocation(node),
      ),
    ),
    getContextualType: cachedBy((node: TS.Expression) =>
      askInside(
        program,
        (inside) => inside.contextualTypeAt(node),
        () => adapter.getContextualType(node),
      ),
    ),
    getResolvedSignature: cachedBy((call: TS.CallLikeExpression) =>
      askInside(
        program,
        (inside) => inside.signatureAt(call),
        () => adapter.getResolvedSignature(call),
      ),
    ),
  };
  // Some of the adapter's members throw when they are read, so it cannot be copied.
  return Object.setPrototypeOf(direct, adapter) as TS.TypeChecker;
}
