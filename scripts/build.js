// Builds dist/. The sources are joined into a few files, since Node takes most of a second to load them one by one.
import { build } from "esbuild";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
fs.rmSync("dist", { recursive: true, force: true });

const tsc = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));
execFileSync(process.execPath, [tsc, "-p", "tsconfig.build.json", "--emitDeclarationOnly"], { stdio: "inherit" });

await build({
  // Threads and .eslintrc files load the last two by name, from beside the code that names them.
  entryPoints: {
    index: "index.ts",
    "cli/bin": "cli/bin.ts",
    "cli/run": "cli/run.ts",
    worker: "cli/check/worker.ts",
    parser: "configs/parser.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  packages: "external",
  format: "esm",
  platform: "node",
  target: "node20.19",
  logLevel: "error",
});
