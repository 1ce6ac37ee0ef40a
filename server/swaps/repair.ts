import type { Reader } from "@/db/types";
import { operationsBetween } from "@/plans/difference";
import { entryDifference } from "@/plans/drafts";
import type { Entry } from "@/plans/grid";
import { repairSetup, tooLateFor, withoutExtras, type Absence } from "@/plans/month/swaps/repair";
import { coverWeigher, fairestFirst, inTheWay } from "@/plans/month/swaps/sick-call";
import { applySwap, holds, type Shift } from "@/plans/month/swaps/swap";
import { set } from "@/plans/operations";
import { whoIsAffected, type Affected } from "@/plans/published/changes";
import { listed } from "@/plans/shared/words";
import { LOCKS, PAST } from "@/solving/types";
import type { Author } from "../core/actor";
import { conflict, notFound, one } from "../core/errors";
import { write } from "../core/write";
import { reviseAside } from "../plans/revise";
import { programClock } from "../publishing/clock";
import { currentSchedules } from "../publishing/current";
import { lockPublishing } from "../publishing/lock";
import { scheduleOf } from "../publishing/store";
import { loadRun } from "../runs/load";
import { startRun } from "../runs/start";
import { recordAbsence } from "./absences";
import { amend } from "./amend";
import { loadBoard, mapColleagues, type Board } from "./board";
import { sickPersonOf, timeOut } from "./sick-call";

const PURPOSE = "sick-call";
const SECONDS = 10;

export interface RepairCall {
  planId: string;
  /** Their roster id. */
  person: string;
  missed: Shift[];
  /** The last date on which they are out. By default, that of the last missed shift. */
  until?: string;
}

function absenceOf(board: Board, { person, missed }: RepairCall): Absence {
  const [sick] = missed.map((shift) => sickPersonOf(board, { person, shift }));
  return { person: sick!, missed, begun: (shift) => !board.ahead(shift) };
}

/** Each missed shift given to the fairest who can take it, if that works for all. No repair is smaller. */
async function coveredDirectly(board: Board, { person: sick, missed }: Absence): Promise<readonly Entry[] | undefined> {
  let { judge } = board;
  for (const give of missed) {
    const [fairest] = fairestFirst(await mapColleagues(board, sick, coverWeigher(judge, sick, give)));
    const after = fairest && applySwap(judge.entries, { from: sick, to: fairest.person, give });
    if (!after) return undefined;
    judge = judge.from(after);
  }
  return judge.entries;
}

/** Queues the search for the smallest repair. `avoid` has assignments that an earlier answer should not have made. */
export function startRepair(
  author: Author,
  call: RepairCall & { avoid?: Entry[]; seconds?: number },
): Promise<{ runId: string }> {
  const { planId } = call;
  return write(author, async (tx) => {
    const board = await loadBoard(tx, author.programId, planId);
    const { revision, entries, draft: parent } = board.published;
    const absence = absenceOf(board, call);
    // A bad last date is refused before the search, not after it.
    timeOut(board, absence.person, call.missed, call.until);
    const { plan } = board.judge;
    const { operations, near, locks } = repairSetup(plan, entries, absence, call.avoid);
    // Given a whole answer to stay near, and no metric to improve, the solver has only to confirm it.
    const direct = await coveredDirectly(board, absence);
    const aside = await reviseAside(tx, author, revision, [
      ...operationsBetween(revision.plan.problem, plan.problem),
      ...operations,
      ...(direct ? [set("metrics", undefined)] : []),
    ]);
    const surroundings = { ...board.surroundings, excused: absence.person };
    // The repair's own locks hold what has begun, shift by shift, so today and the missed dates can still change.
    const { today } = await programClock(tx, author.programId);
    const before = [today, ...call.missed.map(({ period }) => period)].sort()[0];
    const runId = await startRun(tx, author, {
      planId,
      revision: aside.number,
      purpose: PURPOSE,
      brief: { base: parent, near: [...(direct ?? near)], locks, before, movePast: true },
      task: { kind: "solve", seconds: call.seconds ?? SECONDS, seed: 1, surroundings },
    });
    const says = `Looked for the smallest repair without ${board.nameOf(absence.person)}`;
    return { value: { runId }, event: { action: "sick-call.search", says, planId } };
  });
}

