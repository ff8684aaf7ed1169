import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type * as TS from "typescript";
import { remember } from "../../lib/types/cache.ts";
import { frameworkTypings } from "../../lib/types/components/imports.ts";
import { writtenTextOf } from "../../lib/types/components/source-file.ts";
import { boundSourceFile, type ParseOptions } from "../../lib/types/programs/bind.ts";
import { buildProgram, compilerPathOf, type ProgramWithFile, withRoot } from "../../lib/types/programs/host.ts";
import { withoutShebang } from "../../lib/types/semantics.ts";
import { foldersUpFrom } from "../choose/folders.ts";
import { type EditableProgram, editsOf, type Overlay, readSource, rootsOf } from "./editable.ts";
import type { Project } from "./projects.ts";
import { settleSyntax } from "./syntax.ts";
import { namesOfMissing } from "./unresolved.ts";

/**
 * One project's program in the compiler that runs in this process.
 * The parser's own project service cannot take components, nor any number of files that no tsconfig includes.
 */
export class ProjectProgram implements EditableProgram {
  readonly #project: Project;
  readonly #roots: readonly string[];
  readonly #files = new Map<string, TS.SourceFile | undefined>();
  readonly #edits: Map<string, string | undefined>;
  readonly #notFound = new WeakMap<TS.SourceFile, Set<TS.StringLiteralLike>>();
  #program: TS.Program;

  /** Consecutive projects share the files that both have parsed. */
  constructor(project: Project, files: readonly string[], previous?: ProjectProgram, overlay: Overlay = new Map()) {
    const roots = rootsOf(project, files, overlay);
    this.#edits = editsOf(overlay);
    this.#project = project;
    this.#roots = [...roots, ...frameworkTypings(roots)];
    this.#program = this.#build(previous);
  }

  holding(file: string, text: string): ProgramWithFile {
    const name = compilerPathOf(file);
    const known = withRoot(this.#program, name);
    if (writtenTextOf(known.sourceFile) !== withoutShebang(text)) {
      this.#edits.set(name, text);
      this.#files.delete(name);
      this.renew();
    }
    const current = withRoot(this.#program, name);
    settleSyntax(current.sourceFile);
    return current;
  }

  renew(): void {
    this.#program = this.#build(undefined, this.#program);
  }

  unresolvedImportsOf(file: string): string[] {
    const sourceFile = this.#program.getSourceFile(file);
    const isMissing = (specifier: TS.StringLiteralLike): boolean =>
      !this.#program.getTypeChecker().getSymbolAtLocation(specifier);
    return namesOfMissing((sourceFile && this.#notFound.get(sourceFile)) ?? [], file, isMissing);
  }

  #build(previous?: ProjectProgram, oldProgram?: TS.Program): TS.Program {
    // The program keeps its host, which must not keep the earlier program in turn.
    const shared = previous && previous.#filesFor(this.#project);
    return buildProgram(
      {
        ...this.#project,
        roots: this.#roots,
        exists: (name) => (this.#edits.has(name) ? this.#edits.get(name) !== undefined : undefined),
        extraFolders: new Set(
          [...this.#edits.keys()].flatMap((name) => foldersUpFrom(path.dirname(name)).map(compilerPathOf)),
        ),
        sourceFileOf: (name, version) =>
          remember(this.#files, name, () => this.#read(name, version, shared?.get(name))),
        follow: (specifier, importer, resolve) => {
          const found = resolve();
          if (!found) remember(this.#notFound, importer, () => new Set()).add(specifier);
          return found;
        },
      },
      oldProgram,
    );
  }

  /** Of all the options, only the module format changes how a declaration file is read. */
  #filesFor({ options }: Project): Map<string, TS.SourceFile | undefined> {
    const isAlike = isDeepStrictEqual(options, this.#project.options);
    return new Map([...this.#files].filter(([, file]) => isAlike || file?.isDeclarationFile));
  }

  #read(name: string, version: ParseOptions, known: TS.SourceFile | undefined): TS.SourceFile | undefined {
    const written = this.#edits.has(name) ? this.#edits.get(name) : readSource(name);
    if (written === undefined) return undefined;
    const text = withoutShebang(written);
    const format = typeof version === "object" ? version.impliedNodeFormat : undefined;
    const isSame = known && known.impliedNodeFormat === format && writtenTextOf(known) === text;
    return isSame ? known : boundSourceFile(name, text, version, this.#project.options);
  }
}
