// typescript-eslint's adapter is made for rules that type every node. It asks for symbols one by one, and once a few
// types are asked for, it has the compiler check the whole file. Our rules need many symbols and few types.
import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { sparingly } from "../native/declared-signature.ts";
import { foreseenIn, mayBeForeseen } from "../native/foresight.ts";
import { isAdapted } from "../programs/contents.ts";
import { askInside, type Inside } from "./inside.ts";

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
  const preferring = <Key extends object, Answer>(
    ask: (inside: Inside, key: Key) => Answer,
    otherwise: (key: Key) => Answer,
  ): ((key: Key) => Answer) =>
    cachedBy((key: Key) =>
      askInside(
        program,
        (inside) => ask(inside, key),
        () => otherwise(key),
      ),
    );
  const symbolsIn = preferring(
    (inside, file: TS.SourceFile): Symbols => {
      const nodes = foreseenIn(file);
      const symbols = inside.symbolsAt(nodes);
      return new Map(nodes.map((node, index) => [node, symbols[index]]));
    },
    (): Symbols => new Map(),
  );
  const declared = sparingly({
    signatureOf: (node) => adapter.getSignatureFromDeclaration(node),
    typeOf: (node) => adapter.getTypeFromTypeNode(node),
  });

  const direct: Partial<TS.TypeChecker> = {
    getSymbolAtLocation(node) {
      const file = mayBeForeseen(node) ? node.getSourceFile() : undefined;
      const foreseen = file && linted.has(file) ? symbolsIn(file) : undefined;
      return foreseen?.has(node) ? foreseen.get(node) : adapter.getSymbolAtLocation(node);
    },
    getTypeAtLocation: preferring(
      (inside, node: TS.Node) => inside.typeAt(node) ?? adapter.getTypeAtLocation(node),
      (node) => adapter.getTypeAtLocation(node),
    ),
    getContextualType: preferring(
      (inside, node: TS.Expression) => inside.contextualTypeAt(node),
      (node) => adapter.getContextualType(node),
    ),
    getResolvedSignature: preferring(
      (inside, call: TS.CallLikeExpression) => inside.signatureAt(call),
      (call) => adapter.getResolvedSignature(call),
    ),
    getSignatureFromDeclaration: declared.signatureOf,
    getTypeFromTypeNode: declared.typeOf,
  };
  // Some of the adapter's members throw when they are read, so it cannot be copied.
  return Object.setPrototypeOf(direct, adapter) as TS.TypeChecker;
}
