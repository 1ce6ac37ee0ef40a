"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { measureName } from "@/plans/month/audit/measures";
import {
  STATISTICS,
  TABLE_MEASURES,
  TABLE_MONTHS,
  type TableColumn,
  type TableMeasure,
} from "@/plans/month/audit/table-one";
import { monthInWords, yearName } from "@/plans/shared/academic-year";
import { monthName } from "@/plans/shared/dates";
import { Badge, Card, cx, Loaded, Scroller } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { Openable } from "./behind";

const madeBy = (byHand: boolean): string => (byHand ? "by hand" : "solved");

function Half({ measure, columns }: { measure: TableMeasure; columns: TableColumn[] }): ReactNode {
  return (
    <Scroller label={measureName(measure)} className="grow break-inside-avoid">
      <table className="data-table whitespace-nowrap">
        <caption className="px-3 text-left font-semibold">{measureName(measure)}</caption>
        <thead>
          <tr>
            <th className="align-bottom">Month</th>
            {columns.map(({ year, byHand }) => (
              <th key={`${year} ${byHand}`} className="text-right">
                <span className="block pr-1">{yearName(year)}</span>{" "}
                <Badge mood={byHand ? "warn" : "info"}>{madeBy(byHand)}</Badge>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {TABLE_MONTHS.map((number, row) => (
            <tr key={number} className="*:h-7 *:py-0!">
              <th scope="row">{monthName(`0000-${number}`)}</th>
              {columns.map(({ cells: { [row]: cell }, byHand }, column) => (
                <td key={column} className="text-right">
                  {cell && (
                    <Openable
                      opens={{ measure, from: cell.month, to: cell.month, draftIds: cell.draftIds }}
                      label={`${measureName(measure)}, ${monthInWords(cell.month)}, ${madeBy(byHand)}: ${cell[measure]}`}
                      className={cx("text-right", !cell.published && "italic")}
                    >
                      {!cell.published && "*"}
                      {cell[measure]}
                    </Openable>
                  )}
                </td>
              ))}
            </tr>
          ))}
          {STATISTICS.map((name, row) => (
            <tr key={name} className="bg-page *:py-1!">
              <th scope="row">{name}</th>
              {columns.map(({ statistics }, column) => (
                <td key={column} className="pr-4! text-right font-medium">
                  {statistics[measure][row]!.toFixed(2)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function TableOne(): ReactNode {
  const { programId } = useProgram();
  const query = useQuery(useTRPC().audit.table.queryOptions({ programId }));
  return (
    <Card
      title="Hand-made months beside solved ones"
      description="Every year of this program, laid out as Table 1 of Hong and colleagues' study of a pediatric emergency department."
    >
      <Loaded query={query}>
        {(columns) => (
          <>
            <div className="flex flex-wrap gap-x-10 gap-y-5">
              {TABLE_MEASURES.map((measure) => (
                <Half key={measure} measure={measure} columns={columns} />
              ))}
            </div>
            <p className="text-xs text-muted">
              {columns.some(({ cells }) => cells.some((cell) => cell && !cell.published)) &&
                "* Imported, and not published. "}
              <span className="print:hidden">
                To add a hand-made month, set it up and import its schedule. It need not be published.
              </span>
            </p>
          </>
        )}
      </Loaded>
    </Card>
  );
}
