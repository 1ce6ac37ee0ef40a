import type { Clash } from "@/engine/explain/clash";
import { partsToDrop } from "@/engine/explain/correct";
import { labelKey, partsBy } from "@/engine/explain/rows";
import type { Label, Model } from "@/engine/model/types";
import { put, type Operation } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import { groupBy } from "@/plans/shared/lists";
import { capital, listed } from "@/plans/shared/words";
import type { WayOut } from "../types";
import { loosenings } from "./loosen";
import { nameOf, peopleWords, periodWords, spotOf, unique } from "./naming";
import { changed, type Trial } from "./trial";

/** A change that may settle a cause. It is offered only once a solve agrees. */
export type Remedy = Omit<WayOut, "enough">;

/** More exceptions than this at once are no small change. */
const MOST_EXCEPTIONS = 6;
const MOST_DENIALS_OFFERED = 20;

interface Setting {
  trial: Trial;
  clash: Clash;
  /** The hard rows, without those of other causes. */
  model: Model;
}

/** Changes that settle a clash, the mildest first. Each has been tried. */
export async function* remedies(setting: Setting): AsyncGenerator<Remedy> {
  const { trial, clash } = setting;
  const { plan } = trial;
  const inClash = ({ id }: { id: string }): boolean => clash.ids.includes(id);
  const helped = new Set<string>();
  const tried = new Set<string>();
  async function* verified(id: string, remedy: Remedy | null): AsyncGenerator<Remedy> {
    const key = JSON.stringify(remedy?.operations);
    if (!remedy || tried.has(key) || (await trial.works(remedy.operations)) !== "yes") return;
    tried.add(key);
    helped.add(id);
    yield remedy;
  }

  for (const pin of plan.pins.filter(inClash)) {
    for await (const remedy of loosenings(trial, clash, "pins", pin.pin)) yield* verified(pin.id, remedy);
    if (pin.pin.of === "each") yield* verified(pin.id, exemption(setting, pin.id));
  }
  const rules = plan.rules.filter(inClash);
  for (const { id } of rules.filter(({ loosening }) => !loosening.staffs)) {
    yield* verified(
      id,
      exception(setting, id, ({ person, period }) => ({ id, person, period })),
    );
    yield* verified(
      id,
      exception(setting, id, ({ period }) => ({ id, period })),
    );
    if (!helped.has(id))
      yield* verified(
        id,
        exception(setting, id, ({ person }) => ({ id, person })),
      );
  }
  const granted = (plan.problem.requests ?? [])
    .filter(inClash)
    .sort((a, b) => (a.importance ?? 2) - (b.importance ?? 2));
  for (const { id } of granted.slice(0, MOST_DENIALS_OFFERED)) yield* verified("", denial(plan, [id]));
  if (granted.length && !helped.has("")) yield* verified("", fewDenials(setting));
  const covers = rules.filter(({ loosening }) => loosening.staffs);
  if (covers.length) yield* verified(covers[0]!.id, openings(setting));

  for (const { id, loosening } of rules) {
    if (!loosening.bounds || (loosening.staffs && tried.size)) continue;
    const rule = plan.problem.rules!.find((each) => each.id === id)!;
    for await (const remedy of loosenings(trial, clash, "rules", rule)) yield* verified(rule.id, remedy);
  }
  for (const list of ["pins", "rules"] as const) {
    for (const item of plan.problem[list] ?? []) {
      if (!inClash(item) || helped.has(item.id) || (tried.size && covers.some(({ id }) => id === item.id))) continue;
      const says = `Switch off the ${list === "pins" ? "pin" : "rule"} “${plan.says(item.id)}”`;
      yield* verified(item.id, { kind: "disable", says, operations: [put(list, { ...item, disabled: true })] });
    }
  }
}

/** A few places whose rows, once dropped, let the rest hold. `placeOf` says which place a row is in, if any. */
function fewPlaces({ trial, model }: Setting, placeOf: (label: Label) => Label | undefined): Label[] | null {
  const places = new Map<string, Label>();
  const parts = partsBy(model, (label) => {
    const place = placeOf(label);
    return place && places.set(labelKey(place), place) && labelKey(place);
  });
  const dropped = parts.size ? partsToDrop(model, [...parts.values()], MOST_EXCEPTIONS, trial.tools()) : null;
  const keys = [...parts.keys()];
  return dropped?.length ? dropped.map((part) => places.get(keys[part]!)!) : null;
}

/** Among the places of one rule or pin that the clash touches. */
function fewPlacesOf(setting: Setting, id: string, widen: (label: Label) => Label): Label[] | null {
  const touched = setting.clash.labels.filter((label) => label.id === id).map(widen);
  const keys = new Set(touched.filter(({ person, period }) => (person ?? period) !== undefined).map(labelKey));
  return fewPlaces(setting, (label) =>
    label.id === id && keys.has(labelKey(widen(label))) ? widen(label) : undefined,
  );
}

