import { groupBy, sumOf } from "../shared/lists";
import type { MetricPart } from "../shared/parts";
import { withoutPlace, type Staffing } from "../shared/places";
import type { Slot } from "./calendar";
import type { Context } from "./context";
import { workingDays, type Resident } from "./residents";
import type { Effects } from "./rules/rule";

/** What a metric counts, as far as fair shares need to know. */
export interface Counting {
  people: readonly number[];
  /** The shifts that it looks at. */
  shifts: ReadonlySet<number>;
  /** How much of it one date would bring, worked on any of `slots` with equal chance. */
  onDate(resident: Resident, slots: readonly Slot[]): number;
  /** Whether it gives 1 for each of `slots`, so that a quota of those shifts is a quota of it. */
  countsEach?(resident: Resident, slots: readonly Slot[]): boolean;
}

export type Shares = (counting: Counting) => Pick<MetricPart<unknown, unknown>, "share" | "quota">;

/** How many of some shifts a resident is to work. `exact` is false where rounding leaves them two numbers. */
interface Quota {
  count: number;
  exact: boolean;
  shifts: ReadonlySet<number>;
}

/** What a resident could work, and how much of it they are expected to. */
interface Load {
  resident: Resident;
  /** For each working date with any, the ordinary shifts that no hard rule closes to them. */
  dates: Slot[][];
  /** The same for standby, which comes on top of those and so takes nothing from their chance. */
  standby: Slot[][];
  quota?: Quota;
}

/** Fair shares under a month's hard rules. Nothing is worked out before it is asked for. */
export function sharesOf(context: Context, hard: readonly Effects[]): Shares {
  let month: { loads: Load[]; staffing: Staffing<Resident, Slot>[] } | undefined;
  const read = (): NonNullable<typeof month> => {
    const staffing = hard.flatMap((part) => part.staffing?.() ?? []);
    const unplaced = [...groupBy(staffing, ({ choices }) => choices[0]!.day).values()].map(withoutPlace);
    const loads = context.residents.map((resident): Load => {
      const bars = hard.flatMap((part) => part.bars?.(resident) ?? []);
      const full = new Set(unplaced.flatMap((slotsFor) => slotsFor(resident)));
      const open = workingDays(resident).map((day) =>
        context.calendar.on(day).filter((slot) => !full.has(slot) && !bars.some((bar) => bar(slot))),
      );
      const dates = narrowed(open, (shift) => !context.shifts[shift]!.standby);
      const standby = narrowed(open, (shift) => !!context.shifts[shift]!.standby);
      return { resident, dates, standby, quota: quotaOf(resident, dates.flat(), hard) };
    });
    return { loads, staffing };
  };

  return (counting) => {
    let known: { share: number; quota?: number }[] | undefined;
    const all = (): NonNullable<typeof known> => {
      const { loads, staffing } = (month ??= read());
      return shareOut(context, counting, loads, staffing);
    };
    return {
      share: (person) => (known ??= all())[person]?.share ?? 0,
      quota: (person) => (known ??= all())[person]?.quota,
    };
  };
}

const narrowed = (dates: readonly Slot[][], kept: (shift: number) => boolean): Slot[][] =>
  dates.map((slots) => slots.filter(({ shift }) => kept(shift))).filter((slots) => slots.length > 0);

/** The number that the `count` rules fix for all of a resident's shifts, or for all but some that they name. */
function quotaOf(resident: Resident, open: readonly Slot[], hard: readonly Effects[]): Quota | undefined {
  const reach = (shifts: ReadonlySet<number>): number => open.filter(({ shift }) => shifts.has(shift)).length;
  const totals = hard
    .flatMap((part) => part.total?.(resident) ?? [])
    .filter(({ named, shifts }) => !named || reach(shifts) === open.length)
    .sort((a, b) => reach(b.shifts) - reach(a.shifts));
  const alike = groupBy(totals, ({ shifts }) => open.map(({ shift }) => Number(shifts.has(shift))).join(""));
  for (const same of alike.values()) {
    const { shifts } = same[0]!;
    const min = Math.ceil(Math.max(...same.map((total) => total.min ?? 0)));
    const max = Math.floor(Math.min(...same.map((total) => total.max ?? Infinity)));
    const count = min === max ? min : same.find(({ target }) => target !== undefined)?.target;
    if (count !== undefined && reach(shifts) > 0) return { count, exact: min === max, shifts };
  }
  return undefined;
}

