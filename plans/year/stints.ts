import type { Year } from "./year";

/** The lengths that a person's stint on a service can have if it starts at a block: none, one, or more with breaks. */
export function spansFrom(year: Year, person: number, service: number, block: number): number[] {
  if (service === year.leave?.service) return year.leave.blocks[person]!.has(block) ? [1] : [];
  const { length, startEvery } = year.stints[service]!;
  if (block % startEvery !== 0) return [];
  const cut = [...year.breaks[person]!].map((stop) => stop - block).filter((span) => span > 0 && span < length);
  return block + length <= year.calendar.length ? [length, ...cut] : cut;
}
