import type { ReactNode } from "react";
import { cellKey, type Entry, type Period } from "@/plans/grid";
import type { Plan } from "@/plans/planner";
import { byId, groupBy } from "@/plans/shared/lists";
import { capital } from "@/plans/shared/words";
import { cx } from "../kit";

interface TableProps {
  plan: Plan;
  entries: Entry[];
}

const TABLE =
  "w-full border-collapse text-center text-2xs [print-color-adjust:exact] **:[td,th]:border **:[td,th]:border-edge/50";
const ROW_HEADING = "px-1.5 py-1 text-left text-xs font-medium whitespace-nowrap";
const shade = ({ quiet }: Period): string => (quiet ? "bg-sunken" : "");
const times = ({ amount }: Entry): string => (amount && amount > 1 ? ` ×${amount}` : "");

export function ByPerson({ plan: { grid, words }, entries }: TableProps): ReactNode {
  const [cells, choices] = [groupBy(entries, cellKey), byId(grid.choices)];
  return (
    <table className={TABLE}>
      <thead>
        <tr>
          <th rowSpan={2} className={ROW_HEADING}>
            {capital(words.person.one)}
          </th>
          {[...groupBy(grid.periods, ({ section }) => section)].map(([section, { length }]) => (
            <th key={section} colSpan={length} className="px-1 text-left font-semibold">
              {section}
            </th>
          ))}
        </tr>
        <tr>
          {grid.periods.map((period) => (
            <th key={period.id} className={cx("min-w-5.5 font-medium", shade(period))}>
              <span className="block font-normal">{period.above}</span>
              {period.label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.people.map(({ id: person, name }) => (
          <tr key={person}>
            <th className={cx(ROW_HEADING, "w-0")}>{name}</th>
            {grid.periods.map((period) => {
              const cell = { person, period: period.id };
              const own = cells.get(cellKey(cell)) ?? [];
              const away = !own.length && grid.marks(cell).some(({ kind }) => kind === "away");
              return (
                <td key={period.id} className={cx("p-px", shade(period))}>
                  {own.map((entry) => (
                    <span
                      key={entry.choice}
                      data-tone={choices.get(entry.choice)?.tone}
                      className="block rounded-xs py-0.5 font-semibold whitespace-nowrap"
                    >
                      {choices.get(entry.choice)?.label}
                      {times(entry)}
                    </span>
                  ))}
                  {away && <span className="text-muted">–</span>}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function ByChoice({ plan: { grid, words }, entries }: TableProps): ReactNode {
  const keyOf = ({ period, choice }: Pick<Entry, "period" | "choice">): string => `${period}\n${choice}`;
  const [cells, people] = [groupBy(entries, keyOf), byId(grid.people)];
  const others = new Map(grid.coverage(entries).map((coverage) => [keyOf(coverage), coverage.others ?? []]));
  return (
    <table className={TABLE}>
      <thead>
        <tr>
          <th className={ROW_HEADING}>{capital(words.period.one)}</th>
          {grid.choices.map(({ id, name, tone }) => (
            <th key={id} data-tone={tone} className="px-1 text-xs">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {grid.periods.map((period) => (
          <tr key={period.id} className={shade(period)}>
            <th className={cx(ROW_HEADING, "w-0 py-0!")}>{period.name}</th>
            {grid.choices.map(({ id: choice }) => {
              const key = keyOf({ period: period.id, choice });
              const names = (cells.get(key) ?? []).map((entry) => `${people.get(entry.person)?.name}${times(entry)}`);
              return (
                <td key={choice} className="px-1 text-xs">
                  {[...names, ...(others.get(key) ?? [])].join(", ")}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
