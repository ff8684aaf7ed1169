import type * as Parser from "@typescript-eslint/parser";
import type * as Estree from "@typescript-eslint/typescript-estree";
import Module, { createRequire } from "node:module";
import type * as TsApiUtils from "ts-api-utils";
import type * as TS from "typescript";
import { SetupError } from "../errors/setup-error.ts";
import { once } from "./cache.ts";
import { load } from "./load.ts";
import { isSupported, toolchain } from "./toolchain.ts";

const { compilerPath, compilerVersion, parserPath } = toolchain;

// Only an override, or an install that ignores peer dependencies, leaves the parser with such a version.
if (!isSupported(compilerVersion)) {
  throw new SetupError(
    `watertight needs the compiler API of TypeScript 5.4 to 6, and finds only TypeScript ${compilerVersion}. ` +
      "Install the two side by side:\n\n" +
      "  npm install -D typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@7",
  );
}

// Required, not imported: `import` would scan the compiler's 9 MB for export names, though the parser has loaded it.
export const ts = withPlainMembers(load(compilerPath) as typeof TS);

/**
 * Each of the compiler's exports is a getter, on an object too large for V8 to give it a shape. To read one costs
 * several times what `isIdentifier` does. So those that are read for every node are copied to a smaller object.
 */
function withPlainMembers(compiler: typeof TS): typeof TS {
  const names = Object.keys(compiler).filter((name) => /^(is[A-Z]|[A-Z]|forEachChild$|findAncestor$)/.test(name));
  const members = Object.fromEntries(names.map((name) => [name, compiler[name as keyof typeof TS]]));
  // Without these, each module of typescript-eslint would wrap all the members in getters of its own.
  Object.assign(members, { __esModule: true, default: members });
  return Object.setPrototypeOf(members, compiler) as typeof TS;
}

/**
 * Loads a module while `ts` stands in for the compiler that it would find. That may be another: ts-api-utils accepts any
 * TypeScript as its peer, so npm puts it beside the project's, even if that is version 7.
 */
export function loadOnOurCompiler(file: string): unknown {
  const peerPath = createRequire(file).resolve("typescript");
  const peer = load.cache[peerPath];
  load.cache[peerPath] = Object.assign(new Module(peerPath), { exports: ts, loaded: true });
  try {
    return load(file);
  } finally {
    if (peer) load.cache[peerPath] = peer;
    else Reflect.deleteProperty(load.cache, peerPath);
  }
}

export const tsutils = loadOnOurCompiler(load.resolve("ts-api-utils")) as typeof TsApiUtils;

/** typescript-eslint's converter, on the same compiler as `ts`. Hosts with a parser of their own never load it. */
export const loadEstree = once(() => {
  const file = createRequire(parserPath).resolve("@typescript-eslint/typescript-estree");
  loadOnOurCompiler(createRequire(file).resolve("ts-api-utils"));
  return loadOnOurCompiler(file) as typeof Estree;
});

/** The parser around it, which also brings the analysis of scopes. */
export const loadParser = once(() => {
  loadEstree();
  return load(parserPath) as typeof Parser;
});

/** Whether `ts` can read a program that a parser made. Another version's kinds and flags would be misread. */
export function canRead(program: TS.Program, sourceFile: TS.SourceFile): boolean {
  const kind: number = sourceFile.kind;
  return (
    kind === ts.SyntaxKind.SourceFile.valueOf() &&
    program.getTypeChecker().getStringType().flags === ts.TypeFlags.String
  );
}
