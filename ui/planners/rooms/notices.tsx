"use client";
import { useState, type ReactNode } from "react";
import { Button, LinkButton, Notice } from "../../kit";
import { usePlan } from "../../plan/plan-context";
import { useBench } from "../../workbench/bench";
import { PreferDialog } from "./setup/prefer-dialog";

/** The next step: surgeons where there are none, and preferences from a schedule that was just imported. */
export function RoomsNotices(): ReactNode {
  const { plan, href, revision } = usePlan();
  const { draft } = useBench();
  const [preferring, setPreferring] = useState(false);
  if (!plan.grid.people.length) {
    const add = (
      <LinkButton size="sm" href={`${href}/setup`}>
        Add surgeons
      </LinkButton>
    );
    return <Notice actions={add}>This plan has no surgeons yet. Add them by hand, or import a spreadsheet.</Notice>;
  }
  if (draft?.origin !== "import" || draft.revision !== revision) return null;
  const prefer = (
    <Button size="sm" onClick={() => setPreferring(true)}>
      Use it as the preferences
    </Button>
  );
  return (
    <>
      <Notice actions={prefer}>If this is the current schedule, new drafts can be asked to stay close to it.</Notice>
      {preferring && <PreferDialog draft={draft.number} onClose={() => setPreferring(false)} />}
    </>
  );
}
