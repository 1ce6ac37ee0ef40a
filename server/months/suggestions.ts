import { and, eq, isNull } from "drizzle-orm";
import { people } from "@/db/schema";
import { suggestedPins, type SuggestedPin } from "@/plans/month/setup/suggested-pins";
import { addDays } from "@/plans/shared/dates";
import type { Actor } from "../core/actor";
import { loadCurrent } from "../plans/load";
import type { RosterPerson } from "../plans/roster-links";
import { monthOf, publishedMonths } from "./load";

const DAYS_BACK = 185;

/** From the earlier months of the same service, which is known by having mostly the same shifts. */
export async function pinSuggestions({ db, programId }: Actor, planId: string): Promise<SuggestedPin[]> {
  const current = await loadCurrent(db, planId);
  const plan = monthOf(current);
  const { from, shifts = [] } = plan.problem;
  const earlier = await publishedMonths(db, programId, {
    from: addDays(from, -DAYS_BACK),
    to: addDays(from, -1),
  });
  const alike = earlier.filter(
    ({ month }) => shifts.filter(({ id }) => month.shifts?.some((shift) => shift.id === id)).length > shifts.length / 2,
  );
  return suggestedPins(plan, alike);
}

/** The residents on the roster, who could be added to a month or a year. */
export function activeRoster({
  db,
  programId,
}: Actor): Promise<Pick<RosterPerson, "id" | "name" | "email" | "level" | "track">[]> {
  return db
    .select({ id: people.id, name: people.name, email: people.email, level: people.level, track: people.track })
    .from(people)
    .where(
      and(
        eq(people.programId, programId),
        isNull(people.retiredAt),
        eq(people.kind, "resident"),
        eq(people.invented, false),
      ),
    )
    .orderBy(people.level, people.name);
}
