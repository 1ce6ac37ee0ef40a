import { byId } from "@/plans/shared/lists";
import { leaveService } from "@/plans/year/leaves";
import type { Actor } from "../core/actor";
import { loadCurrent } from "../plans/load";
import { currentPublished } from "../publishing/current";
import { yearOf } from "./load";

/**
 * Each person's `done` for a year that starts on `before`, by their id on the roster: what this year says that they
 * came with, and its published blocks that end by then. Leave, and services that it has since lost, are left out.
 */
export async function blocksDone(
  { db, programId }: Actor,
  { planId, before }: { planId: string; before: string },
): Promise<Record<string, Record<string, number>>> {
  const latest = await loadCurrent(db, planId);
  const year = yearOf(latest).problem;
  const services = new Set(year.services?.map(({ id }) => id).filter((id) => id !== leaveService(year)));
  const done = new Map<string, Map<string, number>>();
  const add = (record: string | undefined, service: string, blocks: number): void => {
    if (!record || !services.has(service)) return;
    const own = done.get(record) ?? new Map<string, number>();
    done.set(record, own.set(service, (own.get(service) ?? 0) + blocks));
  };
  for (const person of year.people ?? [])
    for (const [service, blocks] of Object.entries(person.done ?? {})) add(latest.roster[person.id], service, blocks);
  for (const { revision, entries } of await currentPublished(db, programId, { planId, kind: "year" })) {
    const blocks = byId(revision.plan.grid.periods);
    for (const { person, period, choice } of entries)
      if (blocks.get(period)!.to < before) add(revision.roster[person], choice, 1);
  }
  return Object.fromEntries([...done].map(([record, own]) => [record, Object.fromEntries(own)]));
}
