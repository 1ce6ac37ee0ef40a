"use client";
import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import { Field, IconButton, Input, toast } from "../kit";

export async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast("Copied");
  } catch {
    // Without HTTPS a page has no clipboard.
    toast("This browser will not let the page copy. Select the link and copy it yourself.", "info");
  }
}

export function LinkToCopy({ label, url }: { label: string; url: string }): ReactNode {
  return (
    <div className="flex items-end gap-2">
      <Field label={label} className="flex-1">
        <Input readOnly value={url} onFocus={({ target }) => target.select()} />
      </Field>
      <IconButton label="Copy the link" icon={Copy} variant="secondary" onClick={() => copy(url)} />
    </div>
  );
}
