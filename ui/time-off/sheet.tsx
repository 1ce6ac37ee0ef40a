"use client";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Pencil, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { Button, Card, Dialog, IconButton, Loaded, Notice, toast } from "../kit";
import { useTRPC } from "../shell/api";
import { DescribeDialog } from "./about-fields";
import { ImportanceBadge, StatusBadge, windowSays } from "./badges";
import { ClinicCard } from "./clinic-card";
import { Picker } from "./picker";
import { canChange, type SheetProps, type Whose } from "./whose";

/** One person's requests for one plan. */
export function RequestSheet({ whose }: { whose: Whose }): ReactNode {
  const query = useQuery(useTRPC().timeOff.sheet.queryOptions(whose));
  return (
    <Loaded query={query}>
      {(sheet) => {
        const open = canChange({ sheet, whose });
        return (
          <>
            {whose.person === undefined && (
              <Notice mood={open ? "info" : "neutral"}>
                {windowSays(sheet.window)}.{!open && " Ask a chief if something has changed."}
              </Notice>
            )}
            {open && <ClinicCard sheet={sheet} whose={whose} />}
            {open && <Picker sheet={sheet} whose={whose} />}
            <Asked sheet={sheet} whose={whose} />
          </>
        );
      }}
    </Loaded>
  );
}

function Asked({ sheet, whose }: SheetProps): ReactNode {
  const trpc = useTRPC();
  const withdraw = useMutation(trpc.timeOff.withdraw.mutationOptions({ onSuccess: () => toast("Request withdrawn") }));
  const done = useMutation(trpc.timeOff.done.mutationOptions());
  const [editing, setEditing] = useState<string>();
  const edited = sheet.requests.find(({ id }) => id === editing);
  const [givingUp, setGivingUp] = useState<string>();
  const givenUp = sheet.requests.find(({ id }) => id === givingUp);
  const open = canChange({ sheet, whose });
  const own = whose.person === undefined;
  if (!sheet.requests.length) {
    return (
      <Card title="Asked for">
        <p className="text-muted">{sheet.done ? "Nothing this time. That counts as an answer." : "Nothing yet."}</p>
        {open && !sheet.done && (
          <Button size="lg" busy={done.isPending} onClick={() => done.mutate(whose)}>
            No requests this time
          </Button>
        )}
      </Card>
    );
  }
  return (
    <Card title="Asked for" flush>
      <ul aria-label="Requests" className="divide-y">
        {sheet.requests.map(({ id, says, reason, importance, status, unkept, why, note }) => (
          <li key={id} className="flex items-center gap-1 py-2 pr-2 pl-4">
            <div className="flex min-w-0 flex-1 flex-col gap-1 wrap-break-word">
              <p className="flex flex-wrap items-center gap-2 font-medium">
                {says} <StatusBadge status={status} /> <ImportanceBadge importance={importance} />
              </p>
              {reason && <p className="text-muted">{reason}</p>}
              {status === "denied" && (why || !note) && <p>{why ?? "The chiefs were not able to grant it."}</p>}
              {unkept && (
                <Notice mood="warn">The published schedule does not keep this, and applies until it is changed.</Notice>
              )}
              {note && <p>Note from the chiefs: {note}</p>}
            </div>
            {open && (
              <>
                <IconButton label={`Edit: ${says}`} icon={Pencil} onClick={() => setEditing(id)} />
                {!(own && status === "denied") && (
                  <IconButton
                    label={`Withdraw: ${says}`}
                    icon={Trash2}
                    disabled={withdraw.isPending}
                    onClick={() => (status === "open" ? withdraw.mutate({ ...whose, id }) : setGivingUp(id))}
                  />
                )}
              </>
            )}
          </li>
        ))}
      </ul>
      {edited && <DescribeDialog whose={whose} request={edited} onClose={() => setEditing(undefined)} />}
      {givenUp && (
        <Dialog
          title={`Withdraw a ${givenUp.status} request?`}
          description={`${givenUp.says}. ${own ? "The chiefs will be told. If you ask again, it may not be granted." : "Its author will be told."}`}
          onClose={() => setGivingUp(undefined)}
          footer={
            <>
              <Button onClick={() => setGivingUp(undefined)}>Keep it</Button>
              <Button
                variant="danger"
                busy={withdraw.isPending}
                onClick={() => withdraw.mutate({ ...whose, id: givenUp.id })}
              >
                Withdraw
              </Button>
            </>
          }
        />
      )}
    </Card>
  );
}
