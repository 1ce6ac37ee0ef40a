import { nameKey } from "../../people/record";
import type { Month } from "../schema";

/** A site as typed, in the spelling that the month already has for it. */
export function siteNamed(month: Month, typed: string | undefined): string | undefined {
  const site = typed?.trim() || undefined;
  const sites = sitesOf(month);
  return !site || sites.includes(site) ? site : (sites.find((known) => nameKey(known) === nameKey(site)) ?? site);
}

export const sitesOf = ({ shifts = [], people = [] }: Month): string[] => [
  ...new Set([...shifts, ...people].flatMap(({ site }) => site ?? [])),
];
