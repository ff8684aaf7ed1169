// What a declaration's syntax shows of its signature, a native compiler need not be asked.
import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { isKeyword } from "../syntax/nodes.ts";

/** The members of a signature that the rules use, apart from its declaration. */
interface Asked {
  readonly parameters: unknown;
  readonly typeParameters?: unknown;
  getReturnType(): unknown;
}

interface Sources<Signature, Type> {
  readonly signatureOf: (declaration: TS.SignatureDeclaration) => Signature | undefined;
  readonly typeOf: (annotation: TS.TypeNode) => Type;
}

class DeclaredSignature implements Asked {
  readonly declaration: TS.SignatureDeclaration;
  readonly #sources: Sources<Asked, unknown>;

  constructor(declaration: TS.SignatureDeclaration, sources: Sources<Asked, unknown>) {
    this.declaration = declaration;
    this.#sources = sources;
  }

  get parameters(): unknown {
    return this.#sources.signatureOf(this.declaration)?.parameters ?? [];
  }

  get typeParameters(): unknown {
    return this.declaration.typeParameters && this.#sources.signatureOf(this.declaration)?.typeParameters;
  }

  getReturnType(): unknown {
    const { type } = this.declaration;
    return type && !ts.isTypePredicateNode(type)
      ? this.#sources.typeOf(type)
      : this.#sources.signatureOf(this.declaration)?.getReturnType();
  }
}

/** The same two questions, each put to the compiler only where the syntax leaves it open. */
export function sparingly<Signature extends Asked, Type>(asked: Sources<Signature, Type>): Sources<Signature, Type> {
  const keywords = new Map<TS.SyntaxKind, Type>();
  const typeOf = (node: TS.TypeNode): Type =>
    isKeyword(node) ? remember(keywords, node.kind, () => asked.typeOf(node)) : asked.typeOf(node);
  const sources = { ...asked, typeOf };
  const signatureOf = cachedBy((node: TS.SignatureDeclaration) => {
    const isPlain = !(node.flags & ts.NodeFlags.JavaScriptFile) && !ts.isConstructorDeclaration(node);
    // It has the members that the rules use.
    return isPlain ? (new DeclaredSignature(node, sources) as Asked as Signature) : asked.signatureOf(node);
  });
  return { signatureOf, typeOf };
}
