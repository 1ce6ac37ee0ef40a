"use client";
import { Send } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../kit";
import { useProgram } from "../shell/program";
import { PublishDialog } from "./publish-dialog";

export function PublishButton({ draft }: { draft: number }): ReactNode {
  // The number is kept from the click: the workbench may move on to a newer draft while the dialog is open.
  const [chosen, setChosen] = useState<number>();
  if (!useProgram().can("publish")) return null;
  return (
    <>
      <Button icon={Send} onClick={() => setChosen(draft)}>
        Publish
      </Button>
      {chosen !== undefined && <PublishDialog draft={chosen} onClose={() => setChosen(undefined)} />}
    </>
  );
}
