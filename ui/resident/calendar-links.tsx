"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { CalendarPlus, Copy, Link2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { FEED_SCOPES, type FeedScope } from "@/plans/published/records";
import { Badge, Button, buttonClass, Card, Dialog, Field, Input, Loaded, toast } from "../kit";
import { useTRPC, type Outputs } from "../shell/api";
import { useProgram } from "../shell/program";

const FEEDS: Record<FeedScope, { title: string; description: string }> = {
  mine: {
    title: "My own schedule",
    description: "Everything that is published for you, in your calendar app. Changes follow by themselves.",
  },
  month: { title: "The whole service", description: "Every shift, with who is on it." },
  year: { title: "Everyone's blocks", description: "Every service in every block, with who is on it." },
  rooms: { title: "All rooms", description: "Every half-day's rooms, with their surgeons." },
};

export function CalendarLinks(): ReactNode {
  const { programId } = useProgram();
  const trpc = useTRPC();
  const query = useQuery(trpc.resident.links.queryOptions({ programId }));
  const kinds = useQuery(trpc.resident.plans.queryOptions({ programId })).data?.map(({ kind }) => kind) ?? [];
  return (
    <Loaded query={query}>
      {(links) => (
        <div className="grid items-start gap-4 md:grid-cols-2">
          {FEED_SCOPES.map((scope) => {
            const link = links.find((one) => one.scope === scope);
            return (
              (link || scope === "mine" || kinds.includes(scope)) && <Feed key={scope} scope={scope} link={link} />
            );
          })}
          <Card title="Put Roundtable on your home screen">
            <p className="text-muted">
              On an iPhone, tap Share, then Add to Home Screen. On Android, open the browser's menu, then Add to Home
              screen.
            </p>
          </Card>
        </div>
      )}
    </Loaded>
  );
}

function Feed({ scope, link }: { scope: FeedScope; link?: Outputs["resident"]["links"][number] }): ReactNode {
  const { programId } = useProgram();
  const trpc = useTRPC();
  const [revoking, setRevoking] = useState(false);
  const [now] = useState(Date.now);
  const create = useMutation(trpc.resident.createLink.mutationOptions());
  const renew = useMutation(
    trpc.resident.renewLink.mutationOptions({ onSuccess: () => toast("Renewed. The address stays the same.") }),
  );
  const revoke = useMutation(trpc.resident.revokeLink.mutationOptions({ onSuccess: () => setRevoking(false) }));
  const input = { programId, scope };
  const ends = link && new Date(link.expiresAt);
  const live = ends && ends.getTime() > now;
  return (
    <Card {...FEEDS[scope]}>
      {ends ? (
        <div className="flex flex-wrap items-center gap-2">
          <span className="mr-auto">
            <Badge mood={live ? "good" : "warn"}>
              {live ? "Works until" : "Ended"} {ends.toLocaleDateString("en-US", { dateStyle: "medium" })}
            </Badge>
          </span>
          <Button busy={renew.isPending} onClick={() => renew.mutate(input)}>
            Renew
          </Button>
          <Button variant="danger" onClick={() => setRevoking(true)}>
            Revoke
          </Button>
        </div>
      ) : (
        <Button
          variant={scope === "mine" ? "primary" : "secondary"}
          icon={Link2}
          busy={create.isPending}
          onClick={() => create.mutate(input)}
          className="sm:self-start"
        >
          Make a private link
        </Button>
      )}
      {create.data && <NewLink url={create.data.url} onClose={create.reset} />}
      {revoking && (
        <Dialog
          title="Revoke this link?"
          description="It stops working at once, in every calendar that has it. You can then make a new one."
          onClose={() => setRevoking(false)}
          footer={
            <Button variant="danger" busy={revoke.isPending} onClick={() => revoke.mutate(input)}>
              Revoke the link
            </Button>
          }
        />
      )}
    </Card>
  );
}

function NewLink({ url, onClose }: { url: string; onClose(): void }): ReactNode {
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(url);
      toast("Copied");
    } catch {
      toast("This browser would not copy it. Select the address, and copy it by hand.", "warn");
    }
  }
  const footer = (
    <>
      <Button icon={Copy} onClick={() => void copy()}>
        Copy
      </Button>
      <a href={url.replace(/^https?/, "webcal")} className={buttonClass({ variant: "primary" })}>
        <CalendarPlus aria-hidden className="size-4" />
        Add to my calendar
      </a>
    </>
  );
  return (
    <Dialog
      title="Your calendar link"
      description="It is shown only this once. Anyone who has it can read this calendar."
      onClose={onClose}
      footer={footer}
    >
      <Field label="Address" hint="In Google Calendar or Outlook, add a calendar from a web address, and paste this.">
        <Input readOnly value={url} onFocus={(event) => event.target.select()} />
      </Field>
    </Dialog>
  );
}
