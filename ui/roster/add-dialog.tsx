"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { trackName } from "@/plans/month/audit/measures";
import type { Addition } from "@/server/roster/add";
import { Badge, Button, Checkbox, Dialog, ErrorNote, Scroller, Spinner, type Mood } from "../kit";
import { Obstacles, Readings } from "../sheets/readings";
import { Sources } from "../sheets/sources";
import { useUpload } from "../sheets/use-upload";
import { useTRPC, useTRPCClient } from "../shell/api";
import { useProgram } from "../shell/program";
import { levelName } from "./person";

const CHANGES: Record<Addition["change"], { says: string; mood: Mood }> = {
  new: { says: "New", mood: "good" },
  updated: { says: "Updated", mood: "info" },
  back: { says: "Brought back", mood: "warn" },
  same: { says: "Already here", mood: "neutral" },
};

function Additions({ additions }: { additions: Addition[] }): ReactNode {
  return (
    <Scroller label="People to add" className="max-h-72 rounded-lg border">
      <table className="data-table whitespace-nowrap">
        <thead>
          <tr>
            {["Name", "Email", "Level", "Program", "Change"].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {additions.map(({ name, email, level, track, change }, index) => (
            <tr key={index} className="*:py-1!">
              <th>{name}</th>
              <td>{email}</td>
              <td>{levelName(level)}</td>
              <td>{track && trackName(track)}</td>
              <td>
                <Badge mood={CHANGES[change].mood}>{CHANGES[change].says}</Badge>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

/** `onAdded` gets the emails to invite next. */
export function AddDialog({ onClose, onAdded }: { onClose(): void; onAdded(emails: string[]): void }): ReactNode {
  const { programId } = useProgram();
  const [trpc, client] = [useTRPC(), useTRPCClient()];
  const [inviting, setInviting] = useState(true);
  const { sources, setSources, upload, preview, reading, error, ...answering } = useUpload([programId], (files) =>
    client.roster.preview.mutate({ programId, ...files }),
  );
  const add = useMutation(
    trpc.roster.add.mutationOptions({
      meta: { inline: true },
      onSuccess: ({ emails }) => onAdded(inviting ? emails : []),
    }),
  );
  const ready = !reading && !error && preview?.additions?.some(({ change }) => change !== "same");
  return (
    <Dialog
      title="Add people"
      description="From a spreadsheet, or one to a line. Anyone who is on the roster already is updated, not added twice."
      size="lg"
      onClose={onClose}
      footer={
        <>
          <Checkbox
            className="mr-auto"
            label="Then invite those who have no account"
            checked={inviting}
            onChange={({ target }) => setInviting(target.checked)}
          />
          {reading && <Spinner label="Reading" />}
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            disabled={!ready}
            busy={add.isPending}
            onClick={() => add.mutate({ programId, ...upload })}
          >
            Add to the roster
          </Button>
        </>
      }
    >
      <Sources
        sources={sources}
        onChange={setSources}
        pasteLabel="Or type or paste people: name, email, level, program"
        placeholder={"Amara Okoro, amara@example.org, PGY-2, PEDS\nBen Adler, ben@example.org, PGY-1, EM"}
      />
      <ErrorNote error={error ?? add.error} />
      {preview && !error && (
        <>
          <Obstacles understood={preview} {...answering} />
          {preview.additions && <Additions additions={preview.additions} />}
          <Readings understood={preview} {...answering} />
        </>
      )}
    </Dialog>
  );
}
