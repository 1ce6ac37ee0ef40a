/** An @ that tells nobody, because it names nobody or could name several. */
export interface UnclearMention<T> {
  /** Where its @ stands in the text. */
  at: number;
  typed: string;
  /** Those with a name that starts so. */
  candidates: T[];
}

/** An @ inside a word is an email address, and one before a digit is a time. */
const MENTION = /(?<![\p{L}\p{N}])@(\p{L}[\p{L}\p{M}\p{N}-]*|$)/gu;

const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const partsOf = (name: string): string[] =>
  fold(name)
    .split(/[\s,]+/)
    .filter(Boolean);
const opens = (text: string, name: string): boolean =>
  text.startsWith(name) && !/^[\p{L}\p{N}]/u.test(text.slice(name.length));

/** Of "@Ann Lee", it is Ann Lee and not also Ann. One part of a name will do where nobody else has it. */
function named<T extends { name: string }>(text: string, people: readonly T[]): T[] {
  const whole = people.filter(({ name }) => opens(text, fold(name)));
  const longest = Math.max(...whole.map(({ name }) => name.length));
  if (whole.length) return whole.filter(({ name }) => name.length === longest);
  const inPart = people.filter(({ name }) => partsOf(name).some((part) => opens(text, part)));
  return inPart.length === 1 ? inPart : [];
}

export function readMentions<T extends { name: string }>(
  body: string,
  people: readonly T[],
): { told: T[]; unclear: UnclearMention<T>[] } {
  const read = [...body.matchAll(MENTION)].map(({ index: at, 1: typed = "" }) => ({
    at,
    typed,
    told: named(fold(body.slice(at + 1)), people),
  }));
  const startingWith = (typed: string): T[] =>
    people.filter(({ name }) => partsOf(name).some((part) => part.startsWith(fold(typed))));
  return {
    told: people.filter((person) => read.some(({ told }) => told.includes(person))),
    unclear: read.flatMap(({ at, typed, told }) => (told.length ? [] : { at, typed, candidates: startingWith(typed) })),
  };
}

export const mentioned = <T extends { name: string }>(body: string, people: readonly T[]): T[] =>
  readMentions(body, people).told;
