import { readdirSync, readFileSync } from "node:fs";

/** A process can end between being listed and being read. */
function proc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, "utf8");
  } catch {
    return "";
  }
}

/** The fields after the name, which may itself hold spaces. */
const stat = (pid: number): string[] =>
  proc(pid, "stat")
    .replace(/^.*\) /, "")
    .split(" ");

export function withChildren(pid: number): number[] {
  const all = readdirSync("/proc").map(Number).filter(Boolean);
  return [pid, ...all.filter((other) => Number(stat(other)[1]) === pid)];
}

/** Proportional set size, which counts PostgreSQL's shared memory once. */
export function megabytes(pids: number[]): number {
  return pids.reduce((sum, pid) => sum + Number(/^Pss:\s+(\d+)/m.exec(proc(pid, "smaps_rollup"))?.[1] ?? 0), 0) / 1024;
}

/** User and system time, with that of children that have ended. Linux counts it in hundredths of a second. */
export function cpuSeconds(pids: number[]): number {
  return pids.flatMap((pid) => stat(pid).slice(11, 15)).reduce((sum, ticks) => sum + Number(ticks), 0) / 100;
}
