import type * as TS from "typescript";
import { once, remember } from "../../lib/types/cache.ts";
import { frameworkTypings } from "../../lib/types/components/imports.ts";
import type { Channel } from "../../lib/types/native/channel.ts";
import { type NativeProgram, nativeProgram } from "../../lib/types/native/program.ts";
import { LazyFile } from "../../lib/types/native/trees.ts";
import { compilerPathOf, type ProgramWithFile, withRoot } from "../../lib/types/programs/host.ts";
import { importsOf } from "../../lib/types/programs/imported-files.ts";
import { withoutShebang } from "../../lib/types/semantics.ts";
import { statOf } from "../choose/search.ts";
import { type EditableProgram, editsOf, type Overlay, readSource, rootsOf } from "./editable.ts";
import type { Project } from "./projects.ts";
import { loadSyntaxCheck } from "./rehearsal/estree-package.ts";
import { settleSyntax } from "./syntax.ts";
import { namesOfMissing } from "./unresolved.ts";

/** Of this many files, one is sure to need a type. */
const SURE_TO_ASK = 20;

/** One project's program in the native compiler. */
export class NativeProjectProgram implements EditableProgram {
  readonly #channel: Channel;
  readonly #project: Project;
  readonly #roots: readonly string[];
  readonly #linted: readonly string[];
  readonly #edits: Map<string, string | undefined>;
  readonly #files = new Map<string, LazyFile>();
  #current: NativeProgram;

  constructor(channel: Channel, project: Project, files: readonly string[], overlay: Overlay = new Map()) {
    const roots = rootsOf(project, files, overlay);
    this.#channel = channel;
    this.#project = project;
    this.#roots = [...roots, ...frameworkTypings(roots)].map(compilerPathOf);
    this.#linted = files.map(compilerPathOf);
    this.#edits = editsOf(overlay);
    this.#current = this.#plan();
  }

  expectAll(): void {
    if (this.#linted.length < SURE_TO_ASK) return;
    this.#current.expectAll();
    // That is loaded while the compiler reads the project.
    loadSyntaxCheck();
  }

  holding(file: string, text: string): ProgramWithFile {
    const name = compilerPathOf(file);
    if (this.#fileNamed(name).written !== withoutShebang(text)) {
      this.#edits.set(name, text);
      this.#files.delete(name);
      this.#current.release();
      this.#current = this.#plan();
    }
    const current = withRoot(this.#current.program, name);
    settleSyntax(current.sourceFile);
    return current;
  }

  /** An exception in a rule does not pass through this checker. */
  renew(): void {
    return undefined;
  }

  /** Where no rule has asked for a type, none was missed. */
  unresolvedImportsOf(file: string): string[] {
    const native = this.#current;
    const sourceFile = native.isBuilt() ? native.program.getSourceFile(compilerPathOf(file)) : undefined;
    const isMissing = (specifier: TS.StringLiteralLike): boolean =>
      !native.program.getTypeChecker().getSymbolAtLocation(specifier) && !native.resolves(specifier);
    return namesOfMissing(sourceFile ? importsOf(sourceFile) : [], file, isMissing);
  }

  #fileNamed(name: string): LazyFile {
    return remember(
      this.#files,
      name,
      () => new LazyFile(name, () => withoutShebang(this.#edits.get(name) ?? readSource(name) ?? "")),
    );
  }

  /** The linted files that are not plain UTF-8. The compiler reads the others for itself. */
  readonly #misread = once(() =>
    this.#linted.filter((name) => Buffer.byteLength(this.#fileNamed(name).written) !== statOf(name)?.size),
  );

  #plan(): NativeProgram {
    const isThere = (name: string): boolean => this.#edits.get(name) !== undefined;
    const edited = [...this.#edits.keys()];
    return nativeProgram(this.#channel, {
      ...this.#project,
      roots: this.#roots,
      fileNamed: (name) => this.#fileNamed(name),
      linted: this.#linted,
      edited: () => [...edited.filter(isThere), ...this.#misread()],
      removed: edited.filter((name) => !isThere(name)),
    });
  }
}
