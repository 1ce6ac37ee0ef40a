import type { Noun } from "../planner";

/** Drops the noise that adding fractional hours leaves. */
export const round = (value: number): number => Math.round(value * 1e9) / 1e9 + 0;

/** A number as a chief would write it: at most two decimals. */
export const figure = (value: number): string => String(Math.round(value * 100) / 100 + 0);

export const noun = (one: string, many = `${one}s`): Noun => ({ one, many });

/** "1 shift", "3 shifts". */
export function counted(count: number, what: Noun | string): string {
  const { one, many } = typeof what === "string" ? noun(what) : what;
  return `${figure(count)} ${count === 1 ? one : many}`;
}

/** "A, B and C"; past `most` names, "A, B and 5 more". */
export function listed(items: readonly string[], joiner: "and" | "or" = "and", most = 6): string {
  const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
  return shown.length < 2 ? (shown[0] ?? "") : `${shown.slice(0, -1).join(", ")} ${joiner} ${shown.at(-1)}`;
}

/** "3 to 4", "exactly 2", "at most 5". */
export function bounds(min: number | undefined, max: number | undefined): string {
  if (min === undefined) return max === undefined ? "any number" : `at most ${figure(max)}`;
  if (max === undefined) return `at least ${figure(min)}`;
  return min === max ? `exactly ${figure(min)}` : `${figure(min)} to ${figure(max)}`;
}

export const capital = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** For use inside a sentence. Leaves "ICU days" alone. */
export const uncapital = (text: string): string =>
  /^\p{Lu}\P{Lu}/u.test(text) ? text.charAt(0).toLowerCase() + text.slice(1) : text;
