import fs from "node:fs";
import { createRequire, isBuiltin } from "node:module";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import type * as TS from "typescript";
import { decodeSource, withoutBom } from "../../lib/text/encoding.ts";
import { remember } from "../../lib/types/cache.ts";
import { ts } from "../../lib/types/compiler.ts";
import { frameworkTypings } from "../../lib/types/components/imports.ts";
import { writtenTextOf } from "../../lib/types/components/source-file.ts";
import { boundSourceFile, type ParseOptions } from "../../lib/types/programs/bind.ts";
import { buildProgram, compilerPathOf, type ProgramWithFile, withRoot } from "../../lib/types/programs/host.ts";
import { withoutShebang } from "../../lib/types/semantics.ts";
import { foldersUpFrom } from "../choose/folders.ts";
import type { Project } from "./projects.ts";
import { settleSyntax } from "./syntax.ts";

/** Styles, pictures and a bundler's virtual modules hold nothing that a rule would read. */
const NO_CODE =
  /[?!]|^[\w-]+:|\.(css|s[ac]ss|less|styl|json5?|ya?ml|html|mdx?|txt|svg|png|jpe?g|gif|webp|avif|ico|woff2?|ttf|mp[34]|wasm|g(raph)?ql)$/;

/** Files whose text is not that on the disk. With no text, a file is not there. */
export type Overlay = ReadonlyMap<string, string | undefined>;

/**
 * One project's program, which follows the text as fixes change it.
 * The parser's own project service cannot take components, nor any number of files that no tsconfig includes.
 */
export class ProjectProgram {
  readonly #project: Project;
  readonly #roots: readonly string[];
  readonly #files = new Map<string, TS.SourceFile | undefined>();
  readonly #edits: Map<string, string | undefined>;
  readonly #notFound = new WeakMap<TS.SourceFile, Set<TS.StringLiteralLike>>();
  #program: TS.Program;

  /** Consecutive projects share the files that both have parsed. */
  constructor(project: Project, files: readonly string[], previous?: ProjectProgram, overlay: Overlay = new Map()) {
    this.#edits = new Map([...overlay].map(([file, text]) => [compilerPathOf(file), text && withoutBom(text)]));
    const roots = [...new Set([...project.roots, ...files])].filter(
      (file) => overlay.get(file) !== undefined || !overlay.has(file),
    );
    this.#project = project;
    this.#roots = [...roots, ...frameworkTypings(roots)];
    this.#program = this.#build(previous);
  }

  /** The program in which `file` holds `text`. Throws if the compiler cannot be given that text. */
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

  /** Starts again with a new checker. One that an exception has passed through may give wrong answers. */
  renew(): void {
    this.#program = this.#build(undefined, this.#program);
  }

  /** The modules that `file` takes values or types from, and that are neither found nor declared. */
  unresolvedImportsOf(file: string): string[] {
    const sourceFile = this.#program.getSourceFile(file);
    const specifiers = [...((sourceFile && this.#notFound.get(sourceFile)) ?? [])].filter(
      (specifier) =>
        takesFrom(specifier) &&
        !namesData(specifier.text, file) &&
        !this.#program.getTypeChecker().getSymbolAtLocation(specifier),
    );
    return [...new Set(specifiers.map(({ text }) => text))];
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

/** The compiler also imports the JSX runtime, from no place in the text. Node's modules are known by their names. */
function takesFrom({ pos, text, parent }: TS.StringLiteralLike): boolean {
  if (pos < 0 || isBuiltin(text) || NO_CODE.test(text)) return false;
  return ts.isImportDeclaration(parent) ? parent.importClause !== undefined : !ts.isModuleDeclaration(parent);
}

/** `require("../package")` names a JSON file, or a native module, with no extension. */
function namesData(specifier: string, importer: string): boolean {
  try {
    return /\.(json|node)$/.test(createRequire(importer).resolve(specifier));
  } catch {
    return false;
  }
}

function readSource(name: string): string | undefined {
  try {
    return withoutBom(decodeSource(fs.readFileSync(name)));
  } catch {
    return undefined;
  }
}
