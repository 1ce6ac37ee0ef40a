import type { Person } from "../../problem";

const LEVEL_TAG = /^(pgy\d+|intern|senior)$/;

export const isLevelTag = (tag: string): boolean => LEVEL_TAG.test(tag);

/** Their year of training, from their tags. */
export function levelOf({ tags = [] }: Pick<Person, "tags">): number | undefined {
  const written = tags.map((tag) => /^pgy(\d+)$/.exec(tag)?.[1]).find(Boolean);
  return written ? Number(written) : tags.includes("intern") ? 1 : undefined;
}

/** `tags` with those of a level in place of any earlier ones. */
export const atLevel = (tags: readonly string[] | undefined, level: number | undefined): string[] => [
  ...(tags ?? []).filter((tag) => !isLevelTag(tag)),
  ...(level ? [`pgy${level}`, level === 1 ? "intern" : "senior"] : []),
];
