import { freshId } from "../operations";
import type { Offer, Starter } from "./rule-kind";

export interface Beginning<T> extends Offer {
  make(): T;
}

/** `prefix` begins the new item's id. */
export const beginning = <T>({ fields, ...offer }: Starter<T>, prefix: string): Beginning<T> => ({
  ...offer,
  make: () => ({ id: freshId(prefix), ...fields }) as T,
});

/** The starters that some kinds declare, for an Add list. */
export const startersOf = <T, P>(
  kinds: readonly { starters(problem: P): Starter<T>[] }[],
  problem: P,
  prefix: string,
): Beginning<T>[] => kinds.flatMap((kind) => kind.starters(problem)).map((starter) => beginning(starter, prefix));

const FILLERS = new Set("a an and at be each every for i in is of on or rule the to want we with".split(" "));

const wordsIn = (text = ""): string[] =>
  (text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [])
    .filter((word) => !FILLERS.has(word))
    .map((word) => word.replace(/(?<=...)s$/, ""));

/** The offers that have the most of the words typed, with those that have them in their label first. */
export function searchOffers<T extends Partial<Offer>>(offers: readonly T[], typed: string): T[] {
  const wanted = wordsIn(typed);
  if (!wanted.length) return [...offers];
  const scored = offers.map((offer) => {
    const places = [offer.hint, offer.words, offer.label].map(wordsIn);
    const ranks = wanted
      .map((start) => 1 + places.findLastIndex((words) => words.some((word) => word.startsWith(start))))
      .filter(Boolean);
    return { offer, matched: ranks.length, rank: ranks.reduce((sum, rank) => sum + rank, 0) };
  });
  const most = Math.max(1, ...scored.map(({ matched }) => matched));
  return scored
    .filter(({ matched }) => matched === most)
    .sort((a, b) => b.rank - a.rank)
    .map(({ offer }) => offer);
}
