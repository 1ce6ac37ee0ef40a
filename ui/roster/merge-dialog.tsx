"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { listed } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { Choices } from "./choices";
import { levelName, type Person } from "./person";

export function MergeDialog({ pair, onClose }: { pair: [Person, Person]; onClose(): void }): ReactNode {
  const { programId } = useProgram();
  const { roster } = useTRPC();
  // Once merged there is nothing to ask again.
  const uses = useQuery(
    roster.uses.queryOptions({ programId, ids: pair.map(({ id }) => id) }, { staleTime: "static", gcTime: 0 }),
  ).data;
  const likely = pair.find(({ role }) => role) ?? pair.find(({ email }) => email) ?? pair[0];
  const [keepId, setKeepId] = useState(likely.id);
  const [emailId, setEmailId] = useState(likely.id);
  const [keep, drop] = pair[0].id === keepId ? pair : [pair[1], pair[0]];
  const loser = pair.find(({ id, role }) => role && id !== emailId);
  const merge = useMutation(
    roster.merge.mutationOptions({
      meta: { inline: true },
      onSuccess() {
        toast(`Merged as ${keep.name}`);
        onClose();
      },
    }),
  );
  const details = ({ id, email, level }: Person): string => {
    const plans = uses?.find((use) => use.id === id)?.plans;
    return [email, levelName(level), plans && `in ${listed(plans, "and", 3) || "no plan"}`].filter(Boolean).join(" · ");
  };
  const send = (): void =>
    merge.mutate({ programId, keep: keep.id, drop: drop.id, email: emailId === keep.id ? "keep" : "drop" });
  return (
    <Dialog
      title="Merge into one person"
      description="Their shifts, requests, swaps and tallies become one person's, in every plan and in the audit. This cannot be undone."
      size="md"
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" busy={merge.isPending} onClick={send}>
            Merge
          </Button>
        </>
      }
    >
      <Choices<string>
        legend="Keep the name and level of"
        value={keepId}
        onChange={setKeepId}
        options={pair.map((person) => ({
          value: person.id,
          label: (
            <span>
              {person.name} <span className="text-xs text-muted">{details(person)}</span>
            </span>
          ),
        }))}
      />
      {pair.every(({ email }) => email) && (
        <Choices<string>
          legend="Keep the email"
          value={emailId}
          onChange={setEmailId}
          options={pair.map(({ id, email, role }) => ({
            value: id,
            label: `${email}${role ? " (has an account)" : ""}`,
          }))}
        />
      )}
      {loser && <p className="text-muted">The account {loser.email} stays a member, and will show no shifts.</p>}
      <ErrorNote error={merge.error} />
    </Dialog>
  );
}
