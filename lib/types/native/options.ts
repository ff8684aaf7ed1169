import path from "node:path";
import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { compilerPathOf } from "../programs/host.ts";

// The values that TypeScript 7 has dropped. Version 6 deprecates their names.
const [CLASSIC, NODE_10, ES5] = [1, 2, 1];
const [COMMON_JS, LAST_OLD_MODULE] = [1, 4];

/** What TypeScript 5 takes where a config says nothing. */
function defaultsOf({ module, target = ES5 }: { module?: number; target?: number }): Record<string, unknown> {
  if (Number.parseInt(ts.version) >= 6) return {};
  const isCommonJs = module === undefined ? target <= ES5 : module === COMMON_JS;
  return { strict: false, types: ["*"], target, moduleResolution: isCommonJs ? NODE_10 : undefined };
}

/** Options of our own compiler as the native one takes them, with the same meaning. Throws where there is none. */
export function nativeOptionsOf(given: TS.CompilerOptions, folder: string): object {
  const options: Record<string, unknown> = { ...defaultsOf(given), ...given };
  const { baseUrl, paths, pathsBasePath, moduleResolution, module, target, lib, configFilePath } = options;
  const isOldModule = typeof module === "number" && module !== COMMON_JS && module <= LAST_OLD_MODULE;
  if (moduleResolution === CLASSIC || (isOldModule && moduleResolution === undefined))
    throw new Error("It has no classic module resolution");

  return {
    ...options,
    configFilePath: configFilePath ?? compilerPathOf(path.join(folder, "tsconfig.json")),
    // It has dropped these. `paths` stands in for the first, and the others change no type.
    baseUrl: undefined,
    outFile: undefined,
    plugins: undefined,
    esModuleInterop: undefined,
    allowSyntheticDefaultImports: undefined,
    pathsBasePath: baseUrl ?? pathsBasePath,
    paths: baseUrl === undefined ? paths : { "*": ["./*"], ...given.paths },
    ...(moduleResolution === NODE_10 && {
      module: ts.ModuleKind.Preserve,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      resolvePackageJsonExports: false,
      resolvePackageJsonImports: false,
    }),
    ...(target === ES5 && { target: ts.ScriptTarget.ES2015, lib: lib ?? ["lib.es5.d.ts", "lib.dom.d.ts"] }),
  };
}
