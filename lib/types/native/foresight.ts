// The rules ask of nearly every method call which member it means, and of every import where it leads. One request for
// all of those in a file costs a fraction of as many round trips, and the compiler can answer it while we do other work.
import type * as TS from "typescript";
import { remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { importsOf } from "../programs/imported-files.ts";
import { callOf } from "../syntax/calls.ts";
import { inventoryOf } from "../syntax/inventory.ts";
import { unwrap } from "../syntax/nodes.ts";
import { answerTo } from "./agenda.ts";
import type { SymbolData } from "./answers.ts";
import type { NativeSymbol } from "./objects.ts";
import { readWith, type Reply } from "./reply.ts";
import type { Session } from "./session.ts";
import type { LazyFile } from "./trees.ts";

type Answers = ReadonlyMap<TS.Node, NativeSymbol | undefined>;

export function foreseenIn(tree: TS.SourceFile): (TS.PropertyAccessExpression | TS.StringLiteralLike)[] {
  const callees = inventoryOf(tree).calls.flatMap((call) => (ts.isCallExpression(call) ? unwrap(call.expression) : []));
  return [...importsOf(tree), ...callees.filter(ts.isPropertyAccessExpression)];
}

export function mayBeForeseen(node: TS.Node): boolean {
  return ts.isPropertyAccessExpression(node) ? callOf(node) !== undefined : ts.isStringLiteralLike(node);
}

export class Foresight {
  readonly #session: Session;
  readonly #linted: ReadonlyMap<string, LazyFile>;
  readonly #answers = new Map<LazyFile, Reply<Answers>>();

  constructor(session: Session, linted: readonly LazyFile[]) {
    this.#session = session;
    this.#linted = new Map(linted.map((file) => [file.fileName, file]));
  }

  /** Sends a file's questions, and does not wait for the answers. */
  askAbout(file: LazyFile): Reply<Answers> {
    return remember(this.#answers, file, () => {
      const nodes = foreseenIn(file.tree());
      const reply = this.#session.askLater("getSymbolsAtPositions", {
        file: this.#session.nameOf(file),
        positions: nodes.map(({ end }) => end - 1),
      });
      return readWith(reply, (answer) => {
        const found = (answer ?? []) as (SymbolData | null)[];
        const symbols = found.map((data) => (data ? this.#session.symbolOf(data) : undefined));
        return new Map(nodes.map((node, index) => [node, symbols[index]]));
      });
    });
  }

  /** The answers that may hold the one for `node`. */
  answersFor(node: TS.Node): Answers | undefined {
    const file = mayBeForeseen(node) ? this.#linted.get(node.getSourceFile().fileName) : undefined;
    return file && answerTo(this.askAbout(file));
  }
}
