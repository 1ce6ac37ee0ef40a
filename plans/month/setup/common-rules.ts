import type { Selector } from "../../problem";
import { dayNumber, WEEKDAYS, weekdayOf } from "../../shared/dates";
import { Faults } from "../../shared/faults";
import { sumOf } from "../../shared/lists";
import { tagsOf } from "../../shared/names";
import type { Starter } from "../../shared/rule-kind";
import { STRENGTHS } from "../../shared/strength";
import { span } from "../calendar";
import { shiftsAt } from "../choices";
import { contextOf } from "../context";
import { daySetNames } from "../day-sets";
import { staffingOf } from "../grid";
import { scheduledPeople, workingDates } from "../residents";
import type { Month, MonthRule } from "../schema";
import { rotationsOf } from "./month-dates";
import { TOPICS } from "./topics";

/* What chiefs ask for by name. Each is an ordinary rule, filled in for the month. */

export interface CommonRule extends Starter<MonthRule> {
  /** What the rule needs of the month besides, and the sentence that tells the chief so. */
  needs?: { fields: Partial<Month>; says?: string };
}

/** The month's names for its interns and seniors. The resident form's own are declared where nobody has a level yet. */
function levelsOf(month: Month): { intern: string; senior: string; needs?: CommonRule["needs"] } {
  const held = new Set(scheduledPeople(month).flatMap(tagsOf));
  const intern = !held.has("intern") && held.has("pgy1") ? "pgy1" : "intern";
  const senior = !held.has("senior") && held.has(intern) ? `!${intern}` : "senior";
  const lacking = [intern, senior].filter((tag) => !tag.startsWith("!") && !held.has(tag));
  return {
    intern,
    senior,
    needs: { fields: lacking.length ? { tags: [...new Set([...(month.tags ?? []), ...lacking])] } : {} },
  };
}

function siteRules(month: Month): CommonRule[] {
  const sites = [...new Set(month.shifts?.flatMap(({ site }) => site ?? []))];
  const homes = sites.filter(
    (site) => sites.length > 1 && scheduledPeople(month).some((person) => person.site === site),
  );
  return homes.map((site) => ({
    label: `Keep to one site: ${site}`,
    hint: `Residents of ${site} take no shift at another site`,
    words: "hospital unit team location stay own",
    fields: { kind: "forbid", who: [site], shifts: sites.filter((other) => other !== site) },
  }));
}

function staffingRules(month: Month): CommonRule[] {
  const { intern, senior, needs } = levelsOf(month);
  const [first, second] = scheduledPeople(month);
  const hardest = shiftsAt(month, "call") ?? shiftsAt(month, "night") ?? month.shifts?.slice(0, 1).map(({ id }) => id);
  const others = senior.startsWith("!") ? [intern] : [`!${senior}`];
  const pairs = (who: Selector): CommonRule[] => [
    {
      label: "Keep two people apart",
      hint: "They are never on the same shift",
      words: "separate couple spouse partner conflict not together residents",
      fields: { kind: "cover", who, max: 1 },
    },
    {
      label: "Keep two people together",
      hint: "When one works a shift, so does the other, where that can be done",
      words: "pair buddy couple spouse partner mentor carpool same residents",
      // A hard rule would keep each at home through the other's leave.
      fields: { kind: "cover", who, min: 2, when: { who }, weight: STRENGTHS.moderate },
    },
  ];
  return [
    {
      label: "A senior with every intern",
      hint: "A shift that has an intern on it has a senior too",
      words: "supervision supervise junior pgy1 upper level never alone",
      fields: { kind: "cover", who: [senior], min: 1, when: { who: [intern] } },
      needs,
    },
    {
      label: "Who may work this shift",
      hint: "Only seniors take it, and everyone else is kept off",
      words: "eligible eligibility qualified allowed restrict level pgy interns cannot",
      fields: { kind: "forbid", who: others, shifts: hardest },
      needs,
    },
    ...siteRules(month),
    ...(first && second ? pairs([first.id, second.id]) : []),
  ];
}

