"use client";
import { useMemo, useState, type ReactNode } from "react";
import { set } from "@/plans/operations";
import { isPlainPreference, preferring } from "@/plans/rooms/setup/preferences";
import { counted } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Field, Select, Spinner } from "../../../kit";
import { useChangePlan } from "../../../plan/plan-context";
import { draftTitle, useDrafts, useJudged } from "../../../plan/use-drafts";
import { useRooms } from "../use-rooms";

/** Turns a draft, such as the imported current schedule, into the preferred half-days. */
export function PreferDialog({ draft, onClose }: { draft?: number; onClose(): void }): ReactNode {
  const { plan, problem } = useRooms();
  const drafts = useDrafts()?.filter(({ origin }) => origin !== "what-if") ?? [];
  const [chosen, choose] = useState(draft);
  const source =
    drafts.find(({ number }) => number === chosen) ?? drafts.find(({ origin }) => origin === "import") ?? drafts[0];
  const [schedule] = useJudged(source ? [source] : []);
  const requests = useMemo(() => schedule && preferring(plan, schedule.entries), [plan, schedule]);
  const replaced = problem.requests?.filter(isPlainPreference).length ?? 0;
  const change = useChangePlan({ inline: true });
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        variant="primary"
        disabled={!requests}
        busy={change.isPending}
        onClick={() => change.mutate({ operations: [set("requests", requests)] }, { onSuccess: onClose })}
      >
        Use as preferences
      </Button>
    </>
  );
  return (
    <Dialog
      title="Prefer a schedule"
      description="Each half-day in it becomes that surgeon's preference, unless it is a commitment or has a request with a reason or a decision."
      {...{ footer, onClose }}
    >
      {source ? (
        <>
          <Field label="Schedule">
            <Select value={source.number} onChange={({ target }) => choose(Number(target.value))}>
              {drafts.map((one) => (
                <option key={one.id} value={one.number}>
                  {draftTitle(one)}
                </option>
              ))}
            </Select>
          </Field>
          {requests ? (
            <p>
              This makes {counted(requests.filter(isPlainPreference).length, "preferred half-day")}
              {replaced > 0 && `, in place of the ${replaced} there now`}.
            </p>
          ) : (
            <Spinner />
          )}
        </>
      ) : (
        <p>There is no draft yet. Import the current schedule from a spreadsheet first, and it becomes one.</p>
      )}
      <ErrorNote error={change.error} />
    </Dialog>
  );
}
