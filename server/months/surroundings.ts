import type { Reader } from "@/db/types";
import { entriesWithin } from "@/plans/drafts";
import { isMonth, type Month } from "@/plans/month";
import type { Away, Neighbour, Surroundings } from "@/plans/month/neighbours/surroundings";
import { precedes, spanOf } from "@/plans/published/times";
import { addDays, DAY } from "@/plans/shared/dates";
import { byId } from "@/plans/shared/lists";
import type { Revision } from "../plans/load";
import { currentPublished, type Published } from "../publishing/current";
import { goneFrom } from "../roster/gone";
import { absencesAfter } from "../swaps/absences";

/** Duty hours are averaged over four weeks. */
const NEAR_DAYS = 28;

const asMonth = ({ planId, revision, entries }: Published): Neighbour => ({
  planId,
  month: revision.plan.problem as Month,
  entries,
});

/**
 * The published months around a month, and when its people are sick, retired or at work in another service. With
 * `removed`, those whose account was removed are away too. Other kinds of plan have no surroundings.
 */
export async function surroundingsOf(
  db: Reader,
  programId: string,
  { planId, plan, roster }: Revision,
  { removed = false } = {},
): Promise<Surroundings | undefined> {
  if (!isMonth(plan)) return undefined;
  const month = plan.problem;
  const [from, to] = [addDays(month.from, -NEAR_DAYS), addDays(month.to, NEAR_DAYS)];
  const near = await currentPublished(db, programId, { kind: "month", from, to });
  const others = near.filter((other) => other.planId !== planId);
  const [earlier, later] = [
    others.filter((other) => precedes(other, month)),
    others.filter((other) => precedes(month, other)),
  ];
  const beside = others.filter((other) => !earlier.includes(other) && !later.includes(other));

  // Until here, people go by their ids on the roster.
  const sick = await absencesAfter(db, programId, Date.parse(month.from) - DAY);
  const left = [...(await goneFrom(db, programId, removed))];
  const away: Away[] = [
    ...sick.map(({ person, startsAt, endsAt }): Away => ({
      person,
      start: startsAt.getTime(),
      end: endsAt.getTime(),
      why: { kind: "sick" },
    })),
    ...left.map(([person, start]): Away => ({ person, start, end: Number.MAX_SAFE_INTEGER, why: { kind: "gone" } })),
    ...beside.flatMap(shiftsOf),
  ];
  const inPlan = new Map(plan.grid.people.map(({ id }) => [roster[id], id]));
  return {
    earlier: earlier.map(asMonth),
    later: later.map(asMonth),
    away: away.flatMap((time) =>
      time.person && inPlan.has(time.person) ? { ...time, person: inPlan.get(time.person)! } : [],
    ),
    published: entriesWithin(plan.grid, near.find((other) => other.planId === planId)?.entries ?? []),
  };
}

/** For a solve, which must also take whoever is out sick or retired off the shifts that they still have. Nothing if there are none. */
export async function solveSurroundings(
  db: Reader,
  programId: string,
  revision: Revision,
): Promise<Surroundings | undefined> {
  const found = await surroundingsOf(db, programId, revision);
  const any = found && found.earlier.length + found.later.length + found.away.length > 0;
  return any ? { ...found, sickLeaveFrom: Date.now() } : undefined;
}

function shiftsOf({ revision: { plan, roster }, entries }: Published): Away[] {
  const choices = byId(plan.grid.choices);
  return entries.map((entry) => {
    const { start, end } = spanOf(plan.when(entry), "UTC");
    const standby = choices.get(entry.choice)?.standby ?? false;
    return {
      person: roster[entry.person]!,
      start,
      end,
      why: { kind: "working", plan: plan.problem.name ?? "another month", standby },
    };
  });
}
