import path from "node:path";
import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { showingComponents, withComponent } from "../components/imports.ts";
import { assertReadable, type ParseOptions } from "./bind.ts";

export interface ProgramPlan {
  readonly folder: string;
  readonly roots: readonly string[];
  readonly options: TS.CompilerOptions;
  readonly references?: readonly TS.ProjectReference[] | undefined;
  sourceFileOf(name: string, version: ParseOptions): TS.SourceFile | undefined;
  /** Whether a file is there, where the disk does not decide that, and the folders of such files. */
  exists?(name: string): boolean | undefined;
  readonly extraFolders?: ReadonlySet<string>;
  /** Decides where each import leads. `resolve` gives the compiler's answer, which is the default. */
  follow?(
    specifier: TS.StringLiteralLike,
    importer: TS.SourceFile,
    resolve: () => TS.ResolvedModuleFull | undefined,
  ): TS.ResolvedModuleFull | undefined;
}

/** A program that may hold components, and import them. It takes what it can from `oldProgram`. */
export function buildProgram(plan: ProgramPlan, oldProgram?: TS.Program): TS.Program {
  const options = { ...plan.options, allowNonTsExtensions: true };
  const host: TS.CompilerHost & Pick<TS.WatchCompilerHost<never>, "useSourceOfProjectReferenceRedirect"> = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => plan.folder,
    fileExists: (name) => plan.exists?.(name) ?? ts.sys.fileExists(name),
    directoryExists: (name) =>
      plan.extraFolders?.has(name.replace(/(?<=.)\/$/, "")) === true || ts.sys.directoryExists(name),
    getSourceFile: (name, version) => plan.sourceFileOf(name, version),
    // Our own tags are read from the text, so comments need parsing only where they hold types.
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
    // Referenced projects are read from their source, so that they need not be built.
    useSourceOfProjectReferenceRedirect: () => true,
    getModuleResolutionCache: () => cache,
    resolveModuleNameLiterals(specifiers, importerName, reference, ownOptions, importer) {
      // Made late, since the compiler changes the host's methods to show referenced projects.
      const disk = showingComponents(host);
      return specifiers.map((specifier) => {
        const resolve = (): TS.ResolvedModuleFull | undefined => {
          const mode = ts.getModeForUsageLocation(importer, specifier, reference?.commandLine.options ?? ownOptions);
          const found = ts.resolveModuleName(specifier.text, importerName, ownOptions, disk, cache, reference, mode);
          return withComponent(found.resolvedModule);
        };
        return { resolvedModule: plan.follow ? plan.follow(specifier, importer, resolve) : resolve() };
      });
    },
  };
  const cache = ts.createModuleResolutionCache(plan.folder, (name) => host.getCanonicalFileName(name), options);
  return ts.createProgram({ rootNames: plan.roots, options, projectReferences: plan.references, host, oldProgram });
}

/** A path as the compiler writes it. */
export function compilerPathOf(filename: string): string {
  return path.resolve(filename).replaceAll(path.sep, "/");
}

export interface ProgramWithFile {
  readonly program: TS.Program;
  readonly sourceFile: TS.SourceFile;
}

/** `program` with one of its roots. Throws if the compiler could not read that file. */
export function withRoot(program: TS.Program, filename: string): ProgramWithFile {
  const sourceFile = program.getSourceFile(filename);
  if (!sourceFile) throw new Error(`TypeScript could not read ${filename}.`);
  assertReadable(sourceFile);
  return { program, sourceFile };
}
