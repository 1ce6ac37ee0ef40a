"use client";
import type { ReactNode } from "react";
import type { Reading } from "@/files/import/types";
import { firstFew } from "@/plans/changes";
import { counted } from "@/plans/shared/words";
import type { ImportPreview } from "@/server/sheets/import";
import { Button, Checkbox, FaultList, Notice, Scroller } from "../kit";

interface Answering {
  answers: Record<string, string>;
  answer(answers: Record<string, string>): void;
}

function Removals({ removals, answers, answer }: Answering & { removals: Reading[] }): ReactNode {
  const goes = ({ key }: Reading): boolean => answers[key] === "remove";
  const any = removals.some(goes);
  const all = (): void => answer(Object.fromEntries(removals.map(({ key }) => [key, any ? "keep" : "remove"])));
  return (
    <Notice
      mood={any ? "warn" : "neutral"}
      title={any ? "Not in the sheets, so these would be removed" : "Not in the sheets, and kept"}
      actions={
        <Button size="sm" onClick={all}>
          {any ? "Keep them all" : "Remove them all"}
        </Button>
      }
    >
      <div className="mt-1 grid max-h-48 gap-x-6 overflow-y-auto sm:grid-cols-2">
        {removals.map((removal) => (
          <Checkbox
            key={removal.key}
            label={`Remove ${removal.written}`}
            checked={goes(removal)}
            onChange={({ target }) => answer({ [removal.key]: target.checked ? "remove" : "keep" })}
          />
        ))}
      </div>
    </Notice>
  );
}

function ChangeList({ changes }: { changes: string[] }): ReactNode {
  return (
    <Scroller label="Changes" className="max-h-44 rounded-lg bg-sunken px-3 py-2">
      <ul className="grid gap-x-6 gap-y-0.5 sm:grid-cols-2">
        {changes.slice(0, 2000).map((change, index) => (
          <li key={index}>{change}</li>
        ))}
        {changes.length > 2000 && <li>and {changes.length - 2000} more</li>}
      </ul>
    </Scroller>
  );
}

/** What an import would do, before it does. */
export function Outcome({ preview, ...answering }: Answering & { preview: ImportPreview }): ReactNode {
  if (!preview.outcome) return null;
  const { changes, onRoster, flagged, schedule } = preview.outcome;
  const removals = preview.readings.filter(({ topic }) => topic === "removal");
  const untickable = new Set(removals.map(({ written }) => written));
  const others = changes.filter((change) => !untickable.has(change.replace(/^Removed (the request: )?/, "")));
  const breaches = counted(schedule?.breaches ?? 0, { one: "breach", many: "breaches" });
  return (
    <div className="flex flex-col gap-2">
      <h3 className="text-base font-semibold">
        {changes.length
          ? `Importing makes ${counted(changes.length, "change")}`
          : schedule
            ? "Importing makes a draft"
            : "Nothing would change"}
      </h3>
      {others.length > 0 && <ChangeList changes={others} />}
      {onRoster.length > 0 && (
        <Notice title="The roster changes too, and with it their other plans">
          {firstFew(onRoster, 30).join("; ")}.
        </Notice>
      )}
      {!changes.length && !schedule && <p className="text-muted">Everything in these sheets is here already.</p>}
      {schedule && (
        <Notice mood={schedule.breaches ? "warn" : "good"}>
          The schedule becomes a draft with {counted(schedule.assignments, "assignment")}.{" "}
          {schedule.breaches ? `It has ${breaches} of the rules, which the draft will show.` : "It keeps every rule."}
        </Notice>
      )}
      {removals.length > 0 && <Removals {...answering} removals={removals} />}
      {flagged.length > 0 && (
        <Notice mood="warn" title="Look over these rules after importing">
          <FaultList faults={flagged} />
        </Notice>
      )}
    </div>
  );
}
