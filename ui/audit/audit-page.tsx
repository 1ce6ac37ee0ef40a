"use client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { FileSpreadsheet, Printer, Scale } from "lucide-react";
import { useSearchParams } from "next/navigation";
import type { ReactNode } from "react";
import type { MonthRange } from "@/plans/shared/academic-year";
import { Card, EmptyState, LinkButton, Loaded, Page, Segmented, Spinner } from "../kit";
import { buttonClass } from "../kit/button";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { BehindProvider } from "./behind";
import { DutyHours } from "./duty-hours";
import { Log } from "./log";
import { Plots } from "./plots";
import { RangePicker } from "./range-picker";
import { SharesTable } from "./shares-table";
import { TableOne } from "./table-one";
import { setParams, useRange } from "./use-range";

const VIEWS = [
  { value: "shares", label: "Fair shares" },
  { value: "plots", label: "Plots" },
  { value: "duty-hours", label: "Duty hours" },
  { value: "by-hand", label: "By hand and solved" },
  { value: "log", label: "Log" },
];

function Report({ view, range }: { view: string; range: MonthRange }): ReactNode {
  const { programId, href } = useProgram();
  const query = useQuery(
    useTRPC().audit.report.queryOptions({ programId, ...range }, { placeholderData: keepPreviousData }),
  );
  if (query.data && !query.data.months.length) {
    return (
      <Card>
        <EmptyState
          icon={Scale}
          title="Nothing is published for these months"
          description="The audit counts what was published and swapped. It fills in as chiefs publish."
        >
          <LinkButton href={`${href}/plans`}>Go to the plans</LinkButton>
        </EmptyState>
      </Card>
    );
  }
  return (
    <Loaded query={query}>
      {(report) => (
        <>
          {query.isPlaceholderData && <Spinner label="Adding up these months" />}
          {view === "shares" && <SharesTable residents={report.residents} />}
          {view === "plots" && <Plots report={report} />}
          {view === "duty-hours" && <DutyHours report={report} />}
        </>
      )}
    </Loaded>
  );
}

function Audit({ months }: { months: string[] }): ReactNode {
  const { programId, href } = useProgram();
  const range = useRange(months);
  const asked = useSearchParams().get("view");
  const view = VIEWS.find(({ value }) => value === asked)?.value ?? "shares";
  const search = new URLSearchParams({ ...range });
  const exports = months.length > 0 && (
    <>
      <a className={buttonClass()} href={`/api/programs/${programId}/audit?${search}`} download>
        <FileSpreadsheet aria-hidden className="size-4" />
        Workbook
      </a>
      <LinkButton icon={Printer} href={`${href}/audit/report?${search}`}>
        Printable report
      </LinkButton>
    </>
  );
  const ranged = view !== "log" && view !== "by-hand";
  return (
    <Page
      title="Audit"
      description="Who worked what, from what was published and swapped."
      width="wide"
      actions={exports}
    >
      <div className="flex flex-wrap items-end justify-between gap-3 sm:min-h-13">
        <Segmented
          label="Part of the audit"
          className="max-w-full flex-wrap"
          value={view}
          options={VIEWS}
          onChange={(value) => setParams({ view: value })}
        />
        {ranged && months.length > 0 && <RangePicker months={months} range={range} />}
      </div>
      <BehindProvider range={range}>
        {ranged && <Report view={view} range={range} />}
        {view === "by-hand" && <TableOne />}
        {view === "log" && <Log />}
      </BehindProvider>
    </Page>
  );
}

export function AuditPage(): ReactNode {
  const { programId } = useProgram();
  const query = useQuery(useTRPC().audit.months.queryOptions({ programId }));
  return <Loaded query={query}>{(months) => <Audit months={months} />}</Loaded>;
}
