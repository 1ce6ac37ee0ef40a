import type { Compiled, Plan, Planner } from "../planner";
import { assemblePlan } from "../shared/assemble";
import { Faults } from "../shared/faults";
import { readWith } from "../shared/read";
import { clinicOf, shiftGroupsOf, wishFields } from "./asking";
import { builtIn } from "./built-in";
import { contextOf } from "./context";
import { extrasOf } from "./extras";
import { gridOf } from "./grid";
import { sizeFaults } from "./limits";
import { metricPart } from "./metrics";
import { requestPart } from "./requests";
import { scheduleOf } from "./schedule";
import { MONTH_FORMAT, monthSchema, type Month } from "./schema";
import { WORDS } from "./sentences";
import { withoutNames } from "./setup/references";
import { sharesOf } from "./shares";
import { withStandIns } from "./stand-ins";
import { traits } from "./traits";
import { decisionsOf } from "./variables";

export const monthPlanner: Planner<Month> = {
  ...traits,
  kind: "month",
  format: MONTH_FORMAT,
  words: WORDS,
  schema: monthSchema,
  open(json) {
    const faults = sizeFaults(json);
    if (faults.length) return { ok: false, faults };
    const read = readWith(monthSchema, json, planOf);
    const patched = read.ok ? undefined : withStandIns(json);
    if (read.ok || !patched) return read;
    const again = readWith(monthSchema, patched, planOf);
    const places = new Set(read.faults.map(({ place }) => place));
    return {
      ok: false,
      faults: [...read.faults, ...(again.ok ? [] : again.faults.filter(({ place }) => !places.has(place)))],
    };
  },
  requestFields: (plan, { person, ask, first, last }) => wishFields(plan, person, ask, [first, last]),
  clinicOf,
  withClinic({ people = [] }, person, clinic) {
    const resident = people.find(({ id }) => id === person)!;
    return { ...resident, days: { ...resident.days, clinic } };
  },
  leaveRequests: ({ requests = [] }) => requests.filter(({ leave }) => leave),
  shiftGroups: shiftGroupsOf,
  withoutPeople: (month, people) => withoutNames(month, { people }),
  // One more optional shift covered is good for the program alone, and a weekend more is a weekend more, however near a
  // fair share it brings someone.
  wish(better, definition) {
    if (Reflect.get(definition, "kind") === "count") return better === "high" ? 0 : -1;
    return ({ low: -1, high: 1, even: 0 } as const)[better];
  },
};

/** A valid month's model with a pick for each assignment of its history too, for solving the month before it. */
export const compileWithOpenHistory = (month: Month): Compiled => planOf(month, new Faults(), true).compile();

function planOf(month: Month, faults: Faults, openHistory = false): Plan<Month> {
  const context = contextOf(month, faults);
  const rules = context.rules();
  const shares = sharesOf(context, context.effects());

  return assemblePlan(
    {
      kind: "month",
      words: WORDS,
      problem: month,
      grid: gridOf(context),
      extras: extrasOf(context),
      view: (entries) => scheduleOf(context, entries),
      decisions: () => decisionsOf(context, openHistory),
      builtIn: builtIn(context),
      rules,
      requests: (month.requests ?? []).map((request, at) => requestPart(request, context, ["requests", at], faults)),
      metrics: (month.metrics ?? []).map((metric, at) => metricPart(metric, context, ["metrics", at], shares)),
    },
    faults,
  );
}
