"use client";
import { FileUp } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button } from "../kit";
import { ImportDialog } from "./import-dialog";

export function ImportButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={FileUp} onClick={() => setOpen(true)}>
        Import a spreadsheet
      </Button>
      {open && <ImportDialog onClose={() => setOpen(false)} />}
    </>
  );
}
