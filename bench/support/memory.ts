import fs from "node:fs";

function read(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

/** Watches a process and its descendants. The result ends that, and gives the sum of their peaks in MB: on Linux, and 0 elsewhere. */
export function watchMemory(root: number | undefined): () => number {
  const peaks = new Map([[String(root), 0]]);
  const timer = setInterval(() => {
    for (const [id, peak] of peaks) {
      peaks.set(id, Math.max(peak, Number(/^VmHWM:\s+(\d+)/m.exec(read(`/proc/${id}/status`))?.[1] ?? 0)));
      for (const child of read(`/proc/${id}/task/${id}/children`).match(/\d+/g) ?? [])
        peaks.set(child, peaks.get(child) ?? 0);
    }
  }, 50);
  return () => {
    clearInterval(timer);
    return [...peaks.values()].reduce((sum, peak) => sum + peak, 0) / 1024;
  };
}
