import type { Tx } from "@/db/types";
import { operationsBetween } from "@/plans/difference";
import type { Entry } from "@/plans/grid";
import { breachKey } from "@/plans/hard-rules";
import type { Author } from "../core/actor";
import { storeDraft } from "../drafts/store";
import { reviseAside } from "../plans/revise";
import { storeVersion } from "../publishing/store";
import type { Board } from "./board";

export interface Amendment {
  entries: Entry[];
  cause: "swap" | "cover";
  /** For the new draft. */
  name: string;
  /** Recorded for each breach that it adds. */
  reason: string;
}

/** Publishes a small change to the version in force, as a child of its draft. Call it under `lockPublishing`. */
export async function amend(tx: Tx, author: Author, { published, judge }: Board, change: Amendment): Promise<number> {
  const { entries, cause, name, reason } = change;
  const { plan } = published.revision;
  const remaining = new Set(judge.breaches(entries).map(breachKey));
  // The draft must not seem to break a rule only because its copy of the month before is out of date.
  const outdated =
    judge.plan !== plan && plan.check(entries).broken.some((breach) => !remaining.has(breachKey(breach)));
  const revision = outdated
    ? await reviseAside(tx, author, published.revision, operationsBetween(plan.problem, judge.plan.problem))
    : published.revision;
  const draft = await storeDraft(tx, author, { revision, entries, name, origin: cause, parent: published.draft });
  const { rules, pins } = judge.verdict(entries);
  const exceptions = [
    ...published.exceptions.filter((exception) => remaining.has(breachKey(exception))),
    ...[...rules, ...pins].map((breach) => ({
      ...breach,
      pin: pins.includes(breach),
      reason,
      allowedBy: author.userId,
    })),
  ];
  return (await storeVersion(tx, author, { draft, revision, cause, exceptions })).version;
}
