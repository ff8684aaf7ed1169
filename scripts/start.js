// `npm start` lints the project in examples/. `npm start -- <path>` runs the command on other code.
import { fileURLToPath } from "node:url";
import { run } from "../dist/cli/run.js";

const args = process.argv.slice(2);

if (args.length > 0) {
  // npm runs scripts in the package's root, and paths are meant from where it was called.
  process.chdir(process.env.INIT_CWD ?? ".");
  process.exitCode = await run(args, process);
} else {
  const exitCode = await run([fileURLToPath(new URL("../examples", import.meta.url))], process);
  // The example's faults are meant, so only a run that could not happen is a failure.
  process.exitCode = exitCode === 1 ? 0 : exitCode;
}
