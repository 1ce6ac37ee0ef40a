"use client";
import { useMutation } from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { Button, Dialog, ErrorNote, Spinner, toast } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPC, useTRPCClient } from "../shell/api";
import { Outcome } from "./outcome";
import { Obstacles, Readings } from "./readings";
import { Sources } from "./sources";
import { useUpload } from "./use-upload";

export function ImportDialog({ onClose }: { onClose(): void }): ReactNode {
  const { planId, revision, plan, href } = usePlan();
  const [trpc, client, router] = [useTRPC(), useTRPCClient(), useRouter()];
  const { sources, setSources, upload, preview, reading, error, ...answering } = useUpload(
    [planId, revision],
    (files) => client.sheets.preview.mutate({ planId, keep: true, ...files }),
  );
  const store = useMutation(
    trpc.sheets.import.mutationOptions({
      meta: { inline: true },
      onSuccess({ draft }) {
        toast(draft ? `Imported as draft ${draft}` : "Imported");
        onClose();
        if (draft) router.push(`${href}?draft=${draft}`);
      },
    }),
  );
  const ready = !reading && !error && Boolean(preview?.outcome?.schedule ?? preview?.outcome?.changes.length);

  return (
    <Dialog
      title="Import from a spreadsheet"
      description={`Your own sheets of ${plan.words.person.many}, requests or a schedule, as they are. Nothing is stored until you import.`}
      size="lg"
      onClose={onClose}
      footer={
        <>
          <span className="mr-auto self-center">
            {reading ? (
              <Spinner label="Reading" />
            ) : (
              <a className="link" href={`/api/plans/${planId}/form`} download>
                Download a workbook to fill in
              </a>
            )}
          </span>
          <Button onClick={onClose}>Cancel</Button>
          <Button
            variant="primary"
            disabled={!ready}
            busy={store.isPending}
            onClick={() => preview && store.mutate({ planId, base: preview.base, keep: true, ...upload })}
          >
            Import
          </Button>
        </>
      }
    >
      <Sources sources={sources} onChange={setSources} placeholder={"Name\tEmail\nAmara Okoro\tamara@example.org"} />
      <ErrorNote error={error ?? store.error} />
      {preview && !error && (
        <>
          <Obstacles understood={preview} {...answering} />
          <Outcome preview={preview} {...answering} />
          <Readings understood={preview} {...answering} />
        </>
      )}
    </Dialog>
  );
}
