import type { VersionCause } from "../../published/records";
import { postKey, type Schedule } from "../../published/schedule";
import type { SwapState } from "./moves";

export interface Republished {
  /** The last version, even if it was withdrawn. */
  before: Schedule | undefined;
  after: Schedule;
  cause: VersionCause;
}

/**
 * What a new version does to a swap that has gone through. Any version but another swap's takes it back by returning
 * a shift to whoever gave it away. A published draft also does so by taking a shift from whoever got it, which a cover
 * does not: the swap held, and then they fell ill.
 */
export function fateOf(swap: SwapState, { before, after, cause }: Republished): "undo" | "restore" | undefined {
  if (!before || cause === "swap") return undefined;
  const { status, fromPerson, toPerson, give, take } = swap;
  const handovers = [{ shift: give, giver: fromPerson, taker: toPerson }];
  if (take) handovers.push({ shift: take, giver: toPerson!, taker: fromPerson });
  const staffed = handovers.map(({ shift, giver, taker }) => {
    const [was, is] = [before, after].map(({ posts }) => {
      const staff = posts.find((post) => postKey(post) === postKey(shift))?.staff.map(({ person }) => person) ?? [];
      return { giver: staff.includes(giver), taker: staff.includes(taker!) };
    });
    return { was: was!, is: is! };
  });
  if (status === "undone") {
    return cause === "publish" && staffed.every(({ is }) => is.taker && !is.giver) ? "restore" : undefined;
  }
  const returned = staffed.some(({ was, is }) => is.giver && !was.giver);
  const lost = cause === "publish" && staffed.some(({ was, is }) => was.taker && !is.taker);
  return returned || lost ? "undo" : undefined;
}
