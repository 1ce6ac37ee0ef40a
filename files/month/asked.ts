import type { Month, MonthRequest } from "@/plans/month";
import { sameValue } from "@/plans/shared/equal";
import { tagsOf } from "@/plans/shared/names";
import type { Field } from "../import/header";
import { distinctNames, Lookup } from "../import/lookup";
import type { Row } from "../import/row";
import type { ImportRun } from "../import/run";

/* The columns that say what a request asks for on its dates. */

export const ASKS: Field = {
  id: "asks",
  name: "Asks for",
  synonyms: ["asking for", "asked for", "kind of request", "request kind"],
  help: "Time off (or empty), leave or work. Granted leave lowers their share of the work",
};

// A plain "Shift" would make a list of shifts worked look like a sheet of requests.
export const SHIFTS: Field = {
  id: "shifts",
  name: "Only shifts",
  synonyms: ["only these shifts", "which shifts", "shifts to avoid"],
  help: "Empty for any shift. Otherwise the shifts, tags or sites to keep out, or to work: night",
};

/** A form's own kinds of request. One such as "No nights" names shifts; any other is a reason. */
export const TYPE: Field = { id: "type", name: "Type", synonyms: ["request type", "leave type", "type of request"] };

const AVOIDS = /^(?:no|avoid) (.{1,40}?)(?: shifts?)?(?:,? please)?[.!]?$/i;

/** The shifts in a type or a reason such as "No nights". "No childcare" names none. */
function avoidedIn(row: Row, lookup: Lookup): string[] {
  for (const field of ["type", "reason"]) {
    const what = AVOIDS.exec(row.text(field))?.[1] ?? "";
    if (lookup.has(what) || /^(over)?(night|call|evening|late|early|morning|weekend|backup)s?\b/i.test(what))
      return lookup.many(what, row.where(field));
  }
  return [];
}

const WORDS = {
  "time off": ["off", "day off", "days off"],
  leave: ["vacation", "annual leave", "pto"],
  work: ["to work", "working"],
};

export type Asked = Pick<MonthRequest, "leave" | "work" | "shifts">;

export const asksFor = ({ leave, work }: Asked): keyof typeof WORDS => (leave ? "leave" : work ? "work" : "time off");

/** Stands for a selector's "!" in a look-up, which ignores punctuation. No name has a line break. */
const EXCEPT = "except\n";

/** All that a selector of shifts can hold. */
function selectorNames({ shifts = [], tags = [] }: Month): { id: string; name: string; aliases: string[] }[] {
  const names = new Map(shifts.map(({ id, name }) => [id, name || id]));
  for (const tag of [...shifts.flatMap(tagsOf), ...tags]) if (!names.has(tag)) names.set(tag, tag);
  return [...names].flatMap(([id, name]) => [
    { id, name, aliases: [`${name}s`] },
    { id: EXCEPT + id, name: `except ${name}`, aliases: [`except ${name}s`] },
  ]);
}

export const shiftLookup = (month: Month, run: ImportRun): Lookup => new Lookup(selectorNames(month), "shift", run);

export function shiftWriter(month: Month): (request: Asked) => string | undefined {
  const names = distinctNames(selectorNames(month));
  return ({ shifts }) => shifts?.map((name) => names.get(name.replace(/^!/, EXCEPT))).join("; ");
}

/** What a row asks for. Where it is silent, a request that the month has for the same person and time still holds. */
export function askedIn(row: Row, lookup: Lookup): (known: readonly Asked[]) => Asked {
  const asks = row.word("asks", WORDS) ?? "time off";
  const avoided = row.text("shifts") || asks !== "time off" ? [] : avoidedIn(row, lookup);
  const shifts = [...avoided, ...row.many("shifts", lookup)].map((name) => name.replace(EXCEPT, "!"));
  const sameAsks = (other: Asked): boolean => asksFor(other) === asks;
  const sameShifts = (other: Asked): boolean => sameValue((other.shifts ?? []).toSorted(), shifts.toSorted());
  return (known) => {
    const same =
      known.find((other) => sameAsks(other) && sameShifts(other)) ??
      known.find(
        (other) =>
          (sameAsks(other) || !row.tells("asks")) && (sameShifts(other) || !(row.tells("shifts") || avoided.length)),
      );
    const [what, only] = same ? [asksFor(same), same.shifts] : [asks, shifts];
    return {
      ...(what === "leave" && { leave: true }),
      ...(what === "work" && { work: true }),
      ...(only?.length ? { shifts: only } : {}),
    };
  };
}
