"use client";
import { Columns2 } from "lucide-react";
import type { ReactNode } from "react";
import { Badge, LinkButton, Segmented } from "../kit";
import { usePlan } from "../plan/plan-context";
import { RunProgress } from "../plan/run-progress";
import { setQuery } from "../plan/use-address";
import { draftTitle } from "../plan/use-drafts";
import { unfinished } from "../plan/use-runs";
import { plannerScreens } from "../planners";
import { PublishButton } from "../publishing/publish-button";
import { ExportMenu } from "../sheets/export-menu";
import { useProgram } from "../shell/program";
import { useBench } from "./bench";
import { DraftBadges } from "./draft-badges";
import { SolveButtons } from "./solve-buttons";

export function Toolbar({
  layout,
  layouts,
}: {
  layout: string;
  layouts: { value: string; label: string }[];
}): ReactNode {
  const { href, plan } = usePlan();
  const { draft, edits, editedBy, runs, streaming, showPanel } = useBench();
  const publishes = useProgram().can("publish");
  const running = runs.findLast(unfinished);
  const { Tools } = plannerScreens[plan.kind];
  return (
    <div className="flex flex-wrap items-center gap-2 px-4 py-2">
      <div className="flex min-w-0 flex-1 basis-full items-center gap-2 sm:basis-40">
        <h2 className="min-w-0" data-streaming={streaming || undefined}>
          <button
            type="button"
            title="Show all drafts"
            onClick={() => showPanel("drafts")}
            className="block max-w-full truncate text-base font-semibold"
          >
            {streaming ? "Best so far" : draft ? draftTitle(draft) : "No draft yet"}
          </button>
        </h2>
        {editedBy && <Badge mood="warn">With {editedBy}’s unsaved edits</Badge>}
        {!streaming &&
          !editedBy &&
          (edits.done ? <Badge mood="warn">Edited</Badge> : draft && <DraftBadges draft={draft} />)}
      </div>
      <Segmented
        label="Layout"
        value={layout}
        options={layouts}
        onChange={(value) => setQuery({ layout: value === layouts[0]?.value ? undefined : value })}
        className="max-w-full overflow-x-auto"
      />
      {running ? (
        <RunProgress run={running} doing={running.kind === "solve" ? "Solving" : "Finding alternatives"} />
      ) : (
        <SolveButtons />
      )}
      {Tools && <Tools draft={draft?.number} />}
      {draft && (
        <LinkButton
          icon={Columns2}
          href={`${href}/compare?drafts=${[draft.parent, draft.number].filter(Boolean).join()}`}
        >
          Compare
        </LinkButton>
      )}
      <ExportMenu draft={draft?.number} />
      {/* Unsaved edits are on screen but not in the draft, so they must be saved or discarded first. */}
      {draft && publishes && !edits.done && !editedBy && <PublishButton draft={draft.number} />}
    </div>
  );
}
