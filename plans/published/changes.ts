import { cellKey } from "../grid";
import { byId, groupBy } from "../shared/lists";
import { placesOf, type Place, type Schedule } from "./schedule";
import { hoursOf, isTimed, sameTime, spanOf } from "./times";
import { fullName } from "./titles";

export interface Change {
  kind: "added" | "removed" | "changed";
  period: string;
  /** "Monday, Jan 4: 9a instead of 7a". */
  says: string;
}

export interface Affected {
  person: string;
  name: string;
  changes: Change[];
}

/** Exactly the people whose own schedule differs between two versions, by name. With no `before`, everyone who works. */
export function whoIsAffected(before: Schedule | undefined, after: Schedule): Affected[] {
  const slotKey = (place: Place): string => `${cellKey(place)}\n${place.slot}`;
  const old = new Map((before ? placesOf(before) : []).map((place) => [slotKey(place), place]));
  const now = new Map(placesOf(after).map((place) => [slotKey(place), place]));
  const [wasCalled, isCalled] = [namer(before ?? after), namer(after)];

  const changeOf = (was: Place | undefined, is: Place | undefined): Omit<Change, "period"> | null => {
    if (!is) return { kind: "removed", says: `${wasCalled.period(was!)}: no longer ${wasCalled.choice(was!)}` };
    const date = isCalled.period(is);
    const what = `${isCalled.choice(is)}${isTimed(is.when) ? ` (${hoursOf(is.when)})` : ""}`;
    if (!was) return { kind: "added", says: `${date}: ${what} added` };
    if (was.choice !== is.choice || was.amount !== is.amount || wasCalled.terms(was) !== isCalled.terms(is)) {
      return { kind: "changed", says: `${date}: ${what} instead of ${wasCalled.choice(was)}` };
    }
    if (sameTime(was.when, is.when)) return null;
    const says = `${date}: ${isCalled.choice(is)} now runs ${hoursOf(is.when)}, not ${hoursOf(was.when)}`;
    return { kind: "changed", says };
  };

  const found = [...new Map([...old, ...now])].flatMap(([key, { person, period, when }]) => {
    const change = changeOf(old.get(key), now.get(key));
    return change ? [{ person, start: spanOf(when, "UTC").start, change: { ...change, period } }] : [];
  });
  const people = byId([...(before?.people ?? []), ...after.people]);
  return [...groupBy(found, ({ person }) => person)]
    .map(([person, own]) => ({
      person,
      name: people.get(person)!.name,
      changes: own.sort((a, b) => a.start - b.start).map(({ change }) => change),
    }))
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** A choice's name, with its amount where that is more than one: "Main OR ×2". */
export const titleOf = (name: string, amount?: number): string => (amount && amount > 1 ? `${name} ×${amount}` : name);

function namer(schedule: Schedule): Record<"period" | "choice" | "terms", (place: Place) => string> {
  const [periods, choices] = [byId(schedule.periods), byId(schedule.choices)];
  return {
    period: (place) => periods.get(place.period)!.name,
    choice: (place) => titleOf(fullName(choices.get(place.choice)!), place.amount),
    // A new name alone changes nothing for anyone. A new site does, and so does backup that becomes work.
    terms: (place) => fullName({ ...choices.get(place.choice)!, name: "" }),
  };
}
