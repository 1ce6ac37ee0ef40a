import type { Choice, Tone } from "../grid";
import type { Selector } from "../problem";
import { minutesOf } from "../shared/dates";
import { tagsOf } from "../shared/names";
import { clockHours } from "./calendar";
import type { Step } from "./fields";
import type { Month, Shift } from "./schema";
import { clockRange } from "./sentences";

const TONE_OF = { morning: "amber", flex: "green", day: "blue", night: "violet", call: "rose" } satisfies Record<
  string,
  Tone
>;
export type TimeOfDay = keyof typeof TONE_OF;
export const TIMES_OF_DAY = Object.keys(TONE_OF) as TimeOfDay[];

/** By its tag if it has one of these, and otherwise by the clock. */
export function timeOfDay(shift: Pick<Shift, "start" | "end" | "tags">): TimeOfDay {
  const tagged = TIMES_OF_DAY.find((time) => shift.tags?.includes(time));
  if (tagged) return tagged;
  const hour = minutesOf(shift.start) / 60;
  if (clockHours(shift) >= 20) return "call";
  if (hour < 4 || hour >= 18) return "night";
  return hour < 11 ? "morning" : hour < 14 ? "flex" : "day";
}

const LABEL_LENGTH = 4;

/** Short names for a chip, the best first. */
function abbreviations({ id, name }: Shift): string[] {
  const words = (name || id).split(/[\s_-]+/).filter(Boolean);
  const whole = [name ?? "", id].filter((text) => text && text.length <= LABEL_LENGTH + 1);
  const initials = words.map((word) => (/^\d/.test(word) ? word : [...word][0]!.toUpperCase())).join("");
  const start = [...words.join("")].slice(0, LABEL_LENGTH).join("");
  return [...whole, ...(words.length > 1 && initials.length <= LABEL_LENGTH ? [initials] : []), start];
}

export function choicesOf(shifts: readonly Shift[]): Choice[] {
  const taken = new Set(shifts.map((shift) => shift.label));
  return shifts.map((shift, at) => {
    const options = abbreviations(shift);
    const label = shift.label || options.find((each) => !taken.has(each)) || `${options.at(-1)!.slice(0, 2)}${at + 1}`;
    taken.add(label);
    const time = timeOfDay(shift);
    return {
      id: shift.id,
      name: shift.name || shift.id,
      label,
      detail: `${shift.standby ? "backup" : time}, ${clockRange(shift.start, shift.end)}`,
      tone: shift.standby ? "slate" : TONE_OF[time],
      tags: tagsOf(shift),
      ...(shift.site && { site: shift.site }),
      ...(shift.standby && { standby: true }),
    };
  });
}

/** A selector for the month's ordinary shifts at these times of day, or nothing if it has none. */
export function shiftsAt({ shifts = [] }: Month, ...times: TimeOfDay[]): Selector | undefined {
  const names = times.flatMap((time) => {
    const found = shifts.filter((shift) => !shift.standby && timeOfDay(shift) === time);
    const tagged = shifts.filter(({ tags }) => tags?.includes(time));
    const byTag = found.length > 0 && found.every((shift) => tagged.includes(shift));
    return byTag && !tagged.some(({ standby }) => standby) ? time : found.map(({ id }) => id);
  });
  return names.length ? names : undefined;
}

/** The usual bad sleep patterns, as far as the month has such shifts. */
export function badSleepPatterns(month: Month): Step[][] {
  const [night, day, morning] = [shiftsAt(month, "night"), shiftsAt(month, "day"), shiftsAt(month, "morning")];
  const patterns: (Step | undefined)[][] = [
    [night, "off", morning],
    [night, day, "off", morning],
    [night, "off", night],
  ];
  const possible = patterns.filter((steps): steps is Step[] => !steps.includes(undefined));
  return possible.length ? possible : [[[], "off", []]];
}
