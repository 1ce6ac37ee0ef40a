import type { Plan } from "../../planner";
import { describeDays } from "../../shared/days";
import { Faults } from "../../shared/faults";
import { catalogOf, describeSelector } from "../../shared/names";
import type { Month } from "..";
import type { Exception } from "../fields";

/** Something that a rule would have forbidden, and who let it stand. */
export interface AllowedException {
  /** The rule's sentence. */
  rule: string;
  says: string;
  /** A user's id. */
  allowedBy: string | null;
  why: string | null;
  /** An ISO instant. */
  at: string;
}

/** The exceptions written into a month's rules, in words. */
export function writtenExceptions(
  plan: Plan<Month>,
): { id: string; exception: Exception; rule: string; says: string }[] {
  const { people = [], shifts = [], rules = [], tags } = plan.problem;
  const [everyone, allShifts] = [people, shifts].map((items) => catalogOf(items, "", tags, new Faults()));
  return rules.flatMap(({ id, except = [], disabled }) =>
    (disabled ? [] : except).map((exception) => {
      const parts = [
        `Waived for ${describeSelector(everyone!, exception.who, plan.words.person, "all")}`,
        exception.shifts?.length && `on ${describeSelector(allShifts!, exception.shifts, plan.words.choice, "all")}`,
        describeDays(exception.days),
      ];
      return { id, exception, rule: plan.says(id), says: parts.filter(Boolean).join(" ") };
    }),
  );
}
