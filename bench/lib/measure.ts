import { existsSync, readFileSync } from "node:fs";
import type { Control } from "@/solving/types";

const THREAD_STATS = "/proc/thread-self/schedstat";
const hasThreadStats = existsSync(THREAD_STATS);

/** Of this thread where Linux tells it, which is the wait on an idle machine; else of the whole process. */
function cpuSeconds(): number {
  if (hasThreadStats) return Number.parseInt(readFileSync(THREAD_STATS, "utf8")) / 1e9;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Counts CPU time, so that other work on the machine slows neither side of a comparison. */
export interface CpuClock extends Required<Control> {
  /** Seconds of CPU since it was made. */
  used(): number;
}

/** Can be spread into a solve's options, which then ends after `limit` seconds of CPU. */
export function cpuClock(limit = Infinity): CpuClock {
  const start = cpuSeconds();
  const used = (): number => cpuSeconds() - start;
  let [nextLook, over] = [0, false];
  const stopped = (): boolean => {
    if (performance.now() >= nextLook) [nextLook, over] = [performance.now() + 20, used() >= limit];
    return over;
  };
  return { used, stopped, seconds: 1e6, seed: 1 };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** Rounded, and still a number, so that `console.table` prints it without quotes. */
export const rounded = (value: number, digits = 1): number => Number(value.toFixed(digits));

export const verdict = (met: boolean): string => (met ? "met" : "MISSED");
