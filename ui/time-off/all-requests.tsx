"use client";
import { useState, type ReactNode } from "react";
import { capital, counted } from "@/plans/shared/words";
import { Button, Card, Input, Scroller, Select } from "../kit";
import { usePlan } from "../plan/plan-context";
import { ImportanceBadge, StatusBadge } from "./badges";
import { DecideDialog, STATUSES } from "./decide-dialog";
import { GrantNotices } from "./grant-notices";
import { useBoard, useDeciding } from "./use-deciding";

const PAGE = 200;

export function AllRequests(): ReactNode {
  const { plan } = usePlan();
  const deciding = useDeciding();
  const board = useBoard().data;
  const notes = new Map(Object.entries(board?.notes ?? {}));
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
    <div className="flex max-w-5xl flex-col gap-4">
      {board && <GrantNotices board={board} deciding={deciding} />}
      <Card title={counted(shown.length, "request")} actions={filters} flush>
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
        {edited && board && (
          <DecideDialog request={edited} board={board} deciding={deciding} onClose={() => setEditing(undefined)} />
        )}
      </Card>
    </div>
  );
}
