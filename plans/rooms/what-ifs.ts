import { z } from "zod";
import { operationsBetween } from "../difference";
import type { Entry } from "../grid";
import { put, set, type Operation } from "../operations";
import { describeDays } from "../shared/days";
import type { Faults } from "../shared/faults";
import { sumOf } from "../shared/lists";
import { describeSelector } from "../shared/names";
import { id, selector, text } from "../shared/schema";
import { counted } from "../shared/words";
import { resolveDepartment, WORDS, type Department } from "./department";
import { WEIGHTINGS, type Weights } from "./goals";
import { HALF_NAMES } from "./half-days";
import { half } from "./rules/fields";
import type { RoomsProblem } from "./schema";
import { withFreeRooms } from "./setup/availability";
import { idMaker } from "./setup/names";
import { termsOf, withTerms } from "./setup/terms";
import { roomUse } from "./room-use";

export const questionSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("weights") }),
  z.object({
    kind: z.literal("loseRooms"),
    rooms: z.int().min(1).max(1000),
    roomTypes: selector,
    days: selector,
    half: half.optional(),
  }),
  z.object({ kind: z.literal("switches"), who: selector }),
  z.object({ kind: z.literal("hire"), like: id, name: text.trim().max(200).optional() }),
  z.object({ kind: z.literal("bottleneck") }),
]);
export type Question = z.infer<typeof questionSchema>;
type Asking<K> = Extract<Question, { kind: K }>;

/** One changed plan to solve. */
export interface Case {
  name: string;
  operations: Operation[];
  weights?: Weights;
  /** The one that gains a room. */
  roomType?: string;
}

export interface WhatIf {
  title: string;
  cases: Case[];
}

/** Each is a solve, so only this many of the fullest room types are tried as the bottleneck. */
const MOST_SUSPECTS = 16;

/** The cases that answer a question. `entries` is the schedule at hand, which may be empty. */
export function whatIf(problem: RoomsProblem, question: Question, entries: readonly Entry[], faults: Faults): WhatIf {
  const department = resolveDepartment(problem, faults);
  switch (question.kind) {
    case "weights":
      return { title: "What do other weights give?", cases: WEIGHTINGS.map(reweighted) };
    case "loseRooms":
      return loseRooms(problem, department, question);
    case "switches":
      return moreSwitches(problem, department, question);
    case "hire":
      return hire(problem, department, question);
    case "bottleneck":
      return { title: "Which room type is the bottleneck?", cases: oneMoreRoom(problem, department, entries) };
  }
}

const reweighted = (weights: Weights, index: number): Case => ({
  name: `Weighting ${index + 1}`,
  operations: [set("weights", weights)],
  weights,
});

function loseRooms(problem: RoomsProblem, department: Department, question: Asking<"loseRooms">): WhatIf {
  const periods = new Set(department.periodsIn(question, []));
  const operations = department.types.select(question.roomTypes, ["roomTypes"]).map((index) => {
    const type = problem.roomTypes![index]!;
    const less = (rooms: number): number => Math.max(0, rooms - question.rooms);
    const free = department.capacity[index]!.map((rooms, period) => (periods.has(period) ? less(rooms) : rooms));
    const usual = periods.size === free.length ? less(type.rooms) : type.rooms;
    return put("roomTypes", withFreeRooms({ ...type, rooms: usual }, problem.from, free));
  });
  const where = describeSelector(department.types, question.roomTypes, WORDS.choice, "each");
  const when = [question.half && `in the ${HALF_NAMES[question.half]}`, describeDays(question.days)];
  const loss = [`${counted(question.rooms, "room")} of ${where}`, ...when].filter(Boolean).join(" ");
  return { title: `What if we lose ${loss}?`, cases: [{ name: `Without ${loss}`, operations }] };
}

function moreSwitches(problem: RoomsProblem, { people }: Department, { who }: Asking<"switches">): WhatIf {
  const operations = people.select(who, ["who"]).flatMap((index) => {
    const surgeon = problem.people![index]!;
    const { works = {}, switches = [] } = surgeon;
    const types = Object.keys(works).filter((type) => !works[type]!.fullDay);
    const more = types
      .flatMap((am) => types.map((pm): [string, string] => [am, pm]))
      .filter(([am, pm]) => am !== pm && !switches.some((pair) => pair[0] === am && pair[1] === pm));
    return more.length ? put("people", { ...surgeon, switches: [...switches, ...more] }) : [];
  });
  const whom = describeSelector(people, who, WORDS.person, "all");
  return {
    title: `What if ${whom} can make any midday switch?`,
    cases: [{ name: `Any midday switch for ${whom}`, operations }],
  };
}

/** The newcomer has the other's expertise and terms, and none of their commitments or preferences. */
function hire(problem: RoomsProblem, department: Department, { like, name }: Asking<"hire">): WhatIf {
  const index = department.people.indexOf(like, ["like"]);
  const model = problem.people?.[index];
  if (!model) return { title: "", cases: [] };
  const newcomer = { id: idMaker(problem)(name || "new surgeon"), name: name || "New surgeon", tags: model.tags };
  const operations = operationsBetween(problem, withTerms(problem, newcomer, termsOf(problem, model)));
  const another = `a surgeon like ${department.personName(index)}`;
  return { title: `What if we hire ${another}?`, cases: [{ name: `With ${another}`, operations }] };
}

function oneMoreRoom(problem: RoomsProblem, department: Department, entries: readonly Entry[]): Case[] {
  const canRunShort = (type: number): boolean => {
    const wants = department.works.flatMap((works) => works.get(type) ?? []);
    const most = sumOf(wants.map(({ rooms, extra }) => rooms + Number(extra ?? false)));
    return department.capacity[type]!.some((rooms) => rooms < most);
  };
  return roomUse(department, entries)
    .filter(({ type }) => canRunShort(type))
    .toSorted((a, b) => b.full - a.full)
    .slice(0, MOST_SUSPECTS)
    .map(({ type: index }) => {
      const type = problem.roomTypes![index]!;
      const available = type.available?.map((change) => ({ ...change, rooms: change.rooms + 1 }));
      return {
        name: `One more room in ${department.typeName(index)}`,
        operations: [put("roomTypes", { ...type, rooms: type.rooms + 1, available })],
        roomType: type.id,
      };
    });
}

/** What marks the runs of one what-if. */
export const whatIfPurpose = (whatIfId: string): string => `what-if ${whatIfId}`;
