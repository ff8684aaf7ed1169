import type * as TS from "typescript";
import { cachedBy, remember } from "../cache.ts";
import { scheduleWith } from "../checker/together.ts";
import { ts } from "../compiler.ts";
import { formatOf } from "../components/frameworks.ts";
import { listWith } from "../programs/contents.ts";
import type { ProgramPlan } from "../programs/host.ts";
import type { SnapshotData } from "./answers.ts";
import type { Channel } from "./channel.ts";
import { checkerOf } from "./checker.ts";
import { Foresight } from "./foresight.ts";
import { lookAhead } from "./lookahead.ts";
import { nativeOptionsOf } from "./options.ts";
import { readWith, type Reply } from "./reply.ts";
import { type Scope, Session } from "./session.ts";
import type { LazyFile } from "./trees.ts";

export interface NativePlan extends Pick<ProgramPlan, "folder" | "roots" | "options" | "references"> {
  fileNamed(name: string): LazyFile;
  readonly linted: readonly string[];
  /** The files whose text the compiler must take from us, and those that it must not find. */
  readonly edited: () => readonly string[];
  readonly removed: readonly string[];
}

export interface NativeProgram {
  readonly program: TS.Program;
  /** Whether anything has been asked of it. Until then it does not exist. */
  isBuilt(): boolean;
  /** Has the compiler build it now, and lets the rules ask about all the linted files at once. */
  expectAll(): void;
  /** Whether an import leads to a file, be that one with types or without. */
  resolves(specifier: TS.StringLiteralLike): boolean;
  release(): void;
}

/** The compiler knows a component as a module of its scripts, whose name an import of the component leads to. */
const nativeNameOf = cachedBy((file: LazyFile): string => {
  if (!formatOf(file.fileName)) return file.fileName;
  const { flags, languageVariant } = file.tree();
  const extension =
    flags & ts.NodeFlags.JavaScriptFile ? "js" : languageVariant === ts.LanguageVariant.JSX ? "tsx" : "ts";
  return `${file.fileName}${hasTypings(file.fileName) ? ".scripts" : ""}.${extension}`;
});

/** Imports of such a component lead to its typings, so its scripts must not stand in their way. */
function hasTypings(component: string): boolean {
  return ts.sys.fileExists(`${component}.d.ts`);
}

function nativeTextOf(file: LazyFile): string {
  return (formatOf(file.fileName) ? `${file.text}\n;export {};` : file.text).replaceAll(/\p{Surrogate}/gu, "\uFFFD");
}

const keyOf = (name: string): string => (ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase());

/** A module such as `Card.svelte.ts` has the name that its component would get. */
export function hasNamesake(fileName: string): boolean {
  const isTaken = (extension: string): boolean => ts.sys.fileExists(`${fileName}.${extension}`);
  return !!formatOf(fileName) && ["ts", "tsx", "js"].some(isTaken) && !hasTypings(fileName);
}

/** Starts to build the program. */
function build(channel: Channel, plan: NativePlan): Reply<Scope> {
  const components = plan.roots.filter(formatOf).map((name) => plan.fileNamed(name));
  const hidden = components.find(({ fileName }) => hasNamesake(fileName));
  if (hidden) throw new Error(`It cannot tell ${hidden.fileName} from the module of that name`);
  const given = new Set([...components, ...plan.edited().map((name) => plan.fileNamed(name))]);
  const files = Object.fromEntries([...given].map((file) => [nativeNameOf(file), nativeTextOf(file)]));
  const hasScripts = components.some((each) => nativeNameOf(each).endsWith(".js"));
  const program = {
    rootFiles: plan.roots.map((name) => nativeNameOf(plan.fileNamed(name))),
    compilerOptions: nativeOptionsOf({ ...plan.options, ...(hasScripts && { allowJs: true }) }, plan.folder),
    options: { projectReferences: plan.references },
  };
  const fileSystem = { kind: "layer", files, removedPaths: plan.removed };
  return readWith(channel.askLater("createSnapshot", { fileSystem, createPrograms: [program] }), (answer) => {
    const { snapshot, projects } = answer as SnapshotData;
    return { snapshot, project: projects[0]?.handle ?? 0 };
  });
}

/** A program of the native compiler, which is built when a rule first asks about more than a root's tree. */
export function nativeProgram(channel: Channel, plan: NativePlan): NativeProgram {
  let scope: Reply<Scope> | undefined;
  let expected: LazyFile[] = [];
  function own(name: string): LazyFile {
    const file = plan.fileNamed(name);
    file.tableOf = () => scope && session.trees.askAbout(file).wait();
    return file;
  }
  const byKey = new Map(plan.roots.map((name) => [keyOf(name), own(name)]));
  const roots = new Set(byKey.values());
  const byName = new Map<string, LazyFile>();
  const fileNamed = (name: string): LazyFile =>
    remember(byName, name, () => {
      const component = byKey.get(keyOf(name.replace(/(\.scripts)?\.\w+$/, "")));
      return component && formatOf(component.fileName) && keyOf(nativeNameOf(component)) === keyOf(name)
        ? component
        : remember(byKey, keyOf(name), () => own(name));
    });
  const start = (): Reply<Scope> => (scope ??= channel.guarded(() => build(channel, plan)));
  const session: Session = new Session(channel, () => start().wait(), fileNamed, nativeNameOf);
  const foresight = new Foresight(session, plan.linted.map(fileNamed));
  let listed: Set<LazyFile> | undefined;
  const files = (): Set<LazyFile> =>
    (listed ??= new Set((session.ask("getSourceFileNames") as string[]).map(fileNamed)));
  const checker = checkerOf(session, foresight);
  scheduleWith(checker, {
    run: (tasks) => session.batches.run(tasks),
    runAhead: (tasksFor) => lookAhead(session, foresight, expected.splice(0), tasksFor),
  });
  const members = {
    getTypeChecker: () => checker,
    getCompilerOptions: () => plan.options,
    getCurrentDirectory: () => plan.folder,
    getSourceFile(name: string) {
      const file = fileNamed(name);
      return roots.has(file) || files().has(file) ? channel.guarded(() => file.tree()) : undefined;
    },
  } satisfies Partial<TS.Program>;
  // The rules and typescript-eslint use no other members. All the files are reached through `contentsOf`.
  const program = members as TS.Program;
  listWith(program, () => [...files()]);
  return {
    program,
    isBuilt: () => scope !== undefined,
    expectAll() {
      start();
      expected = plan.linted.map(fileNamed);
    },
    resolves: (specifier) =>
      session.ask("getResolvedModuleFromModuleSpecifier", { moduleSpecifier: session.handleOf(specifier) }) !==
      undefined,
    release() {
      if (scope) session.ask("release");
    },
  };
}
