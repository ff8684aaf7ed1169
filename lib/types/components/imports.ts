import type * as TS from "typescript";
import { ts } from "../compiler.ts";
import { frameworkCompiling, frameworkOf } from "./frameworks.ts";

// The compiler resolves an import of `Card.vue` by looking for `Card.d.vue.ts`. We say that it exists, and swap it for
// the component afterwards. So `paths`, `exports` and links work as they do for any other import.

function componentDeclaredBy(name: string): string | undefined {
  const component = name.replace(/\.d\.(\w+)\.ts$/, ".$1");
  return component !== name && frameworkOf(component) ? component : undefined;
}

/** A view of the disk in which the compiler finds the components that have no declaration file. */
export function showingComponents(host: TS.ModuleResolutionHost): TS.ModuleResolutionHost {
  function standsFor(name: string): string | undefined {
    const component = componentDeclaredBy(name);
    const isUndeclared = component !== undefined && !host.fileExists(name) && !host.fileExists(`${component}.d.ts`);
    return isUndeclared && host.fileExists(component) ? component : undefined;
  }
  return {
    ...host,
    fileExists: (name) => host.fileExists(name) || standsFor(name) !== undefined,
    realpath(name) {
      const component = standsFor(name);
      const real = host.realpath?.(component ?? name) ?? component ?? name;
      return component ? real.replace(/\.(\w+)$/, ".d.$1.ts") : real;
    },
  };
}

/** The module that was found on such a view, with a component in place of its stand-in. */
export function withComponent(found: TS.ResolvedModuleFull | undefined): TS.ResolvedModuleFull | undefined {
  const component = found && componentDeclaredBy(found.resolvedFileName);
  if (!component || ts.sys.fileExists(found.resolvedFileName)) return found;
  return { ...found, resolvedFileName: component, extension: ts.Extension.Ts };
}

/** The typings of the frameworks that `files` are written for. They declare `$state` and `defineProps`. */
export function frameworkTypings(files: readonly string[]): string[] {
  const options = { moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.Preserve };
  const users = new Map(files.map((file) => [frameworkCompiling(file), file]));
  return [...users].flatMap(([framework, file]) => {
    const typings =
      framework &&
      "opensCode" in framework &&
      ts.resolveModuleName(framework.name, file, options, ts.sys).resolvedModule;
    return typings && typings.resolvedFileName.includes(".d.") ? [typings.resolvedFileName] : [];
  });
}
