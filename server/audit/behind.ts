import { sql } from "drizzle-orm";
import { auditDigests } from "@/db/schema";
import type { Reader } from "@/db/types";
import { MEASURE_IDS, tenths, type MeasureId } from "@/plans/month/audit/measures";
import type { Digest, Item } from "@/plans/month/audit/types";
import type { MonthRange } from "@/plans/shared/academic-year";
import { sumOf } from "@/plans/shared/lists";
import { withDigests } from "./digests";
import { importedMonths, publishedMonths, within } from "./months";
import { rosterNames } from "./report";

/** One resident's part of a number, in one month. */
export interface Part {
  planId: string;
  plan: string;
  /** The number of the draft that was counted. */
  draft: number;
  month: string;
  person: string;
  name: string;
  days: number;
  value: number;
  share: number;
  /** Left out where everyone over a range is asked for: ask again for one resident and month. */
  items?: Item[];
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
  const index = MEASURE_IDS.indexOf(measure);
  const months = (await withDigests(db, within(candidates, asked), { figures: auditDigests.figures }))
    .map((month) => ({
      ...month,
      figures: month.figures.filter((row) => (person ? row.person === person : row.values[index])),
    }))
    .filter(({ figures }) => figures.length);
  const items = person
    ? sql<Digest["items"]>`json_build_object(${person}::text, ${auditDigests.items}->${person}::text)`
    : sql<Digest["items"]>`${auditDigests.items}`;
  const detailed = (person ?? draftIds) ? await withDigests(db, months, { items }) : [];
  const nameOf = await rosterNames(db, programId);
  const parts = months.flatMap(({ planId, name: plan, draft, month, figures }, at) =>
    figures.map((row): Part => ({
      planId,
      plan,
      draft,
      month,
      person: row.person,
      name: nameOf(row.person),
      days: row.days,
      value: row.values[index]!,
      share: row.shares[index]!,
      items: detailed[at]?.items[row.person]?.[measure],
    })),
  );
  return {
    value: tenths(sumOf(parts.map(({ value }) => value))),
    share: tenths(sumOf(parts.map(({ share }) => share))),
    parts: parts.map((part) => ({ ...part, value: tenths(part.value), share: tenths(part.share) })),
  };
}
