import { z } from "zod";
import type { Grid, GridPerson } from "../grid";
import { levelIn } from "../month/setup/training";
import { groupBy } from "../shared/lists";
import { text } from "../shared/schema";

const keys = z.array(text.max(220)).max(200).optional();

/** How someone has the grid laid out. A key that the plan has nothing for is ignored. */
export const gridViewSchema = z.object({
  /** "level", "site", or the key of a tag. */
  groupBy: text.max(220).optional(),
  /** Keys of options. A row needs one from each facet that has any here. */
  only: keys,
  /** Ids of the metrics at the end of each row. Without it, the first few. */
  tallies: keys,
});
export type GridView = z.infer<typeof gridViewSchema>;

export interface Option {
  key: string;
  name: string;
  people: GridPerson[];
}

/** A way to tell rows apart. It has only the options that leave someone out. */
export interface Facet {
  id: "level" | "site" | "tag";
  options: Option[];
}

export interface RowGroup {
  name: string;
  site?: string;
  people: GridPerson[];
}

export interface Rows {
  /** From top to bottom. */
  people: GridPerson[];
  /** The same people under headings. None where rows are not grouped. */
  groups: RowGroup[];
}

const byName = (a: string, b: string): number => a.localeCompare(b, "en", { numeric: true });

const VALUES: Record<Facet["id"], (person: GridPerson) => string[]> = {
  level({ tags }) {
    const level = levelIn(tags);
    return level ? [`PGY-${level}`] : tags.includes("senior") ? ["Senior"] : [];
  },
  site: ({ site }) => (site ? [site] : []),
  tag: ({ tags, site }) => tags.filter((tag) => tag !== site && !/^pgy\d+$/.test(tag)),
};

export function facetsOf(people: readonly GridPerson[]): Facet[] {
  return (["level", "site", "tag"] as const).flatMap((id) => {
    const options = [...new Set(people.flatMap(VALUES[id]))]
      .sort(byName)
      .map((name) => ({ key: `${id}:${name}`, name, people: people.filter((one) => VALUES[id](one).includes(name)) }))
      .filter((option) => option.people.length < people.length);
    return options.length ? { id, options } : [];
  });
}

/** Within a group, people keep the plan's order. */
export function rowsOf(everyone: GridPerson[], { groupBy: grouping, only = [] }: GridView): Rows {
  const facets = facetsOf(everyone);
  const chosen = facets.map(({ options }) => options.filter(({ key }) => only.includes(key)));
  const people = everyone.filter((person) =>
    chosen.every((options) => !options.length || options.some((option) => option.people.includes(person))),
  );
  const facet = facets.find(({ id }) => id === grouping);
  const options = facet?.options ?? facets.flatMap((each) => each.options).filter(({ key }) => key === grouping);
  if (!options.length) return { people, groups: [] };
  const members = groupBy(people, (person) => options.find((option) => option.people.includes(person)));
  const groups = [...options, undefined].flatMap((option): RowGroup | [] => {
    const own = members.get(option);
    const name = option?.name ?? (facet ? `No ${facet.id}` : "Others");
    return own ? { name, site: grouping === "site" ? option?.name : undefined, people: own } : [];
  });
  return { people: groups.flatMap((group) => group.people), groups };
}

/** In the order that gives each its colour and mark. */
export const sitesOf = ({ people, choices }: Pick<Grid, "people" | "choices">): string[] =>
  [...new Set([...choices, ...people].flatMap(({ site }) => site ?? []))].sort(byName);
