import type { Plan } from "../planner";

/** What a comment is about: the plan, a draft, a person, or one of their cells. */
export interface Anchor {
  draft?: number | null;
  person?: string | null;
  period?: string | null;
}

export function describeAnchor({ grid, words }: Plan, { draft, person, period }: Anchor): string {
  if (!person) return draft ? `Draft ${draft}` : `The whole ${words.plan.one}`;
  const name = grid.people.find(({ id }) => id === person)?.name ?? "Someone who has left";
  return period ? `${name}, ${grid.periods.find(({ id }) => id === period)?.name ?? period}` : name;
}

/** An open thread on a person or a cell follows them into later drafts. A resolved one stays where it began. */
export function showsOn(thread: Anchor & { resolvedAt: unknown }, draft: number | undefined): boolean {
  if (!thread.draft || thread.draft === draft) return true;
  return !!thread.person && !thread.resolvedAt && thread.draft < (draft ?? 0);
}

/** Those whose whole name follows an @. Of "@Ann Lee", it is Ann Lee and not also Ann. */
export function mentioned<T extends { name: string }>(body: string, people: readonly T[]): T[] {
  const longestFirst = people.toSorted((a, b) => b.name.length - a.name.length);
  const starts = (text: string, name: string): boolean =>
    text.toLowerCase().startsWith(name.toLowerCase()) && !/^[\p{L}\p{N}]/u.test(text.slice(name.length));
  const names = new Set(
    body
      .split("@")
      .slice(1)
      .map((text) => longestFirst.find(({ name }) => starts(text, name))?.name),
  );
  return people.filter(({ name }) => names.has(name));
}
