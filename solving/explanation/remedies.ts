import type { Label } from "@/engine/model/types";
import { put, type Operation } from "@/plans/operations";
import type { Plan } from "@/plans/planner";
import type { Request } from "@/plans/problem";
import { groupBy } from "@/plans/shared/lists";
import { capital, listed } from "@/plans/shared/words";
import { LOCKS, PAST, type Remedy } from "../types";
import { limitsInProof, limitsNear } from "./built-in-limits";
import { denial, switchingOff } from "./dropping";
import { loosenings } from "./loosen";
import { nameOf, periodWords, placeWords, spotOf, unique } from "./naming";
import { fewPlaces, fewPlacesOf, MOST_EXCEPTIONS, type Setting } from "./places";
import { changed } from "./trial";
import { reopenings, unlockings } from "./unlock";

const MOST_DENIALS_OFFERED = 20;

/** Changes that settle a clash, the mildest first. Each has been tried. `undoings` each take back a recent change. */
export async function* remedies(setting: Setting, undoings: readonly Remedy[]): AsyncGenerator<Remedy> {
  const { trial, clash } = setting;
  const { plan } = trial;
  const inClash = ({ id }: { id: string }): boolean => clash.ids.includes(id);
  const helped = new Set<string>();
  async function* verified(id: string, remedy: Remedy | null): AsyncGenerator<Remedy> {
    if (!remedy || (await trial.works(remedy.operations, remedy.release)) !== "yes") return;
    helped.add(id);
    yield remedy;
  }
  async function* firstVerified(id: string, list: AsyncIterable<Remedy>): AsyncGenerator<Remedy> {
    for await (const remedy of list) {
      yield* verified(id, remedy);
      if (helped.has(id)) return;
    }
  }

  const pins = plan.pins.filter(inClash);
  // These are offered last and tried first, so that the search for milder ones cannot use up their time.
  const likeliest = [...undoings, ...(clash.minimal ? [] : pins.toReversed().map(({ id }) => switchingOff(plan, id)))];
  for (const { operations } of likeliest) await trial.works(operations);

  if (inClash({ id: LOCKS })) yield* firstVerified(LOCKS, unlockings(setting));
  for (const { id, pin } of pins) {
    for await (const remedy of loosenings(trial, clash, "pins", pin)) yield* verified(id, remedy);
    if (pin.of === "each" || pin.of === "imbalance") yield* verified(id, await exemption(setting, id));
  }
  const rules = plan.rules.filter(inClash);
  for (const { id } of rules.filter(({ loosening }) => !loosening.staffs)) {
    const cells = await fewPlacesOf(setting, id, ({ person, period }) => ({ id, person, period }));
    yield* verified(id, exception(plan, id, cells));
    // A whole date is worth offering beside those cells only if it leaves the solver a choice of whom to excuse.
    const involved = clash.labels.filter((label) => label.id === id);
    if (!helped.has(id) || involved.some(({ person }) => !cells?.some((cell) => cell.person === person)))
      yield* verified(id, exception(plan, id, await fewPlacesOf(setting, id, ({ period }) => ({ id, period }))));
    if (!helped.has(id))
      yield* verified(id, exception(plan, id, await fewPlacesOf(setting, id, ({ person }) => ({ id, person }))));
  }
  const granted = (plan.problem.requests ?? [])
    .filter(inClash)
    .sort((a, b) => (a.importance ?? 2) - (b.importance ?? 2));
  for (const { id } of granted.slice(0, MOST_DENIALS_OFFERED)) yield* verified("", denial(plan, [id]));
  if (granted.length && !helped.has("")) yield* verified("", await fewDenials(setting));
  for (const { id } of pressingOnLimits(setting).slice(0, MOST_DENIALS_OFFERED))
    yield* verified("", denial(plan, [id]));
  const covers = rules.filter(({ loosening }) => loosening.staffs);
  if (covers.length) yield* verified(covers[0]!.id, await openings(setting));

  for (const { id, loosening } of rules) {
    if (!loosening.bounds || (loosening.staffs && helped.size)) continue;
    const rule = plan.problem.rules!.find((each) => each.id === id)!;
    for await (const remedy of loosenings(trial, clash, "rules", rule)) yield* verified(id, remedy);
  }
  for (const { id } of [...pins, ...rules]) {
    if (helped.has(id) || (helped.size && covers.some((cover) => cover.id === id))) continue;
    yield* verified(id, switchingOff(plan, id));
  }
  for (const remedy of undoings) yield* verified("", remedy);
  if (inClash({ id: PAST })) yield* firstVerified(PAST, reopenings(setting));
}

/** Requests outside the clash that count against a built-in limit near it, the least important first. */
function pressingOnLimits({ trial: { plan }, clash }: Setting): Request[] {
  const proved = clash.proof ? limitsInProof(plan, clash.model, clash.proof) : [];
  const limits = proved.length
    ? proved
    : limitsNear(
        plan,
        clash.labels.map((label) => spotOf(plan, label)),
      );
  const ids = new Set(limits.flatMap(({ requests }) => requests));
  return (plan.problem.requests ?? [])
    .filter(({ id }) => ids.has(id) && !clash.ids.includes(id))
    .sort((a, b) => (a.importance ?? 2) - (b.importance ?? 2));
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

function exception(plan: Plan, id: string, places: Label[] | null): Remedy | null {
  const operations = places && waivers(plan, places);
  if (!operations) return null;
  const where = placeWords(
    plan,
    places.map((place) => spotOf(plan, place)),
  );
  const everyone = places.every(({ person }) => person === undefined) ? "for everyone " : "";
  return { kind: "except", says: `Make an exception to “${plan.says(id)}” ${everyone}${where}`, operations };
}

async function exemption(setting: Setting, id: string): Promise<Remedy | null> {
  const { plan } = setting.trial;
  const places = await fewPlacesOf(setting, id, ({ person }) => ({ id, person }));
  const people = places?.map((place) => spotOf(plan, place).person!);
  const { pin, people: pinned } = plan.pins.find((candidate) => candidate.id === id)!;
  // Leaving everyone out is switching it off.
  if (!people || people.length === pinned.length) return null;
  const who = [...(pin.who ?? []), ...people.map((person) => `!${person}`)];
  const says = `Leave ${listed(people.map((person) => nameOf(plan, person)))} out of the pin “${plan.says(id)}”`;
  return { kind: "except", says, operations: [put("pins", { ...pin, who })] };
}

async function fewDenials(setting: Setting): Promise<Remedy | null> {
  const { plan } = setting.trial;
  const requests = new Set(plan.requests.map(({ id }) => id));
  const places = await fewPlaces(setting, ({ id }) => (requests.has(id) ? { id } : undefined));
  return places && denial(plan, unique(places.map(({ id }) => id)));
}

/** Waives coverage, of any rule, in the periods where the clash is about coverage. */
async function openings(setting: Setting): Promise<Remedy | null> {
  const { trial, clash, model } = setting;
  const { plan } = trial;
  const covers = new Set(plan.rules.filter(({ loosening }) => loosening.staffs).map(({ id }) => id));
  const periods = new Set(clash.labels.filter(({ id }) => covers.has(id)).map(({ period }) => period));
  const places = await fewPlaces(setting, (label) =>
    covers.has(label.id) && periods.has(label.period) ? label : undefined,
  );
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
