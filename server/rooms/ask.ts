import { randomUUID } from "node:crypto";
import { whatIfs, type StoredCase } from "@/db/schema";
import type { RoomsProblem } from "@/plans/rooms";
import { whatIf, whatIfPurpose, type Question } from "@/plans/rooms/what-ifs";
import { Faults } from "@/plans/shared/faults";
import { capital } from "@/plans/shared/words";
import type { Author } from "../core/actor";
import { refused } from "../core/errors";
import { write } from "../core/write";
import { loadRevision, lockPlan } from "../plans/load";
import { reviseAside } from "../plans/revise";
import { readScreen, type OnScreen } from "../runs/ask";
import { startRun, stopRuns } from "../runs/start";

/** Every solve starts from what is on screen, and has its brief. */
export interface Asked extends OnScreen {
  planId: string;
  question: Question;
  /** For each solve. */
  seconds: number;
}

/** Queues a solve of the plan as it is, and one of each case beside it, all with the same time. */
export function askWhatIf(author: Author, asked: Asked): Promise<{ whatIfId: string }> {
  const { planId, question, seconds } = asked;
  return write(author, async (tx) => {
    const current = await loadRevision(tx, planId, (await lockPlan(tx, planId)).revision);
    if (current.plan.kind !== "rooms") throw refused("These what-ifs are for rooms plans.");
    const { shown: start = [], brief } = await readScreen(tx, current, asked);
    const faults = new Faults();
    const { title, cases } = whatIf(current.plan.problem as RoomsProblem, question, start, faults);
    if (faults.found[0]) throw refused(`${capital(faults.found[0].says)}.`);
    if (!cases.length) throw refused("No room type can run short: each has enough for all who use it.");

    await stopRuns(tx, planId, { purpose: "reach" });
    const id = randomUUID();
    const stored: StoredCase[] = [];
    for (const { operations, ...one } of [{ name: "The plan as it is", operations: [] }, ...cases]) {
      const { number: revision } = operations.length ? await reviseAside(tx, author, current, operations) : current;
      if (stored.length && cases.length === 1 && revision === current.number) {
        throw refused("That would change nothing in this plan.");
      }
      const runId = await startRun(tx, author, {
        planId,
        revision,
        name: one.name,
        purpose: whatIfPurpose(id),
        origin: "what-if",
        brief,
        task: { kind: "solve", seconds, seed: 1, start, background: cases.length > 1 },
      });
      stored.push({ ...one, runId });
    }
    const about = { planId, revision: current.number, kind: question.kind, title, authorId: author.userId };
    await tx.insert(whatIfs).values({ id, ...about, cases: stored });
    const event = { action: "rooms.what-if", says: `Asked “${title}”`, planId };
    return { value: { whatIfId: id }, event, topics: ["rooms"] };
  });
}