function goldenWeekend(month: Month): CommonRule {
  const { from, to } = rotationsOf(month)[0]!;
  const whole = span(dayNumber(from), dayNumber(to) - 1).filter((day) => WEEKDAYS[weekdayOf(day)] === "sat").length;
  // The rule is carried into months of four weekends, where it must still leave one free.
  const max = Math.max(0, Math.min(whole, 4) - 1);
  const says =
    "So that a Friday night spoils a weekend, saving also counts any work on Saturday or Sunday as weekend work. You can change that under Named days.";
  return {
    label: "Golden weekend",
    hint: `A whole weekend free in a full month: at most ${max} are worked`,
    words: "off saturday sunday",
    fields: { kind: "count", name: "Golden weekend", unit: "weekends", max },
    needs: month.weekend ? undefined : { fields: { weekend: ["sat 00:00", "mon 00:00"] }, says },
  };
}

/** It starts from a full-timer's part of the shifts that must be staffed. */
function shiftsOwed(month: Month): CommonRule {
  const context = contextOf(month, new Faults());
  const { from, to } = rotationsOf(month)[0]!;
  const prorate = dayNumber(to) - dayNumber(from) + 1;
  const places = sumOf(
    [...staffingOf(context)].map(([slot, { min = 0 }]) =>
      slot.standby ? 0 : Math.max(0, min - (context.settled.get(slot)?.length ?? 0)),
    ),
  );
  const fullTimers = sumOf(context.residents.map((resident) => (resident.share * workingDates(resident)) / prorate));
  const each = places && fullTimers ? places / fullTimers : Math.round(prorate / 2);
  const [min, max] = [Math.floor(each), Math.ceil(each)];
  return {
    label: "Shifts owed",
    hint: `A full-timer works ${min < max ? `${min} or ${max}` : min}, and part time or leave means fewer`,
    words: "quota target total number required prorate prorated fte vacation",
    fields: { kind: "count", min, max, prorate },
  };
}

function nightRules(shifts: Selector): CommonRule[] {
  return [
    {
      label: "Nights in runs",
      hint: "Two to four nights in a row, and never one alone",
      words: "consecutive block string stretch cluster group single isolated float",
      fields: { kind: "run", shifts, min: 2, max: 4, edges: true },
    },
    {
      label: "Days off after nights",
      hint: "48 hours off after the last night of a run",
      words: "post recovery rest sleep switch turnaround float",
      fields: { kind: "rest", after: shifts, afterRun: 1, hours: 48 },
    },
  ];
}

function timeRules(month: Month): CommonRule[] {
  const nights = shiftsAt(month, "night");
  const overnight = shiftsAt(month, "call") ?? nights;
  return [
    goldenWeekend(month),
    ...(nights ? nightRules(nights) : []),
    {
      label: "Friday takes Sunday",
      hint: `Whoever works ${overnight ? "overnight on " : ""}Friday does the same on Sunday`,
      words: "weekend call pair linked black same person",
      fields: { kind: "follow", shifts: overnight, days: ["fri"], then: ["any", overnight ?? []] },
    },
    shiftsOwed(month),
  ];
}

function dutyRules(month: Month): CommonRule[] {
  const naming = (...sets: string[]): CommonRule["needs"] => {
    const lacking = sets.filter((name) => !daySetNames(month).includes(name));
    return {
      fields: lacking.length
        ? { days: { ...month.days, ...Object.fromEntries(lacking.map((name) => [name, []])) } }
        : {},
    };
  };
  return [
    {
      label: "Conference unless working",
      hint: "Wednesday morning, for whoever is not on a shift or just off a night",
      words: "didactics lecture teaching grand rounds academic half day education optional attend post",
      fields: {
        kind: "busy",
        name: "Conference",
        days: ["wed", "!holiday"],
        start: "08:00",
        end: "12:00",
        restBefore: 8,
        optional: true,
        weight: STRENGTHS.slight,
      },
      needs: naming("holiday"),
    },
    {
      label: "Continuity clinic",
      hint: "Each resident's own clinic afternoon is kept free, except on holidays",
      words: "ambulatory outpatient half day protected",
      fields: { kind: "busy", name: "Continuity clinic", days: ["clinic", "!holiday"], start: "13:00", end: "17:00" },
      needs: naming("clinic", "holiday"),
    },
  ];
}

export function commonRules(month: Month): CommonRule[] {
  const under = (topic: string, rules: CommonRule[]): CommonRule[] => rules.map((rule) => ({ ...rule, topic }));
  return [
    ...under(TOPICS.staffing, staffingRules(month)),
    ...under(TOPICS.time, timeRules(month)),
    ...under(TOPICS.duties, dutyRules(month)),
  ];
}