/** Each resident's part of a metric: what their dates bring of it, times how much of each date they are to work. */
function shareOut(
  context: Context,
  counting: Counting,
  all: readonly Load[],
  staffing: readonly Staffing<Resident, Slot>[],
): { share: number; quota?: number }[] {
  // A quota that leaves some shifts out says nothing of a metric that counts them.
  const loads = all.map((load): Load => {
    const { dates, quota } = load;
    const beyond = ({ shift }: Slot): boolean => counting.shifts.has(shift) && !quota!.shifts.has(shift);
    if (!quota || dates.some((slots) => slots.some(beyond))) return { ...load, quota: undefined };
    return { ...load, dates: narrowed(dates, (shift) => quota.shifts.has(shift)) };
  });
  const rate = rateWithoutQuota(context, loads, staffing);
  const members = new Set(counting.people);
  const brings = loads.map(({ resident, dates, standby }) => {
    if (!members.has(resident.index)) return 0;
    const named = standby.filter((slots) => slots.some(({ shift }) => counting.shifts.has(shift)));
    return sumOf([...dates, ...named].map((slots) => counting.onDate(resident, slots)));
  });
  // Fair shares add up to the total. Where everyone has a quota, those that are rounded must take up what is left.
  const othersTakeRest = loads.some(({ quota }, at) => !quota && brings[at]! > 0);
  return loads.map(({ resident, dates, standby, quota }, at) => {
    if (!members.has(resident.index)) return { share: 0 };
    const brought = brings[at]!;
    if (!quota) return { share: brought * rate * resident.share };
    const sameStandby = standby.flat().every(({ shift }) => counting.shifts.has(shift) === quota.shifts.has(shift));
    const owed = (quota.exact || othersTakeRest) && sameStandby && counting.countsEach?.(resident, dates.flat());
    return { share: (brought * quota.count) / dates.length, quota: owed ? quota.count : undefined };
  });
}

/** Shifts a date for a full-timer who has no quota: as for those who have one, as far as the staffing allows. */
function rateWithoutQuota(
  { calendar, residents, settled }: Context,
  loads: readonly Load[],
  staffing: readonly Staffing<Resident, Slot>[],
): number {
  const fixed = loads.filter(({ quota }) => quota);
  const datesOf = (some: readonly Load[]): number =>
    sumOf(some.map(({ dates, resident }) => dates.length * resident.share));
  const freeDates = datesOf(loads.filter(({ quota }) => !quota));
  if (!fixed.length || !freeDates) return 1;
  const owed = sumOf(fixed.map(({ quota }) => quota!.count));
  const shifts = new Set(fixed.flatMap(({ quota }) => [...quota!.shifts]));
  const bySlot = groupBy(
    staffing.filter(({ choices }) => choices.length === 1),
    ({ choices }) => choices[0],
  );
  let [least, most] = [0, 0];
  for (const slot of calendar.slots.filter(({ shift }) => shifts.has(shift))) {
    const [bounds, taken] = [bySlot.get(slot) ?? [], settled.get(slot)?.length ?? 0];
    const caps = bounds.filter(({ people }) => residents.every((resident) => people.has(resident)));
    least += Math.max(0, ...bounds.map(({ min = 0 }) => min - taken));
    most += Math.max(0, Math.min(...caps.map(({ max = Infinity }) => max - taken)));
  }
  const alike = (owed / datesOf(fixed)) * freeDates;
  // One shift between them at least, so that whatever the quotas leave over has someone to go to.
  return Math.max(1, least - owed, Math.min(alike, most - owed)) / freeDates;
}
