import type { Year } from "./year";

/** The lengths that a person's stint on a service can have if it starts at a block: none, one, or more if it can be cut. */
export function spansFrom(year: Year, person: number, service: number, block: number): number[] {
  if (service === year.leave?.service) return year.leave.blocks[person]!.has(block) ? [1] : [];
  const { length, startEvery, cutAtEnds } = year.stints[service]!;
  if (block % startEvery !== 0) return [];
  const left = year.calendar.length - block;
  const cut = [...year.breaks[person]!].map((stop) => stop - block).filter((span) => span > 0 && span < length);
  if (!cutAtEnds) return length <= left ? [length, ...cut] : cut;
  const spans = [length];
  // What remains of the stints that began before the year.
  if (block === 0) for (let span = length - startEvery; span > 0; span -= startEvery) spans.push(span);
  return [...new Set([...spans.map((span) => Math.min(span, left)), ...cut])];
}
