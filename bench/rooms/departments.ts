import { Random } from "@/engine/random";
import { dayPlansOf, type DayPlan } from "@/plans/rooms/day-plans";
import { resolveDepartment } from "@/plans/rooms/department";
import { DAYS, WORKDAYS } from "@/plans/rooms/half-days";
import type { RoomsRule } from "@/plans/rooms/rules";
import { ROOMS_FORMAT, type Assignment, type RoomsProblem, type Surgeon } from "@/plans/rooms/schema";
import { indexes, sumOf } from "@/plans/shared/lists";

export interface DepartmentShape {
  surgeons: number;
  /** How many types of operating room there are, and as many of clinic. */
  sites: number;
  /** The chance that a surgeon accepts any one midday switch. */
  switching: number;
}

const EXPERTISES = ["sports", "reconstruction", "hand", "trauma", "oncology", "foot"];
const ELSEWHERE = ["research", "admin"];

/**
 * A department of the dissertation's kind. A current schedule is drawn first, mostly a weekly routine, and the rooms,
 * counts, commitments and cover are set around it, so a valid plan exists. The rest of it becomes the preferences.
 */
export function generatedDepartment(seed: number, shape: DepartmentShape): RoomsProblem {
  const random = new Random(seed);
  const [theatres = [], clinics = []] = ["or", "clinic"].map((tag) => indexes(shape.sites).map((i) => `${tag}-${i}`));
  const ids = [...theatres, ...clinics, ...ELSEWHERE];
  const people = indexes(shape.surgeons).map((i) => surgeon(i, theatres, clinics, shape, random));
  const bare: RoomsProblem = {
    format: ROOMS_FORMAT,
    from: "2027-02-01",
    roomTypes: ids.map((id) => ({ id, rooms: shape.surgeons })),
    people,
  };
  const department = resolveDepartment(bare);
  const current = people.flatMap(({ id }, person) =>
    routine(dayPlansOf(department, person), random).flatMap((booking, period): Assignment[] => {
      const { date, half } = department.halfDays[period]!;
      return booking ? [{ person: id, date, half, roomType: ids[booking.type]!, rooms: booking.rooms }] : [];
    }),
  );

  const roomTypes = ids.map((id) => {
    if (ELSEWHERE.includes(id)) return { id, rooms: shape.surgeons };
    const available = department.halfDays.map(({ date, half }) => {
      const there = current.filter((one) => one.roomType === id && one.date === date && one.half === half);
      return { days: [date], half, rooms: sumOf(there.map(({ rooms }) => rooms)) + random.below(3) };
    });
    return { id, tags: [id.split("-")[0]!], rooms: 0, available };
  });
  const committed = new Set(current.filter(() => random.chance(0.13)));
  const rules: RoomsRule[] = [
    ...people.flatMap(({ id: person, works = {} }) =>
      Object.keys(works).map((type): RoomsRule => {
        const had = current.filter((one) => one.person === person && one.roomType === type).length;
        const bounds = { min: Math.max(0, had - 2), max: had + 2 };
        return { id: `${person}-${type}`, kind: "count", who: [person], roomTypes: [type], ...bounds };
      }),
    ),
    ...[...committed].map(({ person, date, half, roomType }, i): RoomsRule => {
      return { id: `c${i}`, kind: "assign", who: [person], roomTypes: [roomType], days: [date], half };
    }),
    ...EXPERTISES.flatMap((expertise) => coverFor(expertise, people, current)),
  ];
  const requests = current
    .filter((one) => !committed.has(one))
    .map(({ person, date, half, roomType }, i) => ({ id: `q${i}`, person, date, half, roomType }));
  return { ...bare, roomTypes, rules, requests };
}

function surgeon(i: number, theatres: string[], clinics: string[], shape: DepartmentShape, random: Random): Surgeon {
  const two = (ids: string[]): string[] => random.shuffled(ids).slice(0, 2);
  const works: NonNullable<Surgeon["works"]> = Object.fromEntries([
    ...two(theatres).map((id) => [id, { rooms: 1, extra: random.chance(0.55), fullDay: random.chance(0.5) }]),
    ...two(clinics).map((id) => [id, { rooms: 3, extra: random.chance(0.55) }]),
    ...ELSEWHERE.map((id) => [id, { rooms: 1 }]),
  ]);
  const halves = Object.keys(works).filter((id) => !works[id]!.fullDay);
  const pairs = halves.flatMap((am) => halves.filter((pm) => pm !== am).map((pm): [string, string] => [am, pm]));
  const switches = pairs.filter(() => random.chance(shape.switching));
  return { id: `d${i + 1}`, tags: [EXPERTISES[i % EXPERTISES.length]!], works, switches };
}

/** Forty half-days, in which a weekday usually repeats the week or the two weeks before. */
function routine(plans: DayPlan[], random: Random): DayPlan[number][] {
  const whole = plans.filter(([am, pm]) => am && pm);
  const single = whole.filter(([am, pm]) => am === pm);
  const draw = (): DayPlan => random.oneOf(random.chance(0.6) ? single : whole);
  const usual = indexes(WORKDAYS).map(() => (random.chance(0.75) ? [draw()] : [draw(), draw()]));
  return indexes(DAYS).flatMap((day) => {
    const turns = usual[day % WORKDAYS]!;
    return random.chance(0.08) ? draw() : turns[Math.floor(day / WORKDAYS) % turns.length]!;
  });
}

function coverFor(expertise: string, people: Surgeon[], current: Assignment[]): RoomsRule[] {
  const experts = new Set(people.filter(({ tags }) => tags?.includes(expertise)).map(({ id }) => id));
  return ["or", "clinic"].flatMap((tag): RoomsRule[] => {
    const there = current.filter((one) => experts.has(one.person) && one.half === "am" && one.roomType.startsWith(tag));
    const days = [...new Set(there.map(({ date }) => date))];
    const need = tag === "or" ? ({ unit: "people", min: 1 } as const) : ({ unit: "rooms", min: 3 } as const);
    const scope = { who: [expertise], roomTypes: [tag], days };
    return days.length ? [{ id: `${expertise}-${tag}`, kind: "cover", ...scope, half: "am", ...need }] : [];
  });
}
