"use client";
import { useState, type ReactNode } from "react";
import { MEASURES, measureName, OUTLIER_RULE, type MeasureId } from "@/plans/month/audit/measures";
import type { AuditReport } from "@/plans/month/audit/report";
import type { Grouping } from "@/plans/month/audit/residents";
import { Card, Options, Segmented, Select } from "../kit";
import { SpreadPlot } from "./spread-plot";
import { TrendPlot } from "./trend-plot";

export const GROUPING_OPTIONS: { value: Grouping; label: string }[] = [
  { value: "level", label: "By level" },
  { value: "track", label: "By program" },
];

export const TREND_KEY =
  "A bar runs from the resident furthest below their share to the one furthest above. The line is the group's average.";

export function Plots({ report }: { report: AuditReport }): ReactNode {
  const [measure, setMeasure] = useState<MeasureId>("nights");
  const [grouping, setGrouping] = useState<Grouping>("level");
  return (
    <>
      <Card
        title={`${measureName(measure)}: the spread`}
        description="One dot is one resident, over the whole range. Zero is their own fair share."
        actions={
          <>
            <Select
              aria-label="Measure"
              value={measure}
              onChange={({ target }) => setMeasure(target.value as MeasureId)}
            >
              <Options items={MEASURES} />
            </Select>
            <Segmented
              label="Groups"
              value={grouping}
              options={GROUPING_OPTIONS}
              onChange={(value) => setGrouping(value)}
            />
          </>
        }
      >
        <SpreadPlot residents={report.residents} measure={measure} grouping={grouping} />
        <p className="text-xs text-muted">{OUTLIER_RULE}</p>
      </Card>
      <Card title={`${measureName(measure)}: month by month`} description={TREND_KEY}>
        <TrendPlot report={report} measure={measure} grouping={grouping} />
      </Card>
    </>
  );
}
