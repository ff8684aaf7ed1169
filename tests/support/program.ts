import path from "node:path";
import ts from "typescript";

/** Test files live here, in memory only. Packages resolve to the real typings in this project's node_modules. */
export const projectRoot = path.join(import.meta.dirname, "project");

const defaults = {
  strict: true,
  target: "es2022",
  module: "preserve",
  moduleResolution: "bundler",
  moduleDetection: "force",
  lib: ["esnext", "dom"],
  types: ["node"],
  jsx: "react-jsx",
  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

const libraryFiles = new Map();
let previous;

/** A program of `files` (name → text), with `compilerOptions` written as in a tsconfig. */
export function createProgram(files, compilerOptions = {}) {
  const { options } = ts.convertCompilerOptionsFromJson({ ...defaults, ...compilerOptions }, projectRoot);
  const texts = new Map(Object.entries(files).map(([name, text]) => [path.resolve(projectRoot, name), text]));
  const disk = ts.createCompilerHost(options, true);
  const host = {
    ...disk,
    getCurrentDirectory: () => projectRoot,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    readFile: (name) => texts.get(name) ?? disk.readFile(name),
    directoryExists: (name) =>
      [...texts.keys()].some((file) => file.startsWith(`${name}/`)) || disk.directoryExists(name),
    getSourceFile(name, version) {
      if (texts.has(name)) return ts.createSourceFile(name, texts.get(name).replace(/^\uFEFF/, ""), version, true);
      if (!libraryFiles.has(name)) libraryFiles.set(name, disk.getSourceFile(name, version));
      return libraryFiles.get(name);
    },
  };
  const roots = [...texts.keys()].filter((name) => /\.[cm]?[jt]sx?$/.test(name) && !name.includes("/node_modules/"));
  previous = ts.createProgram(roots, options, host, previous);
  return previous;
}

/** The compiler's errors in `files`, each as `name:line: message`. */
export function compileErrors(files, compilerOptions) {
  const program = createProgram(files, compilerOptions);
  return program.getRootFileNames().flatMap((name) => {
    const file = program.getSourceFile(name);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map((error) => {
      const line = file.getLineAndCharacterOfPosition(error.start).line + 1;
      return `${path.relative(projectRoot, name)}:${line}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`;
    });
  });
}
