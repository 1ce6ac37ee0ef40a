import { operationsBetween } from "@/plans/difference";
import { rotationsOf } from "@/plans/month/setup/month-dates";
import { withOwnRules, withSpecialPeriod } from "@/plans/month/setup/special-cases";
import { addDays } from "@/plans/shared/dates";
import { monthOf } from "../months/load";
import { createNextMonth } from "../months/next";
import { changePlan } from "../plans/change";
import { listCurrent } from "../publishing/current";
import type { Demo } from "./step";

/** The month after the last published one, part-way through its set-up: carried over, with two one-offs and no draft. */
export async function seed({ actors: { chief } }: Demo): Promise<void> {
  const last = (await listCurrent(chief.db, chief.programId, { kind: "month" })).at(-1);
  if (!last) return;
  const { planId } = await createNextMonth(chief, { planId: last.planId, balance: true });
  await changePlan(chief, {
    planId,
    operations(current) {
      const { problem: month, grid } = monthOf(current);
      const senior = grid.people.findLast(({ tags }) => tags.includes("senior"))!;
      const from = addDays(rotationsOf(month)[0]!.from, 14);
      const launch = withSpecialPeriod(month, {
        id: "launch",
        name: "Records launch",
        dates: { from, to: addDays(from, 2) },
        shifts: [{ name: "Desk", start: "10:00", end: "18:00", staff: 1 }],
        rest: 12,
      });
      return operationsBetween(month, withOwnRules(launch, { id: "own", person: senior.id, rest: 14, mostInARow: 3 }));
    },
  });
}
