import { can } from "@/plans/roles";
import { userOfCookies } from "../auth/sessions";
import { listen, listening } from "../live/listen";
import { actorInProgram, type Actor } from "./actor";
import type { LiveEvent } from "./events";

/** Residents do not even learn that these changed. */
const SCHEDULERS_ONLY = new Set(["plans", "drafts", "runs", "comments", "meetings"]);

/** One member's live events. It ends with a refusal as soon as they are no longer a member, or no longer signed in. */
export async function* programEvents(
  first: Actor,
  signal: AbortSignal,
  cookies?: string | null,
): AsyncGenerator<LiveEvent> {
  const { db, programId } = first;
  const recheck = async (): Promise<Actor> =>
    actorInProgram({ db, userId: cookies ? await userOfCookies(db, cookies) : first.userId }, programId, "view");
  const ended = new AbortController();
  const end = (): void => ended.abort();
  signal.addEventListener("abort", end);
  try {
    const events = listen(signal.aborted ? signal : ended.signal, programId);
    await listening();
    // A removal between the first check and the start of listening would otherwise go unheard.
    let actor = await recheck();
    yield { topic: "resync" };
    for await (const event of events) {
      if (event.topic === "members" || event.topic === "resync") actor = await recheck();
      if (!SCHEDULERS_ONLY.has(event.topic) || can(actor.role, "schedule")) yield event;
    }
  } finally {
    end();
  }
}
