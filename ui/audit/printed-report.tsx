"use client";
import { useQuery } from "@tanstack/react-query";
import { Printer } from "lucide-react";
import { type ReactNode } from "react";
import { MEASURES } from "@/plans/month/audit/measures";
import type { AuditReport } from "@/plans/month/audit/report";
import { rangeInWords } from "@/plans/shared/academic-year";
import { counted } from "@/plans/shared/words";
import { Button, Card, LinkButton, Loaded, Page } from "../kit";
import { Landscape } from "../sheets/one-page";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { BehindProvider } from "./behind";
import { DutyHours } from "./duty-hours";
import { GROUPING_OPTIONS, TREND_KEY } from "./plots";
import { SharesTable } from "./shares-table";
import { SpreadPlot } from "./spread-plot";
import { TableOne } from "./table-one";
import { TrendPlot } from "./trend-plot";
import { useRange } from "./use-range";

/** A measure on which nobody has anything gets no plots. */
function AllPlots({ report }: { report: AuditReport }): ReactNode {
  const { residents } = report;
  return MEASURES.filter(({ id }) => residents.some(({ figures }) => figures[id].value)).map(({ id, name }) => (
    <Card
      key={id}
      title={name}
      description={`Above, a dot for each resident. Below, month by month. ${TREND_KEY}`}
      className="break-inside-avoid"
    >
      <div className="grid gap-8 sm:grid-cols-2">
        {GROUPING_OPTIONS.map(({ value }) => (
          <div key={value} className="flex flex-col gap-3 *:last:grid-cols-2! print:text-xs">
            <SpreadPlot residents={residents} measure={id} grouping={value} />
            <TrendPlot report={report} measure={id} grouping={value} />
          </div>
        ))}
      </div>
    </Card>
  ));
}

function Whole({ months }: { months: string[] }): ReactNode {
  const { programId, name, href } = useProgram();
  const range = useRange(months);
  const query = useQuery(useTRPC().audit.report.queryOptions({ programId, ...range }));
  const counts =
    query.data &&
    `: ${counted(query.data.months.length, "published month")}, ${counted(query.data.residents.length, "resident")}`;
  const actions = (
    <>
      <LinkButton href={`${href}/audit?${new URLSearchParams({ ...range })}`}>Back to the audit</LinkButton>
      <Button variant="primary" icon={Printer} onClick={() => window.print()}>
        Print
      </Button>
    </>
  );
  return (
    <div className="print:*:p-0">
      <Page
        title={`${name}: equity audit`}
        description={rangeInWords(range) + (counts ?? "")}
        width="wide"
        actions={actions}
      >
        <Landscape />
        <BehindProvider range={range}>
          <Loaded query={query}>
            {(report) => (
              <>
                <SharesTable residents={report.residents} />
                <DutyHours report={report} printed />
                <div className="break-inside-avoid">
                  <TableOne />
                </div>
                <AllPlots report={report} />
              </>
            )}
          </Loaded>
        </BehindProvider>
      </Page>
    </div>
  );
}

export function PrintedReport(): ReactNode {
  const { programId } = useProgram();
  const query = useQuery(useTRPC().audit.months.queryOptions({ programId }));
  return <Loaded query={query}>{(months) => <Whole months={months} />}</Loaded>;
}
