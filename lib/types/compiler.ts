import type * as TsApiUtils from "ts-api-utils";
import type * as TS from "typescript";
import { load } from "./load.ts";

// Required, not imported: `import` would scan the compiler's 9 MB for export names, though the parser has loaded it.
export const ts = load("typescript") as typeof TS;
export const tsutils = load("ts-api-utils") as typeof TsApiUtils;
