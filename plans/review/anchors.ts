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

/** What a thread is known by: the first of its comments that has not been deleted. */
export const openingOf = (thread: { body: string; replies: { body: string }[] }): string =>
  [thread, ...thread.replies].find(({ body }) => body)?.body ?? "";
