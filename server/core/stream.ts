import { can } from "@/plans/roles";
import { listen } from "../live/listen";
import { actorInProgram, type Actor } from "./actor";
import type { LiveEvent } from "./events";

/** Residents do not even learn that these changed. */
const SCHEDULERS_ONLY = new Set(["plans", "drafts", "runs", "comments", "meetings"]);

/** One member's live events. It ends with a refusal as soon as they are no longer a member. */
export async function* programEvents(first: Actor, signal: AbortSignal): AsyncGenerator<LiveEvent> {
  let actor = first;
  const events = listen(signal);
  yield { topic: "resync" };
  for await (const event of events) {
    if (event.topic !== "resync" && event.programId !== actor.programId) continue;
    if (event.topic === "members" || event.topic === "resync")
      actor = await actorInProgram(actor, actor.programId, "view");
    if (!SCHEDULERS_ONLY.has(event.topic) || can(actor.role, "schedule")) yield event;
  }
}
