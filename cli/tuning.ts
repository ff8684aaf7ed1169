// What the command sets for its own process, which is over before V8's defaults pay.
import module from "node:module";
import v8 from "node:v8";
import { isSupported, toolchain } from "../lib/types/toolchain.ts";
import { loadThroughCache } from "./code-cache.ts";

/** Call it before the compiler is loaded. */
export function tuneProcess(): void {
  if ("enableCompileCache" in module) {
    module.enableCompileCache();
    return;
  }
  // Node 20 has one optimising compiler, and that would take the core which the native compiler needs.
  if (process.versions.v8.startsWith("11.")) v8.setFlagsFromString("--interrupt-budget=200000");
  if (!process.env.NODE_DISABLE_COMPILE_CACHE && isSupported(toolchain.compilerVersion))
    loadThroughCache(toolchain.compilerPath);
}
