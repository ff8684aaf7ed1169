import { afterEach, expect, it, vi } from "vitest";
import { showProgress } from "../../cli/report/progress.ts";

afterEach(() => vi.useRealTimers());

/** What is written while files finish at these milliseconds. */
function written(isTTY, times) {
  vi.setSystemTime(0);
  const write = vi.fn();
  const progress = showProgress({ isTTY, write }, times.length);
  for (const [index, time] of times.entries()) {
    vi.setSystemTime(time);
    progress.update(index + 1);
  }
  progress.clear();
  return write.mock.calls.join("").split("\r\u001B[K");
}

it("counts a long run on a terminal, and then clears the line", () => {
  expect(written(true, [500, 1500, 1510, 2000, 3000])).toEqual([
    "",
    "Checked 2 of 5 files",
    "Checked 4 of 5 files",
    "",
  ]);
});

it("writes nothing for a short run, or to a pipe", () => {
  expect(written(true, [100, 200, 300])).toEqual([""]);
  expect(written(undefined, [1500, 3000, 4500])).toEqual([""]);
});
