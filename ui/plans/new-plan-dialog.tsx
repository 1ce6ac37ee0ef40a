"use client";
import { useMutation } from "@tanstack/react-query";
import { FileUp, FlaskConical } from "lucide-react";
import { useRouter } from "next/navigation";
import { useRef, useState, type ReactNode } from "react";
import { planners } from "@/plans";
import { capital } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, fileToBase64, Segmented } from "../kit";
import { plannerScreens } from "../planners";
import { useTRPCClient } from "../shell/api";
import { useProgram } from "../shell/program";

export function NewPlanDialog({ onClose }: { onClose(): void }): ReactNode {
  const { programId, href } = useProgram();
  const [client, router] = [useTRPCClient(), useRouter()];
  const [kind, setKind] = useState(planners[0]!.kind);
  const chooser = useRef<HTMLInputElement>(null);
  const { purpose, NewPlan } = plannerScreens[kind];
  const create = useMutation({
    meta: { inline: true },
    mutationFn: async (file?: File) =>
      file ? client.plans.fromFile.mutate({ programId, base64: await fileToBase64(file) }) : client.plans.fromExample.mutate({ programId, kind }),
    onSuccess: ({ planId }) => router.push(`${href}/plans/${planId}`),
  });
  const busy = create.isPending || create.isSuccess;
  const footer = (
    <div className="flex w-full flex-wrap items-center gap-2">
      <span className="text-muted max-sm:w-full">Or start from</span>
      <Button icon={FlaskConical} disabled={busy} title="Its names are invented" onClick={() => create.mutate(undefined)}>
        The example
      </Button>
      <Button icon={FileUp} busy={busy} onClick={() => chooser.current?.click()}>
        A Roundtable file
      </Button>
      <input
        ref={chooser}
        hidden
        type="file"
        aria-label="A Roundtable file"
        accept=".json,application/json"
        onChange={({ target }) => {
          if (target.files?.[0]) create.mutate(target.files[0]);
          target.value = "";
        }}
      />
    </div>
  );
  return (
    <Dialog size="md" title="New plan" onClose={onClose} footer={footer}>
      <ErrorNote error={create.error} />
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <Segmented label="Kind of plan" value={kind} onChange={setKind} options={planners.map((planner) => ({ value: planner.kind, label: capital(planner.words.plan.one) }))} />
        <p className="text-muted">{purpose}</p>
      </div>
      <NewPlan onCreated={(planId) => router.push(`${href}/plans/${planId}/setup`)} />
    </Dialog>
  );
}
