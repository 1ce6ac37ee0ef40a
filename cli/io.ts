import { readFile, stat } from "node:fs/promises";
import { InvalidArgumentError } from "commander";
import { readJson } from "@/files/json";
import { openProblem } from "@/plans";
import type { Entry } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import type { Fault, Read } from "@/plans/problem";
import { isRecord } from "@/plans/shared/faults";

export const EXIT = { done: 0, broken: 1, badInput: 2, outOfTime: 3 } as const;

/** Ends a command with exit status 2 and every fault. */
export class BadInput extends Error {
  constructor(
    readonly file: string,
    readonly faults: Fault[],
  ) {
    super(`${file} cannot be used`);
  }
}

export function orRefuse<T>(file: string, read: Read<T>): T {
  if (!read.ok) throw new BadInput(file, read.faults);
  return read.value;
}

const MOST_BYTES = 20 * 1024 * 1024;
const UNREADABLE: Record<string, string> = {
  ENOENT: "does not exist",
  EISDIR: "is a folder",
  EACCES: "may not be read",
};

export async function readBytes(file: string): Promise<Uint8Array> {
  const refuse = (says: string): never => {
    throw new BadInput(file, [{ place: "the file", says }]);
  };
  const unreadable = (error: NodeJS.ErrnoException): never => refuse(UNREADABLE[error.code ?? ""] ?? error.message);
  if ((await stat(file).catch(unreadable)).size > MOST_BYTES) refuse("is larger than the limit of 20 MB");
  return readFile(file).catch(unreadable);
}

export const readJsonFile = async (file: string): Promise<unknown> => orRefuse(file, readJson(await readBytes(file)));

export const readPlan = async (file: string): Promise<Plan> => orRefuse(file, openProblem(await readJsonFile(file)));

/** The `assignments` of a result file. */
export async function readEntries(plan: Plan, file: string): Promise<Entry[]> {
  const json = await readJsonFile(file);
  if (!isRecord(json) || json.assignments === undefined) {
    throw new BadInput(file, [{ place: "assignments", says: "is missing: this file holds no schedule" }]);
  }
  return orRefuse(file, plan.readAssignments(json.assignments));
}

export const print = (text: string): void => void process.stdout.write(`${text}\n`);
export const printJson = (value: unknown): void => print(JSON.stringify(value));
export const progress = (text: string): void => void process.stderr.write(`${text}\n`);

export function positiveNumber(text: string): number {
  const value = Number(text);
  if (!Number.isFinite(value) || value <= 0) throw new InvalidArgumentError("It must be a number above 0.");
  return value;
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("It must be a whole number, 0 or more.");
  return Number(text);
}

/** `--seconds` counts from the start of the process, but a slow start never takes more than half of it. */
export const timeLeft = (seconds: number): number => Math.max(seconds / 2, seconds - process.uptime());
