import { messageOf } from "../lib/errors/setup-error.ts";
import { manifest } from "../lib/rule/manifest.ts";
import { parseArguments } from "./arguments.ts";
import { HELP } from "./help.ts";
import { asNote } from "./report/printable.ts";
import type { Shell } from "./shell.ts";

/** Runs the command. Returns 0 for clean code, 1 for errors in it, and 2 if it could not be checked. */
export async function run(args: string[], shell: Shell, beforeLoading?: () => Promise<void>): Promise<0 | 1 | 2> {
  try {
    const request = parseArguments(args);
    if (request === "help" || request === "version") {
      shell.stdout.write(request === "help" ? HELP : `${manifest.version}\n`);
      return 0;
    }
    await beforeLoading?.();
    // Loaded late, so that help is instant and a missing or unusable peer is reported like any other failure.
    if ("line" in request) {
      const { explain } = await import("./explain.ts");
      await explain(request, shell);
      return 0;
    }
    const { runSteps } = await import("./steps.ts");
    return (await runSteps(request, shell)) ? 0 : 1;
  } catch (error) {
    shell.stderr.write(asNote(messageOf(error).trimEnd(), shell.stderr));
    return 2;
  }
}
