"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { counted, listed } from "@/plans/shared/words";
import { traitsOf } from "@/plans/traits";
import type { Preview } from "@/server/publishing/preview";
import { Button, Dialog, ErrorNote, Field, Input, Loaded, Notice, Textarea, toast } from "../kit";
import { usePlan } from "../plan/plan-context";
import { setQuery } from "../plan/use-address";
import { useTRPC } from "../shell/api";
import { AffectedList } from "./affected-list";

type Reasons = Record<string, string>;

export function PublishDialog({ draft, onClose }: { draft: number; onClose(): void }): ReactNode {
  const { planId } = usePlan();
  const trpc = useTRPC();
  const [reasons, setReasons] = useState<Reasons>({});
  const [note, setNote] = useState("");
  const query = useQuery(trpc.publishing.preview.queryOptions({ planId, draft }, { staleTime: 0, gcTime: 0 }));
  const publish = useMutation(
    trpc.publishing.publish.mutationOptions({
      meta: { inline: true },
      onSuccess({ version, draft: stored }) {
        const title =
          stored === draft ? `Draft ${draft}` : `Draft ${stored}, which is draft ${draft} with today’s details,`;
        toast(`${title} is published as version ${version}.`);
        if (stored !== draft) setQuery({ draft: stored });
        onClose();
      },
    }),
  );
  const preview = query.data;
  const ready =
    preview && !preview.published && preview.breaches.every(({ key, reason }) => (reasons[key] ?? reason)?.trim());
  const told = preview?.affected.filter(({ reach }) => reach !== "none").length;
  const footer = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button
        variant="primary"
        disabled={!ready}
        busy={publish.isPending}
        onClick={() => publish.mutate({ planId, draft, base: preview?.base, reasons, note })}
      >
        {preview && told ? `Publish and tell ${counted(told, preview.words.person)}` : "Publish"}
      </Button>
    </>
  );
  return (
    <Dialog size="md" title={`Publish draft ${draft}`} description={preview?.name} onClose={onClose} footer={footer}>
      <Loaded query={query}>
        {(shown) =>
          shown.published ? (
            <Notice mood="good">This draft is the published version.</Notice>
          ) : (
            <>
              {shown.newDetails.length > 0 && (
                <Notice title="The same assignments, with today’s hours and details">
                  {shown.newDetails.join("; ")}.
                </Notice>
              )}
              <Breaches breaches={shown.breaches} reasons={reasons} onChange={setReasons} />
              <Consequences preview={shown} />
              {shown.affected.length > 0 && (
                <Field label="A message to go with it (optional)">
                  <Textarea rows={2} maxLength={1000} value={note} onChange={(event) => setNote(event.target.value)} />
                </Field>
              )}
            </>
          )
        }
      </Loaded>
      <ErrorNote error={publish.error} />
    </Dialog>
  );
}

function Breaches({
  breaches,
  reasons,
  onChange,
}: {
  breaches: Preview["breaches"];
  reasons: Reasons;
  onChange(reasons: Reasons): void;
}): ReactNode {
  if (!breaches.length) return <Notice mood="good">It keeps every rule and pin.</Notice>;
  const reasonFor = ({ key, reason }: Preview["breaches"][number]): string => reasons[key] ?? reason ?? "";
  const missing = breaches.filter((breach) => !reasonFor(breach).trim());
  const given = breaches.map(reasonFor).find((reason) => reason.trim());
  return (
    <section className="flex flex-col gap-3">
      <Notice
        mood="warn"
        title={`${counted(breaches.length, { one: "breach needs", many: "breaches need" })} a reason`}
      >
        Reasons go on record with your name, for the audit. Only those who schedule can read them.
      </Notice>
      {breaches.map((breach) => (
        <Field key={breach.key} label={<span className="text-sm text-ink">{breach.says}</span>} hint={breach.rule}>
          <Input
            maxLength={1000}
            placeholder="Why is this allowed?"
            value={reasonFor(breach)}
            onChange={(event) => onChange({ ...reasons, [breach.key]: event.target.value })}
          />
        </Field>
      ))}
      {given && missing.length > 0 && (
        <Button
          className="self-start"
          onClick={() => onChange({ ...reasons, ...Object.fromEntries(missing.map(({ key }) => [key, given])) })}
        >
          Use the first reason for the other {missing.length}
        </Button>
      )}
    </section>
  );
}

function Consequences({ preview }: { preview: Preview }): ReactNode {
  const { plan } = usePlan();
  const { base, affected, unaffected, undone, lastDraft, changesPast, words } = preview;
  const unreached = affected.filter(({ reach }) => reach === "none").map(({ name }) => name);
  const people = counted(affected.length, words.person);
  return (
    <section className="flex flex-col gap-3">
      {undone > 0 && (
        <Notice
          mood="warn"
          title={`It takes back ${counted(undone, { one: "swap or cover", many: "swaps or covers" })}`}
        >
          Those in a swap will be told. To keep what was agreed, start from draft {lastDraft}, which{" "}
          {base ? "is published now" : "was published last"}.
        </Notice>
      )}
      {changesPast && (
        <Notice mood="warn">
          It changes dates that are already past, and the audit will follow it.
          {preview.newDetails.length > 0 &&
            traitsOf(plan.kind).shifts &&
            " To change a shift’s hours from a date on, limit it to the dates before, and add another shift for the rest."}
        </Notice>
      )}
      <div>
        <h3 className="font-semibold">
          {base
            ? `Compared with version ${base}, it affects ${affected.length ? people : "nobody"}`
            : `It gives ${people} their schedule`}
        </h3>
        <p className="text-muted">
          {base
            ? `Each is told only what changed for them.${unaffected ? ` The other ${unaffected} hear nothing.` : ""}`
            : "They see this draft alone: no other draft, and no comment, rule or request."}
        </p>
      </div>
      {base > 0 && <AffectedList affected={affected} />}
      {unreached.length > 0 && (
        <Notice mood="neutral">
          {listed(unreached)} {unreached.length > 1 ? "have" : "has"} no account, and will not be told. Invite them
          under Members.
        </Notice>
      )}
    </section>
  );
}
