import { datesBetween } from "../../shared/dates";
import type { Month, MonthPerson } from "../schema";
import { findPerson } from "./history";

/** A resident's tags, told apart as an imported sheet writes them. */
export interface Training {
  program?: string;
  /** Such as "pgy2" and "senior". */
  level: string[];
  groups: string[];
}

const LEVEL_TAG = /^(pgy\d+|intern|senior)$/;
const LENGTH_TAG = /^(half|full)-month$/;
const HALF_MONTH_DATES = 20;

export const levelTags = (level: number): string[] => [`pgy${level}`, level === 1 ? "intern" : "senior"];

export function levelIn(tags: readonly string[] = []): number | undefined {
  const year = tags.map((tag) => /^pgy(\d+)$/.exec(tag)?.[1]).find(Boolean);
  return year ? Number(year) : tags.includes("intern") ? 1 : undefined;
}

export function trainingOf({ tags = [] }: MonthPerson): Training {
  const [program, ...groups] = tags.filter((tag) => !LEVEL_TAG.test(tag) && !LENGTH_TAG.test(tag));
  return { program, level: tags.filter((tag) => LEVEL_TAG.test(tag)), groups };
}

/** The person with tags for this training, and for a full or a half month by their dates. */
export function withTraining(person: MonthPerson, { program, level, groups }: Training, month: Month): MonthPerson {
  const from = person.from && person.from > month.from ? person.from : month.from;
  const to = person.to && person.to < month.to ? person.to : month.to;
  const length = datesBetween(from, to).length <= HALF_MONTH_DATES ? "half-month" : "full-month";
  const tags = [program?.trim().toLowerCase() ?? "", ...groups, ...level, length].filter(Boolean);
  return { ...person, tags: [...new Set(tags)] };
}

/** Adds a resident or changes one. Someone who so far appears only in history keeps their id, and so their history. */
export function withResident(month: Month, person: MonthPerson, training: Training): Month {
  const people = month.people ?? [];
  const unscheduled = people.filter(({ scheduled }) => scheduled === false);
  const known = people.find(({ id }) => id === person.id) ?? findPerson(unscheduled, person);
  const tidy = { ...person, id: known?.id ?? person.id, name: person.name?.trim(), email: person.email?.trim() };
  const trained = withTraining(tidy, training, month);
  // An edit that leaves someone's dates alone does not move them between the full-month and half-month groups.
  const stays = known && known.scheduled !== false && known.from === person.from && known.to === person.to;
  const tags = [
    ...trained.tags!.filter((tag) => !LENGTH_TAG.test(tag)),
    ...(known?.tags ?? []).filter((tag) => LENGTH_TAG.test(tag)),
  ];
  const resident = stays ? { ...trained, tags } : trained;
  return { ...month, people: known ? people.with(people.indexOf(known), resident) : [...people, resident] };
}