export interface Repair {
  status: "found";
  /** No repair keeps more of the published shifts. */
  proved: boolean;
  affected: Affected[];
  pins: string[];
  /** What it breaks because a neighbouring month, a rule or an absence is newer than the search. With any, it cannot be used. */
  blocks: string[];
  /** The assignments behind `blocks`. */
  avoid: Entry[];
}

export type RepairState =
  | Repair
  | { status: "searching" }
  | { status: "stale"; says: string }
  /** `proved`: there is none, and searching again would not help. */
  | { status: "none"; says: string; proved: boolean };
type Asked = RepairCall & { runId: string };

async function readRepair(
  db: Reader,
  board: Board,
  programId: string,
  call: Asked,
): Promise<{ state: RepairState; entries?: Entry[] }> {
  const { status, result, purpose, parent, error } = await loadRun(db, call.planId, call.runId);
  const stale = {
    state: { status: "stale" as const, says: "The schedule has moved on since this search. Search again." },
  };
  if (purpose !== PURPOSE) throw notFound("repair");
  if (parent !== board.published.draft) return stale;
  if (status === "queued" || status === "running") return { state: { status: "searching" } };
  if (!result?.entries) {
    // The repair's locks are the absence and the past, which the chief knows of and cannot lift.
    const members = result?.diagnosis?.[0]?.cause.members.filter(({ id }) => id !== LOCKS && id !== PAST) ?? [];
    const cause = members.length ? ` In the way: ${listed(members.map(({ says }) => `“${says}”`))}.` : "";
    const says =
      result?.status === "impossible"
        ? `No repair keeps every rule.${cause}`
        : (error ?? "Time ran out before a repair was found.");
    return { state: { status: "none", says, proved: result?.status === "impossible" } };
  }
  const { judge, published } = board;
  const absence = absenceOf(board, call);
  const entries = withoutExtras(judge, result.entries, absence);
  if (
    tooLateFor(judge.entries, entries, absence).length ||
    call.missed.some((shift) => holds(entries, absence.person, shift))
  )
    return stale;

  const verdict = judge.verdict(entries);
  const blocks = inTheWay(verdict, absence.person);
  const before = one(await currentSchedules(db, programId, { planId: call.planId }), "published month").schedule;
  const blamed = new Set(blocks.flatMap(({ spots }) => spots.map(({ person }) => person)));
  const { added } = entryDifference(judge.entries, entries);
  const atFault = added.filter(({ person }) => blamed.has(person));
  const state: Repair = {
    status: "found",
    proved: result.proved ?? false,
    affected: whoIsAffected(before, scheduleOf(published.revision, entries, before)),
    pins: verdict.pins.map(({ says }) => says),
    blocks: blocks.map(({ says }) => says),
    avoid: blocks.length && !atFault.length ? added : atFault,
  };
  return { state, entries };
}

export async function repairState({ db, programId }: Author, call: Asked): Promise<RepairState> {
  return (await readRepair(db, await loadBoard(db, programId, call.planId), programId, call)).state;
}

export function publishRepair(author: Author, call: Asked): Promise<{ version: number }> {
  const { planId } = call;
  return write(author, async (tx) => {
    await lockPublishing(tx, author.programId);
    const board = await loadBoard(tx, author.programId, planId);
    const { state, entries } = await readRepair(tx, board, author.programId, call);
    if (state.status !== "found" || !entries)
      throw conflict("says" in state ? state.says : "The search has not ended yet.");
    if (state.blocks[0]) throw conflict(`That repair would break a rule: ${state.blocks[0]}.`);
    const { person } = absenceOf(board, call);
    await recordAbsence(tx, author.programId, call.person, timeOut(board, person, call.missed, call.until));
    const sick = board.nameOf(person);
    const change = { entries, name: `Repair without ${sick}`, reason: `Cover for ${sick}, who called in sick` };
    const version = await amend(tx, author, board, { ...change, cause: "cover" });
    const says = `Published a repair without ${sick}, as version ${version}`;
    return { value: { version }, event: { action: "sick-call.repair", says, planId, data: { version } } };
  });
}
