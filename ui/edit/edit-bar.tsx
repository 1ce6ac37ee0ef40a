"use client";
import { useMutation } from "@tanstack/react-query";
import { Keyboard, LockOpen, Redo2, Undo2 } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { rememberEdits } from "@/plans/review/remember";
import { counted } from "@/plans/shared/words";
import { Button, IconButton, Menu, MenuItem, toast } from "../kit";
import { useChangePlan, usePlan } from "../plan/plan-context";
import { useTRPC } from "../shell/api";
import { showDraft, useBench } from "../workbench/bench";
import { BriefLine } from "../workbench/brief-line";
import { PREFERENCE_WEIGHT } from "./rule-dialog";

/** Unsaved edits and the brief, or else a hint of how to edit. It keeps its height, so the grid does not jump. */
export function EditBar({ onKeys, children }: { onKeys(): void; children?: ReactNode }): ReactNode {
  const { planId, plan } = usePlan();
  const { edits, locks, briefed, entries, saved, report, streaming } = useBench();
  const change = useChangePlan();
  const save = useMutation(useTRPC().drafts.saveEdits.mutationOptions());
  const saveDraft = (): void =>
    save.mutate(
      { planId, parent: saved?.number, entries },
      {
        onSuccess({ draft }) {
          edits.forget();
          showDraft(draft);
        },
      },
    );
  const remember = (weight?: number): void => {
    const operations = rememberEdits(plan, saved?.entries ?? [], entries, weight, edits.touched);
    if (!operations.length) return toast("These edits are remembered already.", "info");
    change.mutate({ operations }, { onSuccess: () => toast("The next solve will remember these edits.") });
  };

  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const typing = event.target instanceof HTMLElement && event.target.closest("input, textarea, [role=dialog]");
      const key = (event.ctrlKey || event.metaKey) && !typing && event.key.toLowerCase();
      if (key !== "z" && key !== "y") return;
      event.preventDefault();
      if (key === "y" || event.shiftKey) edits.redo();
      else edits.undo();
    };
    window.addEventListener("keydown", onKey);
    return () => window.removeEventListener("keydown", onKey);
  }, [edits]);

  const hint = report
    ? "Select a cell to change it, or drag it onto another."
    : "Press Solve to make the first draft. Requests and other duties are shown below.";
  const editing = edits.done > 0 && !streaming;
  return (
    <div
      className={`flex min-h-9 shrink-0 flex-wrap items-center gap-1 border-b py-1 pr-1 pl-3 ${editing ? "bg-accent-soft" : ""}`}
    >
      <p className="flex-1 basis-36 text-xs text-muted">
        {editing && <span className="mr-2 font-medium text-ink">{counted(edits.done, "unsaved edit")}</span>}
        {briefed ? <BriefLine /> : !editing && hint}
      </p>
      {locks.cells.length > 0 && (
        <Button size="sm" variant="quiet" icon={LockOpen} onClick={() => locks.unlock(locks.cells)}>
          Unlock {counted(locks.cells.length, "cell")}
        </Button>
      )}
      {edits.done + edits.undone > 0 && (
        <>
          <IconButton size="sm" label="Undo" icon={Undo2} disabled={!edits.done} onClick={edits.undo} />
          <IconButton size="sm" label="Redo" icon={Redo2} disabled={!edits.undone} onClick={edits.redo} />
        </>
      )}
      {editing && (
        <>
          <Button size="sm" variant="quiet" onClick={edits.discard}>
            Discard
          </Button>
          <Menu
            trigger={
              <Button size="sm" busy={change.isPending}>
                Remember
              </Button>
            }
          >
            <MenuItem hint="Every later solve must keep them" onSelect={() => remember()}>
              As rules
            </MenuItem>
            <MenuItem hint="Later solves keep them if they can" onSelect={() => remember(PREFERENCE_WEIGHT)}>
              As preferences
            </MenuItem>
          </Menu>
          <Button size="sm" variant="primary" busy={save.isPending} onClick={saveDraft}>
            {report?.broken.length ? "Save with breaches" : "Save as a draft"}
          </Button>
        </>
      )}
      {children}
      <IconButton size="sm" label="Keyboard shortcuts" icon={Keyboard} onClick={onKeys} className="max-sm:hidden" />
    </div>
  );
}
