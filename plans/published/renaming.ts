import { groupBy } from "../shared/lists";
import type { Schedule } from "./schedule";

/** Someone's record changed its name, or was merged into the one with this `id`. */
export interface Renaming {
  was: { id: string; name: string };
  id: string;
  name: string;
}

/** `everyone` are all the names that it may hold, so that "Ann Lee" is not found in "Ann Lee Park". */
export function renamedIn(sentence: string, renamings: readonly Renaming[], everyone: readonly string[]): string {
  const names = new Map(renamings.map(({ was, name }) => [was.name, name]));
  const patterns = [...new Set([...everyone, ...names.keys()])]
    .filter((name) => name.trim() && sentence.includes(name))
    .sort((a, b) => b.length - a.length)
    .map((name) => name.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
  if (!patterns.length) return sentence;
  const anyName = new RegExp(`(?<![\\p{L}\\p{N}])(${patterns.join("|")})(?![\\p{L}\\p{N}])`, "gu");
  return sentence.replace(anyName, (name) => names.get(name) ?? name);
}

/** The same schedule under people's present ids and names. Two who turn out to be one share a row. */
export function renamedSchedule(schedule: Schedule, renamings: readonly Renaming[]): Schedule {
  const byId = new Map(renamings.map((renaming) => [renaming.was.id, renaming]));
  const byName = new Map(renamings.map(({ was, name }) => [was.name, name]));
  const idOf = (id: string): string => byId.get(id)?.id ?? id;
  const once = <T>(items: T[], keyOf: (item: T) => string): T[] =>
    [...groupBy(items, keyOf).values()].map(([first]) => first!);
  const people = schedule.people.map((member) => ({
    ...member,
    id: idOf(member.id),
    name: byId.get(member.id)?.name ?? member.name,
  }));
  return {
    ...schedule,
    people: once(people, ({ id }) => id),
    posts: schedule.posts.map((post) => ({
      ...post,
      staff: once(
        post.staff.map((one) => ({ ...one, person: idOf(one.person) })),
        ({ person }) => person,
      ),
      others: post.others?.map((name) => byName.get(name) ?? name),
    })),
    tallies: schedule.tallies.map((tally) => {
      const each: Record<string, number> = {};
      for (const [id, value] of Object.entries(tally.each)) each[idOf(id)] = (each[idOf(id)] ?? 0) + value;
      return { ...tally, each };
    }),
  };
}
