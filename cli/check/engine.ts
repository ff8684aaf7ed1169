import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type * as Eslint from "eslint";
import { load } from "../../lib/types/load.ts";
import { projectFolders } from "../../lib/types/toolchain.ts";

/** What loads the project's ESLint, if it has one that the rules run on. Otherwise the one that came with this package. */
function loaderOfESLint(): NodeJS.Require {
  for (const folder of projectFolders()) {
    try {
      const fromProject = createRequire(folder);
      const [major = 0, minor = 0] = (fromProject("eslint/package.json") as { version: string }).version
        .split(".")
        .map(Number);
      if (major === 8 ? minor >= 57 : major >= 9 && major <= 10) return fromProject;
    } catch {
      // The project has none.
    }
  }
  return load;
}

/** ESLint's default format without the rest of ESLint. Its path is not public, so it may be missing. */
export function loadStylishAlone(): ((results: Eslint.ESLint.LintResult[]) => string) | undefined {
  const loader = loaderOfESLint();
  const file = path.join(loader.resolve("eslint/package.json"), "../lib/cli-engine/formatters/stylish.js");
  return fs.existsSync(file) ? (loader(file) as ReturnType<typeof loadStylishAlone>) : undefined;
}

let FlatESLint: typeof Eslint.ESLint | undefined;

/** An ESLint that reads no config file. It is loaded at the first call, which a run with no report never makes. */
export async function createESLint(options: Eslint.ESLint.Options): Promise<Eslint.ESLint> {
  if (!FlatESLint) {
    // ESLint 8.57 and 9 need asking for the flat-config class. In 10 it is the only one, and the option is gone.
    const loadESLint: (options: { useFlatConfig: true }) => Promise<typeof Eslint.ESLint> = (
      loaderOfESLint()("eslint") as typeof Eslint
    ).loadESLint;
    FlatESLint = await loadESLint({ useFlatConfig: true });
  }
  // All that the constructor warns of is that ESLint no longer reads `.eslintignore`, which the command does.
  const warn = Reflect.get(process, "emitWarning");
  process.emitWarning = () => undefined;
  try {
    return new FlatESLint({ ...options, overrideConfigFile: true });
  } finally {
    process.emitWarning = warn;
  }
}
