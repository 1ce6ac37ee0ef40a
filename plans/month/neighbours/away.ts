import { BUILT_IN } from "@/engine/model/types";
import type { Entry } from "../../grid";
import type { Plan } from "../../planner";
import { spanOf } from "../../published/times";
import { longDate } from "../../shared/dates";
import { byId, groupBy } from "../../shared/lists";
import { overlap } from "../calendar";
import { barRows } from "./borrow";
import type { Away, Demand } from "./surroundings";

const idOf = ({ person, why }: Away): string =>
  `away\n${person}\n${why.kind === "working" ? `in ${why.plan}` : why.kind}`;

/** Nobody has a shift that overlaps a time when they are away. With `from`, only shifts that start after it count. */
export function awayDemand(plan: Plan, away: readonly Away[], from = -Infinity): Demand {
  const [people, choices] = [byId(plan.grid.people), byId(plan.grid.choices)];
  const times = groupBy(away, ({ person }) => person);
  const reasons = new Map(away.map((one) => [idOf(one), one]));
  const during = (entry: Entry): Away | undefined => {
    const shift = times.has(entry.person) && choices.has(entry.choice) && spanOf(plan.when(entry), "UTC");
    if (!shift || shift.start <= from) return undefined;
    const standby = choices.get(entry.choice)!.standby ?? false;
    return times
      .get(entry.person)!
      .find((time) => overlap(shift, time) && (time.why.kind !== "working" || time.why.standby === standby));
  };
  const state = ({ why }: Away): string =>
    why.kind === "working"
      ? `during a shift in ${why.plan}`
      : why.kind === "sick"
        ? "while out sick"
        : "after leaving the program";
  return {
    check: (entries) =>
      entries.flatMap((entry) => {
        const time = during(entry);
        if (!time) return [];
        const shift = `${choices.get(entry.choice)!.name} on ${longDate(entry.period)}`;
        const says = `${people.get(entry.person)!.name} would work ${shift} ${state(time)}`;
        // Exceptions that are stored with versions know two shifts at once by this id.
        return { id: time.why.kind === "working" ? BUILT_IN : idOf(time), says, spots: [entry] };
      }),
    says(id) {
      const time = reasons.get(id);
      return time && `${people.get(time.person)!.name} cannot work ${state(time)}`;
    },
    rows(target) {
      const ids = new Map(
        target.entries.flatMap((entry) => {
          const time = during(entry);
          return time ? [[entry, idOf(time)] as const] : [];
        }),
      );
      return [...new Set(ids.values())].flatMap((id) => barRows(target, id, (entry) => ids.get(entry) === id));
    },
  };
}
