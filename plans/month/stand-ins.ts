import { isRecord } from "../shared/faults";
import { monthSchema } from "./schema";

const REQUIRED: Record<string, unknown> = {
  start: "00:00",
  end: "00:00",
  timeZone: "UTC",
  better: "low",
  kind: "count",
};
/** Selectors are matched against these, so without them the faults found would be false ones. */
const NAMING = ["id", "tags", "days", "scheduled", "shifts", "people", "metrics"];

/**
 * The file with a harmless value for each misshapen field of the month, a shift, a person or a metric, so that the
 * rest can still be searched for faults. Nothing if there is no such field.
 */
export function withStandIns(json: unknown): unknown {
  const copy: unknown = structuredClone(json);
  if (!isRecord(copy)) return undefined;
  let changed = false;
  for (const { path, code } of monthSchema.safeParse(json).error?.issues ?? []) {
    const [list, at, inner] = path;
    const items = ["shifts", "people", "metrics"].includes(String(list)) ? copy[list!] : undefined;
    const holder: unknown = path.length === 1 ? copy : isRecord(items) && items[at!];
    const field = String(inner ?? list);
    const needed = NAMING.includes(field) && (list !== "metrics" || holder === copy || field === "id");
    if (code === "unrecognized_keys" || !isRecord(holder) || needed) continue;
    // The latest first date refuses no history that the true one would have accepted.
    holder[field] =
      field === "from" ? (holder.to ?? copy.to) : field === "to" && holder === copy ? copy.from : REQUIRED[field];
    if (field === "kind") delete holder.patterns;
    changed = true;
  }
  return changed ? copy : undefined;
}
