"use client";
import { useMutation } from "@tanstack/react-query";
import { useState, type ReactNode } from "react";
import { IMPORTANCE } from "@/plans/time-off/asking";
import { Button, Dialog, ErrorNote, Field, Input, Segmented } from "../kit";
import { useTRPC } from "../shell/api";
import type { Sheet, Whose } from "./whose";

export interface About {
  reason: string;
  importance: 1 | 2 | 3;
}

const LEVELS = ([1, 2, 3] as const).map((value) => ({ value, label: IMPORTANCE[value] }));

export function AboutFields({ about, onChange }: { about: About; onChange(about: About): void }): ReactNode {
  return (
    <>
      <Field label="Reason" hint="Optional. Colleagues never see it: only those who make the schedule do.">
        <Input
          value={about.reason}
          maxLength={500}
          onChange={(event) => onChange({ ...about, reason: event.target.value })}
        />
      </Field>
      <div className="flex flex-col gap-1">
        <span aria-hidden className="text-xs font-medium text-muted">
          How much it matters
        </span>
        <Segmented
          label="How much it matters"
          value={about.importance}
          options={LEVELS}
          onChange={(importance) => onChange({ ...about, importance })}
        />
      </div>
    </>
  );
}

export function DescribeDialog({
  whose,
  request,
  onClose,
}: {
  whose: Whose;
  request: Sheet["requests"][number];
  onClose(): void;
}): ReactNode {
  const [about, setAbout] = useState<About>({ reason: request.reason ?? "", importance: request.importance });
  const save = useMutation(useTRPC().timeOff.describe.mutationOptions({ meta: { inline: true }, onSuccess: onClose }));
  const footer = (
    <Button variant="primary" busy={save.isPending} onClick={() => save.mutate({ ...whose, id: request.id, ...about })}>
      Save
    </Button>
  );
  return (
    <Dialog title={request.says} onClose={onClose} footer={footer}>
      <AboutFields about={about} onChange={setAbout} />
      <ErrorNote error={save.error} />
    </Dialog>
  );
}
