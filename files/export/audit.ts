import { MEASURES, measureName, OUTLIER_RULE, tenths } from "@/plans/month/audit/measures";
import type { AuditReport, LogEntry } from "@/plans/month/audit/report";
import { GROUPINGS } from "@/plans/month/audit/residents";
import { STATISTICS, TABLE_MEASURES, TABLE_MONTHS, type TableColumn } from "@/plans/month/audit/table-one";
import { monthInWords, yearName } from "@/plans/shared/academic-year";
import { dateAt, monthName } from "@/plans/shared/dates";
import { dateCell, heading, plain, type OutCell, type OutSheet } from "./out-sheet";

interface AuditExport {
  title: string;
  timeZone: string;
  report: AuditReport;
  table: TableColumn[];
  log: LogEntry[];
  wholeLog: boolean;
}

type Value = string | number | OutCell | null | undefined;

const tab = (name: string, title: string, header: string[], rows: Value[][]): OutSheet => ({
  ...{ name, title, leastWidth: 8 },
  rows: [
    header.map(heading),
    ...rows.map((row) => row.map((value) => (value && typeof value === "object" ? value : plain(value ?? undefined)))),
  ],
});

function residentsTab({ title, report }: AuditExport): OutSheet {
  const header = [
    "Resident",
    "Level",
    "Program",
    "Days on service",
    ...MEASURES.flatMap(({ name }) => [name, `Fair share of ${name.toLowerCase()}`]),
    "Outlier in",
  ];
  const rows = report.residents.map(({ name, level, track, days, figures }) => [
    ...[name, level, track, days],
    ...MEASURES.flatMap(({ id }): Value[] => [
      { value: figures[id].value, tone: figures[id].outlier && "amber" },
      figures[id].share,
    ]),
    MEASURES.flatMap(({ id, name }) => (figures[id].outlier ? `${name} (${figures[id].outlier})` : [])).join(", "),
  ]);
  return tab("Fair shares", title, header, rows);
}

function trendTab({ report }: AuditExport): OutSheet {
  const names = new Map(report.residents.map(({ person, name }) => [person, name]));
  const rows = MEASURES.flatMap(({ id, name }) =>
    GROUPINGS.flatMap((grouping) => report.trend[grouping]).flatMap(({ group, points }) =>
      points[id].map(({ month, low, high, mean }) => [
        ...[name, group, monthInWords(month), mean, tenths(high.over - low.over)],
        ...[high.over, names.get(high.person), low.over, names.get(low.person)],
      ]),
    ),
  );
  const header = ["Measure", "Group", "Month", "Average", "Spread", "Highest", "Who", "Lowest", "Who"];
  return tab("Trend", "How far each group's residents were from their fair shares", header, rows);
}

function tableTab({ table }: AuditExport): OutSheet {
  const columns = TABLE_MEASURES.flatMap((id) => table.map((column) => ({ id, ...column })));
  const header = columns.map(
    ({ id, year, byHand }) => `${measureName(id)}, ${yearName(year)}, ${byHand ? "by hand" : "solved"}`,
  );
  const months = TABLE_MONTHS.map((number, index): Value[] => [
    monthName(`0000-${number}`),
    ...columns.map(
      ({ id, cells }): Value =>
        cells[index] && { value: cells[index][id], style: cells[index].published ? undefined : "note" },
    ),
  ]);
  const statistics = STATISTICS.map((name, index) => [
    heading(name),
    ...columns.map(({ id, statistics }) => statistics[id][index]),
  ]);
  const title = "Hand-made months beside solved ones. A month in italics was imported and not published.";
  return tab("By hand and solved", title, ["Month", ...header], [...months, ...statistics]);
}

export function auditSheets(audit: AuditExport): OutSheet[] {
  const { report, timeZone, log, wholeLog } = audit;
  const dateOf = (at: string): OutCell => dateCell(dateAt(Date.parse(at), timeZone));
  const clock = new Intl.DateTimeFormat("en-GB", { timeZone, timeStyle: "short" });
  const breaches = report.breaches.flatMap(({ plan, name, rule, excepted, says }) =>
    says.map((each) => [plan, name, rule, each, excepted ? "Yes" : "No"]),
  );
  const exceptions = report.exceptions.map(({ plan, rule, says, allowedBy, at, why }) => [
    plan,
    rule,
    says,
    allowedBy,
    dateOf(at),
    why ?? "No reason was recorded",
  ]);
  const entries = log.map(({ at, who, plan, says, why }) => [
    dateOf(at),
    clock.format(new Date(at)),
    who,
    plan,
    says,
    why,
  ]);
  const method = [
    [
      "Fair share",
      "Each month's total, shared out by days on service and the shifts that each resident may work on them.",
    ],
    ["Outlier", OUTLIER_RULE],
    ...report.months.map(({ name }) => ["Month included", name]),
    ...report.dutyRules.map((rule) => ["Duty-hour rule checked", rule]),
  ];
  return [
    residentsTab(audit),
    trendTab(audit),
    tableTab(audit),
    tab(
      "Duty hours",
      "Breaches, counting clinics and across months",
      ["Month", "Resident", "Rule", "Breach", "Has an exception"],
      breaches,
    ),
    tab(
      "Exceptions",
      "Who allowed each, and why",
      ["Month", "Rule", "Exception", "Allowed by", "On", "Why"],
      exceptions,
    ),
    tab(
      "Log",
      `Who changed what${wholeLog ? "" : `: the latest ${log.length} changes`}. Times are the hospital’s (${timeZone}).`,
      ["Date", "Time", "Who", "Plan", "Change", "Why"],
      entries,
    ),
    tab("Method", "What this audit rests on", ["What", "Detail"], method),
  ];
}
