"use client";
import { Copy } from "lucide-react";
import type { ReactNode } from "react";
import type { MeetingRecord } from "@/plans/meeting";
import { listed } from "@/plans/shared/words";
import { Button, Dialog, toast } from "../kit";
import { draftTitle } from "../plan/use-drafts";

export function RecordDialog({ record, onClose }: { record: MeetingRecord; onClose(): void }): ReactNode {
  const present = `With ${listed(record.attendees, "and", 20)}.`;
  const parts = [
    { title: "Drafts seen", lines: record.draftsSeen.map(draftTitle) },
    { title: "Decided", lines: record.decisions },
    { title: "Still open", lines: record.openThreads.map(({ about, body }) => `${about}: ${body}`) },
  ].map(({ title, lines }) => ({ title, lines: lines.length ? lines : ["Nothing"] }));
  const text = [present, ...parts.map(({ title, lines }) => [title, ...lines.map((line) => `- ${line}`)].join("\n"))].join("\n\n");
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      toast("Copied.");
    } catch {
      toast("This browser would not copy. Select the text instead.", "warn");
    }
  };
  return (
    <Dialog size="md" title="Record of the meeting" description={present} onClose={onClose} footer={<Button icon={Copy} onClick={copy}>Copy as text</Button>}>
      {parts.map(({ title, lines }) => (
        <section key={title}>
          <h3 className="font-semibold">{title}</h3>
          <ul className="list-disc pl-5">
            {lines.map((line, index) => (
              <li key={index}>{line}</li>
            ))}
          </ul>
        </section>
      ))}
    </Dialog>
  );
}
