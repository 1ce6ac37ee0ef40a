import { planners as month } from "./month";
import type { Plan, Planner } from "./planner";
import type { PlanKind, Read } from "./problem";
import { planners as rooms } from "./rooms";
import { didYouMean, faultLine, isRecord } from "./shared/faults";
import { listed } from "./shared/words";
import { planners as year } from "./year";

export const planners: readonly Planner[] = [...month, ...year, ...rooms];

export const plannerOf = (kind: PlanKind): Planner => planners.find((planner) => planner.kind === kind)!;

/** Reads a parsed problem file of any kind, or lists every fault in it. */
export function openProblem(json: unknown): Read<Plan> {
  if (!isRecord(json) || Array.isArray(json)) {
    return { ok: false, faults: [{ place: "the file", says: "must hold one JSON object" }] };
  }
  const planner = planners.find(({ format }) => format === json.format);
  if (planner) return planner.open(json);
  const formats = planners.map(({ format }) => format);
  const hint = typeof json.format === "string" ? didYouMean(json.format, formats) : "";
  const says = `must be ${listed(
    formats.map((format) => `"${format}"`),
    "or",
  )}${hint}`;
  return { ok: false, faults: [{ place: "format", says }] };
}

/** For a problem that was already accepted, such as a stored revision. */
export function openValid(json: unknown): Plan {
  const read = openProblem(json);
  if (!read.ok) throw new Error(`The problem is not valid:\n${read.faults.map(faultLine).join("\n")}`);
  return read.value;
}
