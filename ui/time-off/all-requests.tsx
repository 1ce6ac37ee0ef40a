"use client";
import { useState, type ReactNode } from "react";
import type { RequestStatus } from "@/plans/problem";
import { capital, counted } from "@/plans/shared/words";
import { Button, Card, Dialog, Field, Input, Scroller, Segmented, Select, Textarea } from "../kit";
import { usePlan } from "../plan/plan-context";
import { ImportanceBadge, StatusBadge, statusName } from "./badges";
import { useBoard, useDeciding, type Deciding, type Listed } from "./use-deciding";

const STATUSES = (["open", "granted", "denied"] as const).map((value) => ({ value, label: statusName(value) }));
const PAGE = 200;

export function AllRequests(): ReactNode {
  const { plan } = usePlan();
  const deciding = useDeciding();
  const notes = new Map(Object.entries(useBoard().data?.notes ?? {}));
  const [search, setSearch] = useState("");
  const [status, setStatus] = useState("");
  const [most, setMost] = useState(PAGE);
  const [editing, setEditing] = useState<string>();
  const edited = deciding.requests.get(editing ?? "");
  const shown = [...deciding.requests.values()]
    .filter((request) => !status || request.status === status)
    .filter(({ says, reason = "" }) => `${says} ${reason}`.toLowerCase().includes(search.trim().toLowerCase()))
    .sort((a, b) => a.place - b.place);
  const filters = (
    <>
      <Input
        type="search"
        aria-label="Search"
        placeholder="Name, date or reason"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      <Select aria-label="Status" value={status} onChange={(event) => setStatus(event.target.value)}>
        <option value="">Any status</option>
        {STATUSES.map(({ value, label }) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </Select>
    </>
  );
  return (
    <Card title={counted(shown.length, "request")} actions={filters} className="max-w-5xl" flush>
      <Scroller label="All requests">
        <table className="data-table">
          <thead>
            <tr>
              {[capital(plan.words.person.one), "Request", "Reason", "Status"].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {shown.slice(0, most).map((request) => (
              <tr key={request.id}>
                <th scope="row">{request.name}</th>
                <td>{request.what}</td>
                <td className="min-w-32 wrap-anywhere">
                  {request.reason} <ImportanceBadge importance={request.importance} />
                </td>
                <td>
                  <StatusBadge status={request.status} /> <span className="text-muted">{notes.get(request.id)}</span>
                </td>
                <td className="py-1 text-right">
                  <Button size="sm" aria-label={`Decide: ${request.says}`} onClick={() => setEditing(request.id)}>
                    Decide
                  </Button>
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {shown.length > most && (
        <Button className="m-3" onClick={() => setMost(most + PAGE)}>
          Show more
        </Button>
      )}
      {edited && (
        <DecideDialog
          request={edited}
          note={notes.get(edited.id)}
          deciding={deciding}
          onClose={() => setEditing(undefined)}
        />
      )}
    </Card>
  );
}

function DecideDialog(props: { request: Listed; note?: string; deciding: Deciding; onClose(): void }): ReactNode {
  const { request, deciding, onClose } = props;
  const [status, setStatus] = useState<RequestStatus>(request.status);
  const [note, setNote] = useState(props.note ?? "");
  const unchanged = status === request.status && note === (props.note ?? "");
  const footer = (
    <Button
      variant="primary"
      busy={deciding.pending.size > 0}
      disabled={unchanged}
      onClick={() => deciding.decide([request.id], status, { note, onSuccess: onClose })}
    >
      Save and tell them
    </Button>
  );
  return (
    <Dialog title={request.says} description={request.reason} onClose={onClose} footer={footer}>
      <Segmented label="Decision" value={status} options={STATUSES} onChange={setStatus} />
      <Field
        label={`Note for ${request.name}`}
        hint="Optional. They will read it, so leave out their colleagues' reasons."
      >
        <Textarea value={note} maxLength={500} onChange={(event) => setNote(event.target.value)} />
      </Field>
    </Dialog>
  );
}
