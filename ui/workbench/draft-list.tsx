"use client";
import { useMutation } from "@tanstack/react-query";
import { Pencil, Star } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { DraftOrigin } from "@/plans/drafts";
import { counted, figure } from "@/plans/shared/words";
import { Button, Checkbox, cx, EmptyState, IconButton, Input, LinkButton, timeOf } from "../kit";
import { usePlan } from "../plan/plan-context";
import { draftTitle, type ListedDraft } from "../plan/use-drafts";
import { useTRPC } from "../shell/api";
import { showDraft, useBench } from "./bench";
import { DraftBadges } from "./draft-badges";

const MADE: Record<DraftOrigin, string> = {
  solve: "Solved",
  edit: "Edited by hand",
  import: "Imported",
  alternative: "An alternative",
  "trade-off": "From a trade-off curve",
  adopted: "Adopted from an older what-if",
  details: "Given new hours or details",
  "what-if": "A what-if",
  swap: "A swap",
  cover: "Cover for a sick call",
};

export function DraftList(): ReactNode {
  const { href } = usePlan();
  const { drafts, draft: shown } = useBench();
  const [ticked, setTicked] = useState<number[]>([]);
  const [allWhatIfs, showWhatIfs] = useState(false);
  const whatIfs = drafts.filter((draft) => draft.origin === "what-if" && !draft.starred && draft !== shown);
  if (!drafts.length)
    return <EmptyState title="No drafts yet" description="Each solve and each saved run of edits makes one." />;
  const tick = (number: number): void =>
    setTicked(ticked.includes(number) ? ticked.filter((other) => other !== number) : [...ticked, number].slice(-4));
  return (
    <>
      <div className="sticky top-0 z-1 flex min-h-10 items-center border-b bg-surface px-3 text-xs text-muted">
        {ticked.length < 2 ? (
          "Tick two to four drafts to compare them."
        ) : (
          <LinkButton
            size="sm"
            variant="primary"
            href={`${href}/compare?drafts=${ticked.toSorted((a, b) => a - b).join()}`}
          >
            Compare {ticked.length} drafts
          </LinkButton>
        )}
      </div>
      <ol aria-label="Drafts">
        {drafts
          .filter((draft) => allWhatIfs || !whatIfs.includes(draft))
          .map((draft) => (
            <li
              key={draft.id}
              className={cx("flex gap-2 border-b py-2 pr-1 pl-3", draft === shown && "bg-accent-soft")}
            >
              <Checkbox
                label={<span className="sr-only">Compare draft {draft.number}</span>}
                checked={ticked.includes(draft.number)}
                onChange={() => tick(draft.number)}
                className="h-7 gap-0!"
              />
              <DraftItem draft={draft} current={draft === shown} />
            </li>
          ))}
      </ol>
      {whatIfs.length > 0 && (
        <Checkbox
          label={`Show ${counted(whatIfs.length, "what-if")}`}
          checked={allWhatIfs}
          onChange={({ target }) => showWhatIfs(target.checked)}
          className="m-3"
        />
      )}
    </>
  );
}

function DraftItem({ draft, current }: { draft: ListedDraft; current: boolean }): ReactNode {
  const label = useMutation(useTRPC().drafts.label.mutationOptions());
  const [name, setName] = useState<string>();
  const { number, starred, summary } = draft;
  const which = { planId: draft.planId, draft: number };
  return (
    <div className="flex min-w-0 flex-1 flex-col gap-1">
      <div className="flex items-start">
        <button
          type="button"
          aria-current={current}
          onClick={() => showDraft(number)}
          className="min-h-7 min-w-0 flex-1 text-left font-semibold wrap-break-word hover:underline"
        >
          {draftTitle(draft)}
        </button>
        <IconButton size="sm" label={`Name draft ${number}`} icon={Pencil} onClick={() => setName(draft.name ?? "")} />
        <IconButton
          size="sm"
          label={`Star draft ${number}`}
          icon={Star}
          aria-pressed={starred}
          className={cx(starred && "*:fill-current")}
          onClick={() => label.mutate({ ...which, starred: !starred })}
        />
      </div>
      {name !== undefined && (
        <form
          className="flex gap-1 pr-2"
          onSubmit={(event) => {
            event.preventDefault();
            label.mutate({ ...which, name }, { onSuccess: () => setName(undefined) });
          }}
        >
          <Input
            autoFocus
            aria-label="Name"
            maxLength={200}
            value={name}
            onChange={(event) => setName(event.target.value)}
            className="min-w-0 flex-1"
          />
          <Button type="submit" busy={label.isPending}>
            Save
          </Button>
        </form>
      )}
      <div className="flex flex-wrap items-center gap-1 text-xs text-muted">
        <DraftBadges draft={draft} />
        {summary.score === undefined ? `${summary.denied} denied` : `Score ${figure(summary.score)}`}
      </div>
      <p className="text-xs text-muted">
        {[
          MADE[draft.origin] + (draft.parent ? ` from draft ${draft.parent}` : ""),
          draft.author,
          timeOf(draft.createdAt),
        ]
          .filter(Boolean)
          .join(" · ")}
      </p>
      <ul className="list-disc pl-4 text-xs empty:hidden">
        {draft.changes.map((change, index) => (
          <li key={index}>{change}</li>
        ))}
      </ul>
    </div>
  );
}
