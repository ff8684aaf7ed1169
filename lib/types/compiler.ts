import type * as TsApiUtils from "ts-api-utils";
import type * as TS from "typescript";
import { SetupError } from "../errors/setup-error.ts";
import { load } from "./load.ts";

function loadCompiler(): typeof TS {
  const { version } = load("typescript/package.json") as { version: string };
  if (Number.parseInt(version) >= 7) {
    throw new SetupError(
      `watertight needs the compiler API of TypeScript 5.4 to 6, and finds only TypeScript ${version}. ` +
        "Install the two side by side:\n\n" +
        "  npm install -D typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@7",
    );
  }
  // Required, not imported: `import` would scan the compiler's 9 MB for export names, though the parser has loaded it.
  return load("typescript") as typeof TS;
}

export const ts = loadCompiler();
export const tsutils = load("ts-api-utils") as typeof TsApiUtils;
