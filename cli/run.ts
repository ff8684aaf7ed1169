import { messageOf } from "../lib/errors/setup-error.ts";
import { manifest } from "../lib/rule/manifest.ts";
import { HELP, parseArguments } from "./arguments.ts";
import { asNote } from "./output/printable.ts";

export interface Output {
  readonly isTTY?: boolean;
  readonly columns?: number;
  hasColors?(): boolean;
  write(text: string): unknown;
}

/** The parts of `process` that the command uses. */
export interface Shell {
  cwd(): string;
  readonly stdout: Output;
  readonly stderr: Output;
}

/** Runs the command. Returns 0 for clean code, 1 for errors in it, and 2 if it could not be checked. */
export async function run(args: string[], shell: Shell): Promise<0 | 1 | 2> {
  try {
    const request = parseArguments(args);
    if (request === "help" || request === "version") {
      shell.stdout.write(request === "help" ? HELP : `${manifest.version}\n`);
      return 0;
    }
    // Loaded late, so that help is instant and a missing or unusable peer is reported like any other failure.
    if ("line" in request) {
      const { explain } = await import("./explain.ts");
      await explain(request, shell);
      return 0;
    }
    const { check } = await import("./check.ts");
    return (await check(request, shell)) ? 0 : 1;
  } catch (error) {
    shell.stderr.write(asNote(messageOf(error).trimEnd()));
    return 2;
  }
}
