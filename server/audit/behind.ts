import { sql } from "drizzle-orm";
import { auditDigests } from "@/db/schema";
import type { Reader } from "@/db/types";
import { MEASURE_IDS, tenths, type MeasureId } from "@/plans/audit/measures";
import type { Digest, Item } from "@/plans/audit/types";
import type { MonthRange } from "@/plans/audit/year";
import { sumOf } from "@/plans/shared/lists";
import { withDigests } from "./digests";
import { importedMonths, publishedMonths, within } from "./months";
import { rosterNames } from "./report";

/** One resident's part of a number, in one month. */
export interface Part {
  planId: string;
  plan: string;
  person: string;
  name: string;
  days: number;
  value: number;
  share: number;
  items: Item[];
}

export interface Asked extends MonthRange {
  measure: MeasureId;
  /** Without it, everyone who has any. */
  person?: string;
  /** For a cell of Table 1, whose schedule may not be the published one. */
  draftIds?: string[];
}

/** The shifts, patterns or requests that make up a number. */
export async function behind(
  db: Reader,
  programId: string,
  asked: Asked,
): Promise<{ value: number; share: number; parts: Part[] }> {
  const { measure, person, draftIds } = asked;
  const published = await publishedMonths(db, programId);
  const imported = draftIds ? await importedMonths(db, programId) : [];
  const candidates =
    draftIds?.flatMap((id) => [...published, ...imported].find(({ draftId }) => draftId === id) ?? []) ?? published;
  const items = person
    ? sql<Digest["items"]>`json_build_object(${person}::text, ${auditDigests.items}->${person}::text)`
    : sql<Digest["items"]>`${auditDigests.items}`;
  const months = await withDigests(db, within(candidates, asked), { figures: auditDigests.figures, items });
  const [nameOf, index] = [await rosterNames(db, programId), MEASURE_IDS.indexOf(measure)];
  const parts = months.flatMap((month): Part[] =>
    month.figures
      .filter((row) => (person ? row.person === person : row.values[index]))
      .map((row) => ({
        ...{ planId: month.planId, plan: month.name, person: row.person, name: nameOf(row.person), days: row.days },
        ...{ value: row.values[index]!, share: row.shares[index]! },
        items: month.items[row.person]?.[measure] ?? [],
      })),
  );
  return {
    value: tenths(sumOf(parts.map(({ value }) => value))),
    share: tenths(sumOf(parts.map(({ share }) => share))),
    parts: parts.map((part) => ({ ...part, value: tenths(part.value), share: tenths(part.share) })),
  };
}
