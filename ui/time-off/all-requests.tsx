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
const TOLD = { granted: "Kept as published, and told so", denied: "Not kept as published, and told so" };
/** On a phone each request is a few lines, with its button at the right. */
const ROW = "max-sm:grid max-sm:grid-cols-[1fr_auto] max-sm:border-b max-sm:py-2 max-sm:*:border-0! max-sm:*:py-0.5!";

export function AllRequests(): ReactNode {
  const { plan } = usePlan();
  const deciding = useDeciding();
  const board = useBoard().data;
  const notes = new Map(Object.entries(board?.notes ?? {}));
  const told = new Map(Object.entries(board?.told ?? {}).map(([id, standing]) => [id, TOLD[standing]]));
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
            <thead className="max-sm:hidden">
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
                <tr key={request.id} className={ROW}>
                  <th scope="row">{request.name}</th>
                  <td className="col-start-1">{request.what}</td>
                  <td className="col-start-1 min-w-32 wrap-anywhere">
                    {request.reason} <ImportanceBadge importance={request.importance} />
                  </td>
                  <td className="col-start-1">
                    <StatusBadge status={request.status} />{" "}
                    <span className="text-muted">{notes.get(request.id) ?? told.get(request.id)}</span>
                  </td>
                  <td className="col-start-2 row-span-4 row-start-1 py-1 text-right">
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
