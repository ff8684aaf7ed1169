import type * as TS from "typescript";
import type { Renderer } from "../../markup/element.ts";
import { cachedBy, cachedPerChecker, remember } from "../../types/cache.ts";
import { libraryOf } from "../../types/checker/libraries.ts";
import { withoutAlias } from "../../types/checker/symbols.ts";
import { ts, tsutils } from "../../types/compiler.ts";
import { leadsTo } from "../../types/programs/imported-files.ts";
import type { Semantics } from "../../types/semantics.ts";
import { isNullishType, kindsOf } from "../types/kinds.ts";
import { type Prop, type Shape, shapesOfType } from "./shape.ts";

/** A renderer's `JSX.IntrinsicElements`. */
export interface TagTypings {
  readonly tags: TS.Type;
  shapesOf(tag: TS.Symbol): readonly Shape[];
}

const PACKAGES: Readonly<Record<Renderer, string>> = { react: "react", preact: "preact", solid: "solid-js" };

const typingsByFile = cachedBy<Semantics, Map<Renderer, TagTypings | undefined>>(() => new Map());
const programsBeside = cachedBy<TS.Program, Map<string, TS.Program>>(() => new Map());

/**
 * The typings that are installed for a file. Whether the program holds them depends on which other files are linted,
 * so only those that the file's own imports lead to give exact types. Any others give names, and kinds of value.
 */
export function tagTypingsOf(semantics: Semantics, renderer: Renderer): TagTypings | undefined {
  const { program, checker, sourceFile, typed } = semantics;
  if (!typed) return undefined;
  return remember(typingsByFile(semantics), renderer, () => {
    const name = PACKAGES[renderer];
    let imported: TS.Type | undefined;
    leadsTo(
      checker,
      sourceFile,
      (file) => libraryOf(file) === name && (imported = tagsIn(checker, file)) !== undefined,
    );
    if (imported) return { tags: imported, shapesOf: (tag) => shapesOfType(checker, checker.getTypeOfSymbol(tag)) };

    const path = ts.resolveModuleName(name, sourceFile.fileName, RESOLUTION, ts.sys).resolvedModule?.resolvedFileName;
    if (path === undefined) return undefined;
    const holder = program.getSourceFile(path)
      ? program
      : remember(programsBeside(program), path, () => programOf(path, program));
    const [own, file] = [holder.getTypeChecker(), holder.getSourceFile(path)];
    const tags = file && tagsIn(own, file);
    return tags && { tags, shapesOf: (tag) => coarseShapesOf(own, tag) };
  });
}

const RESOLUTION: TS.CompilerOptions = {
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
};

/** A program of one library, which takes the files that `main` has parsed already. */
function programOf(path: string, main: TS.Program): TS.Program {
  const options = { ...main.getCompilerOptions(), types: [] };
  const host = ts.createCompilerHost(options, true);
  return ts.createProgram([path], options, {
    ...host,
    getSourceFile: (name, version) => main.getSourceFile(name) ?? host.getSourceFile(name, version),
  });
}

const tagsIn = cachedPerChecker((checker, file: TS.SourceFile): TS.Type | undefined => {
  const exportOf = (owner: TS.Symbol | undefined, name: string): TS.Symbol | undefined =>
    owner && withoutAlias(checker, checker.tryGetMemberInModuleExports(name, owner));
  const tags = exportOf(exportOf(checker.getSymbolAtLocation(file), "JSX"), "IntrinsicElements");
  return tags && checker.getDeclaredTypeOfSymbol(tags);
});

/** The types of one checker mean nothing to another. */
const coarseShapesOf = cachedPerChecker((checker, tag: TS.Symbol): Shape[] =>
  shapesOfType(checker, checker.getTypeOfSymbol(tag)).map(({ props, takesOther }) => ({
    props: new Map([...props].map(([name, prop]) => [name, coarseProp(checker, prop)])),
    takesOther,
  })),
);

function coarseProp(checker: TS.TypeChecker, { name, required, type }: Prop): Prop {
  return {
    name,
    required,
    get kinds() {
      return type && kindsOf(checker, type());
    },
    get oneOf() {
      const members = type ? tsutils.unionConstituents(type()).filter((each) => !isNullishType(each)) : [];
      return members.every((each) => each.isStringLiteral()) ? members.map(({ value }) => value) : undefined;
    },
  };
}
