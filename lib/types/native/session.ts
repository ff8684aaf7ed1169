import type * as TS from "typescript";
import { remember } from "../cache.ts";
import { answerTo } from "./agenda.ts";
import { type SignatureData, type SymbolData, type TypeData, typeFlagsOf } from "./answers.ts";
import { Batches } from "./batches.ts";
import type { Channel } from "./channel.ts";
import { NativeSignature, NativeSymbol, NativeType } from "./objects.ts";
import type { Reply } from "./reply.ts";
import { type LazyFile, Trees } from "./trees.ts";

/** Which program of the compiler's process a request is about. */
export interface Scope {
  readonly snapshot: number;
  readonly project: number;
}

/** The questions to one native program. Each type, symbol and signature has one object, so that they can be compared. */
export class Session {
  /** What the compiler calls a file. */
  readonly nameOf: (file: LazyFile) => string;
  readonly trees: Trees;
  readonly batches: Batches;
  readonly #channel: Channel;
  readonly #scope: () => Scope;
  readonly #types = new Map<number, NativeType>();
  readonly #symbols = new Map<number, NativeSymbol>();
  readonly #signatures = new Map<number, NativeSignature>();

  constructor(
    channel: Channel,
    scope: () => Scope,
    fileNamed: (name: string) => LazyFile,
    nameOf: (file: LazyFile) => string,
  ) {
    this.nameOf = nameOf;
    this.batches = new Batches(channel);
    this.#channel = channel;
    this.#scope = scope;
    this.trees = new Trees(fileNamed, (file) => channel.post("getSourceFile", { ...scope(), file: nameOf(file) }));
  }

  ask(method: string, parameters: object = {}): unknown {
    return this.batches.ask(method, this.#scoped(parameters));
  }

  askLater(method: string, parameters: object): Reply<unknown> {
    return this.#channel.askLater(method, this.#scoped(parameters));
  }

  #scoped(parameters: object): object {
    const { snapshot, project } = this.#scope();
    return { snapshot, project, ...parameters };
  }

  handleOf(node: TS.Node): string | undefined {
    return this.#channel.guarded(() => this.trees.handleOf(node));
  }

  nodeOf(handle: string): TS.Node {
    const file = this.trees.fileOf(handle);
    if (!file.hasTree) answerTo(this.trees.askAbout(file));
    return this.#channel.guarded(() => this.trees.nodeOf(handle));
  }

  typeOf(data: TypeData): NativeType {
    return remember(this.#types, data.id, () => new NativeType(this, data, typeFlagsOf(data)));
  }

  symbolOf(data: SymbolData): NativeSymbol {
    return remember(this.#symbols, data.reference.id, () => new NativeSymbol(this, data));
  }

  knownSymbol(id: number): NativeSymbol | undefined {
    return this.#symbols.get(id);
  }

  // The name of a method says what it answers with.

  type(method: string, parameters?: object): NativeType | undefined {
    const data = this.ask(method, parameters) as TypeData | undefined;
    return data && this.typeOf(data);
  }

  types(method: string, parameters: object): NativeType[] {
    return ((this.ask(method, parameters) as TypeData[] | undefined) ?? []).map((each) => this.typeOf(each));
  }

  symbol(method: string, parameters: object): NativeSymbol | undefined {
    const data = this.ask(method, parameters) as SymbolData | undefined;
    return data && this.symbolOf(data);
  }

  symbols(method: string, parameters: object): NativeSymbol[] {
    return ((this.ask(method, parameters) as SymbolData[] | undefined) ?? []).map((each) => this.symbolOf(each));
  }

  signatures(method: string, parameters: object): NativeSignature[] {
    const all = [(this.ask(method, parameters) as SignatureData | SignatureData[] | undefined) ?? []].flat();
    return all.map((data) => remember(this.#signatures, data.id, () => new NativeSignature(this, data)));
  }
}
