import path from "node:path";
import { cachedBy } from "../../lib/types/cache.ts";
import { ts } from "../../lib/types/compiler.ts";
import { showingComponents, withComponent } from "../../lib/types/components/imports.ts";
import type { Project } from "./projects.ts";

/** A project's roots, and its own files that imports lead to from them. It scans them, and builds no program. */
export const importedFilesOf = cachedBy(
  ({ folder, options, roots }: Pick<Project, "folder" | "options" | "roots">): ReadonlySet<string> => {
    const cache = ts.createModuleResolutionCache(folder, (name) => name, options);
    const disk = showingComponents(ts.sys);
    const reached = new Set(roots);
    for (const file of reached) {
      for (const { fileName } of ts.preProcessFile(ts.sys.readFile(file) ?? "", true, true).importedFiles) {
        const found = withComponent(ts.resolveModuleName(fileName, file, options, disk, cache).resolvedModule);
        if (found && !found.isExternalLibraryImport) reached.add(path.resolve(found.resolvedFileName));
      }
    }
    return reached;
  },
);
