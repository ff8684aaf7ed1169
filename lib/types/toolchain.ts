import { createRequire } from "node:module";
import path from "node:path";
import { load } from "./load.ts";

/** typescript-eslint's parser, and the compiler that it loads. The rules must use that one: versions number their nodes differently. */
export interface Toolchain {
  readonly parserPath: string;
  readonly compilerPath: string;
  readonly compilerVersion: string;
}

const PARSER = "@typescript-eslint/parser";

function versionOf(name: string, from: NodeJS.Require): string {
  return (from(`${name}/package.json`) as { version: string }).version;
}

function toolchainOf(importer: NodeJS.Require): Toolchain {
  const parserPath = importer.resolve(PARSER);
  const fromParser = createRequire(parserPath);
  const compilerVersion = versionOf("typescript", fromParser);
  return { parserPath, compilerPath: fromParser.resolve("typescript"), compilerVersion };
}

/** Whether the rules can use this version of TypeScript: 5.4 to 6. Version 7 has no such API. */
export function isSupported(version: string): boolean {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  return major === 6 || (major === 5 && minor >= 4);
}

/** Where the project that installed this package may have installed its tools: one of its workspaces, or its root. */
export function projectFolders(): string[] {
  const ownPath = import.meta.filename;
  const root = ownPath.slice(0, ownPath.indexOf(`${path.sep}node_modules${path.sep}`) + 1);
  if (!root) return [];
  const cwd = path.join(process.cwd(), path.sep);
  return cwd.startsWith(root) ? [cwd, root] : [root];
}

function toolchainIn(folder: string): Toolchain | undefined {
  const fromProject = createRequire(folder);
  for (const name of ["typescript-eslint", PARSER]) {
    try {
      const importer = createRequire(fromProject.resolve(name));
      const found = toolchainOf(importer);
      if (Number.parseInt(versionOf(PARSER, importer)) >= 8 && isSupported(found.compilerVersion)) return found;
    } catch {
      // The project does not have this package, or has it without a compiler.
    }
  }
  return undefined;
}

/**
 * The package brings a parser and a compiler, so that it installs beside any TypeScript.
 * Where the project has a parser on another compiler, ESLint will hand the rules that one's trees, so it is used instead.
 */
function chooseToolchain(): Toolchain {
  const own = toolchainOf(load);
  const projects = projectFolders().map(toolchainIn).find(Boolean);
  return projects && projects.compilerPath !== own.compilerPath ? projects : own;
}

export const toolchain: Toolchain = chooseToolchain();
