import { runJobs } from "../../testing";

/** A plan with these entries as draft 1, and ways to work on it. */
export async function planIn({ db, api, programId }, problem, first, published = false) {
  const { planId } = await api.plans.create({ programId, problem });
  await api.drafts.saveEdits({ planId, entries: first });
  if (published) await api.publishing.publish({ planId, draft: 1 });
  const ended = async ({ runId }) => {
    await runJobs(db, { only: ["run"] });
    const run = await api.runs.get({ planId, runId });
    const drafts = (await api.drafts.list({ planId })).filter(({ number }) => run.drafts.includes(number));
    for (const draft of drafts) Object.assign(draft, await api.drafts.get({ planId, draft: draft.number }));
    return { ...run, made: drafts, waysOut: run.found?.diagnosis?.flatMap(({ waysOut }) => waysOut) ?? [] };
  };
  const change = async (operations) =>
    api.plans.change({ planId, base: (await api.plans.get({ planId })).revision, operations });
  return {
    planId,
    ended,
    change,
    ask: async (input) => ended(await api.runs.start({ planId, seconds: 60, ask: { kind: "solve" }, ...input })),
    async take(run, kind, releasing?: string) {
      const { operations, release } = run.waysOut.find(
        (wayOut) => kind.includes(wayOut.kind) && (!releasing || wayOut.release?.[releasing]),
      );
      if (operations.length) await change(operations);
      return ended(await api.runs.again({ planId, runId: run.id, release }));
    },
  };
}
