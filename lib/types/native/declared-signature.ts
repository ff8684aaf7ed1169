import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import type { NativeSignature, NativeSymbol, NativeType } from "./objects.ts";

export interface SignatureSources {
  signatureOf(declaration: TS.Node): NativeSignature | undefined;
  typeOf(annotation: TS.TypeNode): NativeType | undefined;
}

/** The signature of a function or method in TypeScript. Its syntax shows most of it, and the compiler is asked the rest. */
export class DeclaredSignature implements Omit<NativeSignature, "once"> {
  readonly declaration: TS.SignatureDeclaration;
  readonly #sources: SignatureSources;

  constructor(declaration: TS.SignatureDeclaration, sources: SignatureSources) {
    this.declaration = declaration;
    this.#sources = sources;
  }

  get parameters(): NativeSymbol[] {
    return this.#sources.signatureOf(this.declaration)?.parameters ?? [];
  }

  get typeParameters(): NativeType[] | undefined {
    return this.declaration.typeParameters && this.#sources.signatureOf(this.declaration)?.typeParameters;
  }

  getReturnType(): NativeType | undefined {
    const { type } = this.declaration;
    return type && !ts.isTypePredicateNode(type)
      ? this.#sources.typeOf(type)
      : this.#sources.signatureOf(this.declaration)?.getReturnType();
  }
}
