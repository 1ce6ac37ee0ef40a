"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { InvitationLinks } from "../accounts/invite-dialog";
import { Button, Checkbox, Dialog, ErrorNote, Field, Textarea, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { levelName, type Person } from "./person";

interface PickProps {
  legend: string;
  options: { id: string; label: string }[];
  chosen: string[];
  onChange(chosen: string[]): void;
}

function Pick({ legend, options, chosen, onChange }: PickProps): ReactNode {
  return (
    <fieldset>
      <legend className="mb-1 font-semibold">{legend}</legend>
      <div className="grid max-h-56 gap-x-6 overflow-y-auto sm:grid-cols-2">
        {options.map(({ id, label }) => (
          <Checkbox
            key={id}
            label={label}
            checked={chosen.includes(id)}
            onChange={({ target }) =>
              onChange(target.checked ? [...chosen, id] : chosen.filter((other) => other !== id))
            }
          />
        ))}
      </div>
    </fieldset>
  );
}

export function HandoverDialog({ people, onClose }: { people: Person[]; onClose(): void }): ReactNode {
  const { programId, user, can } = useProgram();
  const trpc = useTRPC();
  const members = useQuery(trpc.members.list.queryOptions({ programId })).data?.members ?? [];
  const [incoming, setIncoming] = useState<string[]>([]);
  const [outgoing, setOutgoing] = useState<string[]>([]);
  const [note, setNote] = useState("");
  const candidates = people
    .filter(({ email, role }) => email && role !== "chief" && role !== "director")
    .sort((a, b) => (b.level ?? 0) - (a.level ?? 0));
  // Stepping down closes this page, and a new chief's link is shown only here, once.
  const needsLink = candidates.some(({ id, role }) => !role && incoming.includes(id));
  const chiefs = members.filter(
    ({ userId, role }) => role === "chief" && (userId === user.id ? !needsLink : can("manage")),
  );
  const handOver = useMutation(
    trpc.roster.handOver.mutationOptions({
      meta: { inline: true },
      onSuccess(invited) {
        if (invited.length) return;
        toast("Handed over");
        onClose();
      },
    }),
  );
  const send = (): void =>
    handOver.mutate({
      programId,
      incoming,
      note,
      outgoing: outgoing.filter((id) => chiefs.some(({ userId }) => userId === id)),
    });

  if (handOver.data?.length) return <InvitationLinks invited={handOver.data} onClose={onClose} />;
  return (
    <Dialog
      title="Hand over to next year's chiefs"
      description="They get every month, rule, pin, draft and comment at once. Anyone without an account is invited as a chief."
      size="md"
      onClose={onClose}
      footer={
        <>
          <Button onClick={onClose}>Cancel</Button>
          <Button variant="primary" disabled={!incoming.length} busy={handOver.isPending} onClick={send}>
            Hand over
          </Button>
        </>
      }
    >
      <Pick
        legend="Next year's chiefs"
        chosen={incoming}
        onChange={setIncoming}
        options={candidates.map(({ id, name, level }) => ({
          id,
          label: level ? `${name}, ${levelName(level)}` : name,
        }))}
      />
      {!candidates.length && <p className="text-muted">Add them to the roster first, with their emails.</p>}
      {chiefs.length > 0 && (
        <Pick
          legend="Stepping down now, to resident"
          chosen={outgoing}
          onChange={setOutgoing}
          options={chiefs.map(({ userId, name }) => ({
            id: userId,
            label: userId === user.id ? `${name} (you)` : name,
          }))}
        />
      )}
      <Field label="A note for them" hint="Optional. It is sent to the chiefs and directors, and kept in the log.">
        <Textarea value={note} maxLength={2000} onChange={({ target }) => setNote(target.value)} />
      </Field>
      <ErrorNote error={handOver.error} />
    </Dialog>
  );
}