function waivers(plan: Plan, places: Label[]): Operation[] | null {
  const operations = new Map<string, Operation>();
  for (const place of places) {
    const rule = changed(plan, [...operations.values()]).waive(place.id, spotOf(plan, place));
    if (!rule) return null;
    operations.set(rule.id, put("rules", rule));
  }
  return [...operations.values()];
}

function exception(setting: Setting, id: string, widen: (label: Label) => Label): Remedy | null {
  const { plan } = setting.trial;
  const places = fewPlacesOf(setting, id, widen);
  const operations = places && waivers(plan, places);
  if (!operations) return null;
  const spots = places.map((place) => spotOf(plan, place));
  const byPeriod = [...groupBy(spots, ({ period }) => period)].map(([period, own]) => {
    const people = unique(own.map(({ person }) => person));
    return [people.length ? `for ${peopleWords(plan, people)}` : "", periodWords(plan, unique([period]))]
      .join(" ")
      .trim();
  });
  return { kind: "except", says: `Make an exception to “${plan.says(id)}” ${listed(byPeriod)}`, operations };
}

function exemption(setting: Setting, id: string): Remedy | null {
  const { plan } = setting.trial;
  const people = fewPlacesOf(setting, id, ({ person }) => ({ id, person }))?.map(
    (place) => spotOf(plan, place).person!,
  );
  if (!people) return null;
  const { pin } = plan.pins.find((candidate) => candidate.id === id)!;
  const who = [...(pin.who ?? []), ...people.map((person) => `!${person}`)];
  const says = `Leave ${listed(people.map((person) => nameOf(plan, person)))} out of the pin “${plan.says(id)}”`;
  return { kind: "except", says, operations: [put("pins", { ...pin, who })] };
}

function denial(plan: Plan, ids: string[]): Remedy {
  const requests = (plan.problem.requests ?? []).filter(({ id }) => ids.includes(id));
  return {
    kind: "deny",
    says: `Deny ${ids.length > 1 ? "these requests" : "this request"}: ${ids.map(plan.says).join("; ")}`,
    operations: requests.map((request) => put("requests", { ...request, status: "denied" })),
  };
}

function fewDenials(setting: Setting): Remedy | null {
  const { plan } = setting.trial;
  const requests = new Set(plan.requests.map(({ id }) => id));
  const places = fewPlaces(setting, ({ id }) => (requests.has(id) ? { id } : undefined));
  return places && denial(plan, unique(places.map(({ id }) => id)));
}

/** Waives coverage, of any rule, in the periods where the clash is about coverage. */
function openings(setting: Setting): Remedy | null {
  const { trial, clash, model } = setting;
  const { plan } = trial;
  const covers = new Set(plan.rules.filter(({ loosening }) => loosening.staffs).map(({ id }) => id));
  const periods = new Set(clash.labels.filter(({ id }) => covers.has(id)).map(({ period }) => period));
  const places = fewPlaces(setting, (label) => (covers.has(label.id) && periods.has(label.period) ? label : undefined));
  const operations = places && waivers(plan, places);
  if (!operations) return null;

  const overfull = clash.proof?.terms.some(
    ({ row, factor }) => factor < 0 && covers.has(clash.model.rows[row]!.label.id),
  );
  const leftOpen = (place: Label): boolean =>
    !overfull && place.choice !== undefined && !plan.problem.rules?.find(({ id }) => id === place.id)?.who?.length;
  const byPeriod = [...groupBy(places, ({ period }) => plan.grid.periods[period!]!.id)].flatMap(([period, own]) => {
    const open = own.filter(leftOpen);
    const several = open.some((place) => model.rows.some((row) => row.label === place && row.min > 1));
    const names = unique(open.map(({ choice }) => plan.grid.choices[choice!]!.name));
    const waived = unique(own.filter((place) => !leftOpen(place)).map(({ id }) => `“${plan.says(id)}”`));
    return [
      ...(open.length ? [{ period, does: `leave ${listed(names)} ${several ? "short-staffed" : "open"}` }] : []),
      ...(waived.length ? [{ period, does: `waive ${listed(waived)}` }] : []),
    ];
  });
  const clauses = [...groupBy(byPeriod, ({ does }) => does)].map(
    ([does, own]) =>
      `${does} ${periodWords(
        plan,
        own.map(({ period }) => period),
        MOST_EXCEPTIONS,
      )}`,
  );
  return { kind: places.some(leftOpen) ? "leave-open" : "except", says: capital(listed(clauses)), operations };
}
