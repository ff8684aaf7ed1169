import type { Output } from "../shell.ts";

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\u001B[K";

export interface Progress {
  update(done: number): void;
  clear(): void;
}

/** A count of files on one line of a terminal. Short runs and pipes get nothing. */
export function showProgress(output: Output, total: number): Progress {
  let nextDraw = output.isTTY ? Date.now() + QUIET_MS : Infinity;
  let drawn = false;
  return {
    update(done) {
      if (Date.now() < nextDraw || done === total) return;
      output.write(`${CLEAR_LINE}Checked ${done} of ${total} files`);
      nextDraw = Date.now() + REDRAW_MS;
      drawn = true;
    },
    clear() {
      if (drawn) output.write(CLEAR_LINE);
    },
  };
}
