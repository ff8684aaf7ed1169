import type * as TS from "typescript";
import { remember } from "../cache.ts";
import { ts } from "../compiler.ts";
import { formatOf } from "../components/frameworks.ts";
import { listWith } from "../programs/contents.ts";
import type { ProgramPlan } from "../programs/host.ts";
import type { SnapshotData } from "./answers.ts";
import { type Channel, parsed } from "./channel.ts";
import { checkerOf } from "./checker.ts";
import { nativeOptionsOf } from "./options.ts";
import { Session } from "./session.ts";
import type { LazyFile } from "./trees.ts";

export interface NativePlan extends Pick<ProgramPlan, "folder" | "roots" | "options" | "references"> {
  fileNamed(name: string): LazyFile;
  /** The files whose text the compiler must take from us, and those that it must not find. */
  readonly given: readonly string[];
  readonly removed: readonly string[];
}

export interface NativeProgram {
  readonly program: TS.Program;
  /** Whether an import leads to a file, be that one with types or without. */
  resolves(specifier: TS.StringLiteralLike): boolean;
  release(): void;
}

/** The compiler knows a component as a module of its scripts, whose name an import of the component leads to. */
function nativeNameOf(file: LazyFile): string {
  if (!formatOf(file.fileName)) return file.fileName;
  const { flags, languageVariant } = file.tree();
  const extension =
    flags & ts.NodeFlags.JavaScriptFile ? "js" : languageVariant === ts.LanguageVariant.JSX ? "tsx" : "ts";
  return `${file.fileName}.${extension}`;
}

function nativeTextOf(file: LazyFile): string {
  return (formatOf(file.fileName) ? `${file.text}\n;export {};` : file.text).replaceAll(/\p{Surrogate}/gu, "\uFFFD");
}

const keyOf = (name: string): string => (ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase());

/** Has the compiler begin on a program, and returns the function that waits for it. */
export function startProgram(channel: Channel, plan: NativePlan): () => NativeProgram {
  const components = plan.roots.filter(formatOf).map((name) => plan.fileNamed(name));
  const hidden = components.find((each) => ts.sys.fileExists(nativeNameOf(each)));
  if (hidden) throw new Error(`It cannot tell ${hidden.fileName} from the module of that name`);
  const given = new Set([...components, ...plan.given.map((name) => plan.fileNamed(name))]);
  const hasScripts = components.some((each) => nativeNameOf(each).endsWith(".js"));
  const answer = channel.post("createSnapshot", {
    fileSystem: {
      kind: "layer",
      files: Object.fromEntries([...given].map((file) => [nativeNameOf(file), nativeTextOf(file)])),
      removedPaths: plan.removed,
    },
    createPrograms: [
      {
        rootFiles: plan.roots.map((name) => nativeNameOf(plan.fileNamed(name))),
        compilerOptions: nativeOptionsOf({ ...plan.options, ...(hasScripts && { allowJs: true }) }, plan.folder),
        options: { projectReferences: plan.references },
      },
    ],
  });
  let finished: NativeProgram | undefined;
  return () =>
    (finished ??= channel.guarded(() => programOf(channel, plan, components, parsed(answer()) as SnapshotData)));
}

function programOf(
  channel: Channel,
  plan: NativePlan,
  components: readonly LazyFile[],
  { snapshot, projects }: SnapshotData,
): NativeProgram {
  const byName = new Map(components.map((file) => [keyOf(nativeNameOf(file)), file]));
  const fileNamed = (name: string): LazyFile => remember(byName, keyOf(name), () => plan.fileNamed(name));
  const session = new Session(channel, { snapshot, project: projects[0]?.handle ?? 0 }, fileNamed, nativeNameOf);
  const files = (session.ask("getSourceFileNames") as string[]).map(fileNamed);
  const listed = new Set(files);
  const checker = checkerOf(session);
  const members = {
    getTypeChecker: () => checker,
    getCompilerOptions: () => plan.options,
    getCurrentDirectory: () => plan.folder,
    getSourceFile: (name: string) => (listed.has(fileNamed(name)) ? fileNamed(name).tree() : undefined),
  } satisfies Partial<TS.Program>;
  // The rules and typescript-eslint use no other members. All the files are reached through `contentsOf`.
  const program = members as TS.Program;
  listWith(program, files);
  return {
    program,
    resolves: (specifier) =>
      session.ask("getResolvedModuleFromModuleSpecifier", { moduleSpecifier: session.handleOf(specifier) }) !==
      undefined,
    release: () => void channel.post("release", { snapshot }),
  };
}
