import { createRequire } from "node:module";
import type * as Eslint from "eslint";
import { load } from "../../lib/types/load.ts";
import { projectFolders } from "../../lib/types/toolchain.ts";

/** The project's ESLint, if it has one that the rules run on. Otherwise the one that came with this package. */
function requireESLint(): typeof Eslint {
  for (const folder of projectFolders()) {
    try {
      const fromProject = createRequire(folder);
      const [major = 0, minor = 0] = (fromProject("eslint/package.json") as { version: string }).version
        .split(".")
        .map(Number);
      if (major === 8 ? minor >= 57 : major >= 9 && major <= 10) return fromProject("eslint") as typeof Eslint;
    } catch {
      // The project has none.
    }
  }
  return load("eslint") as typeof Eslint;
}

let FlatESLint: typeof Eslint.ESLint | undefined;

/** An ESLint that reads no config file. It is loaded at the first call, which a run with no report never makes. */
export async function createESLint(options: Eslint.ESLint.Options): Promise<Eslint.ESLint> {
  if (!FlatESLint) {
    // ESLint 8.57 and 9 need asking for the flat-config class. In 10 it is the only one, and the option is gone.
    const loadESLint: (options: { useFlatConfig: true }) => Promise<typeof Eslint.ESLint> = requireESLint().loadESLint;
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
