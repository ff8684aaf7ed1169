// The native compiler as a child process. The package `typescript@7` has a client for its API, but installing it would
// give a project another `tsc`. So we depend on one exact version of the binaries alone.
import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { ts } from "../compiler.ts";
import { load } from "../load.ts";

const IS_WINDOWS = process.platform === "win32";

/** Under Yarn's Plug'n'Play, packages lie in archives that only Node is taught to read. */
export const CAN_READ_PACKAGES = process.versions.pnp === undefined;

function binaryPath(): string {
  if (!CAN_READ_PACKAGES) throw new Error("It cannot read the packages of Yarn's Plug'n'Play");
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  try {
    return path.join(path.dirname(load.resolve(`${name}/package.json`)), "lib", IS_WINDOWS ? "tsc.exe" : "tsc");
  } catch {
    throw new Error(`The package ${name} is not installed`);
  }
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export interface Pipe {
  readonly fd: number;
  setBlocking?(blocks: boolean): void;
}

/** Rules are synchronous, so a pipe is read by its descriptor. Node's typings leave out the handle that has it. */
function handleOf(stream: unknown): Pipe {
  const { _handle: handle } = stream as { _handle?: Required<Pipe> & { unref(): void } };
  if (!handle || handle.fd < 0) throw new Error("Its pipes cannot be read synchronously here");
  handle.setBlocking(true);
  handle.unref();
  return handle;
}

/** Windows gives no descriptor for a child's pipes, so the child makes one with a name. */
function openWhenMade(pipe: string): number {
  for (let tries = 500; ; tries--) {
    try {
      return fs.openSync(pipe, "r+");
    } catch (error) {
      if (tries === 0) throw error;
      pause(10);
    }
  }
}

export interface Process {
  readonly child: ChildProcess;
  readonly input: Pipe;
  readonly output: Pipe;
}

export function startCompiler(folder: string): Process {
  const pipe = IS_WINDOWS ? `\\\\.\\pipe\\watertight-${randomUUID()}` : undefined;
  const flags = ["--api", "--cwd", folder, `--useCaseSensitiveFileNames=${String(ts.sys.useCaseSensitiveFileNames)}`];
  // It ends by itself when its input does, so it does not outlive a run that is killed.
  const child = spawn(binaryPath(), pipe ? [...flags, "--pipe", pipe] : flags, {
    stdio: pipe ? "ignore" : ["pipe", "pipe", "ignore"],
    windowsHide: true,
    // Nearly all that it allocates stays in use, so collecting as often as Go would frees little.
    env: { GOGC: "300", ...process.env },
  });
  child.on("error", () => undefined).unref();
  if (child.pid === undefined) throw new Error(`${binaryPath()} could not be started`);
  try {
    const both = pipe === undefined ? undefined : { fd: openWhenMade(pipe) };
    return { child, input: both ?? handleOf(child.stdout), output: both ?? handleOf(child.stdin) };
  } catch (error) {
    child.kill("SIGKILL");
    throw error;
  }
}

export function stopCompiler({ child, input }: Process): void {
  child.kill("SIGKILL");
  if (IS_WINDOWS) fs.closeSync(input.fd);
  for (const pipe of child.stdio) pipe?.destroy();
}
