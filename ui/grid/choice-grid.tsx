"use client";
import type { ReactNode } from "react";
import type { Coverage, Entry, Grid, Period, Spot } from "@/plans/grid";
import { fullName } from "@/plans/published/titles";
import type { Slot } from "@/plans/review/candidates";
import { sitesOf } from "@/plans/review/grid-view";
import { dayNumber, weekdayOf } from "@/plans/shared/dates";
import { byId, groupBy } from "@/plans/shared/lists";
import { cx, Scroller } from "../kit";
import { coverageSays, outOfBounds } from "./coverage-rows";
import { SiteMark } from "./site-mark";

interface ChoiceGridProps {
  grid: Grid;
  entries: readonly Entry[];
  coverage: Coverage[];
  label: string;
  lit: readonly Spot[];
  onPick(slot: Slot): void;
}

/** Single dates wrap into weeks, as on a wall calendar. Other periods stand in one band. */
function bandsOf(periods: Period[]): (Period | undefined)[][] {
  if (!periods.every((period) => period.id === period.from)) return [periods];
  const monday = ({ from }: Period): number => dayNumber(from) - weekdayOf(dayNumber(from));
  return [...groupBy(periods, monday)].map(([start, week]) =>
    Array.from({ length: 7 }, (_, offset) => week.find(({ from }) => dayNumber(from) === start + offset)),
  );
}

/** Choices by periods, with names in the cells. */
export function ChoiceGrid({ grid, entries, coverage, label, lit, onPick }: ChoiceGridProps): ReactNode {
  const key = ({ period, choice }: { period: string; choice: string }): string => `${period}\n${choice}`;
  const [held, slots, people] = [groupBy(entries, key), groupBy(coverage, key), byId(grid.people)];
  const [bands, sites] = [bandsOf(grid.periods), sitesOf(grid)];
  const isLit = (slot: Slot): boolean =>
    lit.some(
      ({ person, period, choice }) =>
        period === slot.period && (!choice || choice === slot.choice) && (!person || person === slot.person),
    );
  const name = (slot: Slot, text: string, className?: string): ReactNode => (
    <button
      key={slot.person ?? ""}
      type="button"
      tabIndex={-1}
      onClick={() => onPick(slot)}
      className={cx(
        "block w-full truncate px-1.5 text-left hover:underline",
        isLit(slot) && "bg-warn-soft font-semibold ring-1 ring-warn",
        className,
      )}
    >
      {text}
    </button>
  );
  return (
    <Scroller label={label} className="min-h-0 bg-surface">
      <table
        className="w-full table-fixed border-collapse text-xs leading-[0.875rem]"
        style={{ minWidth: `${3.5 + bands[0]!.length * 6.5}rem` }}
      >
        {bands.map((band, index) => (
          <tbody key={index}>
            <tr className="border-t first:border-t-0">
              <td className="sticky left-0 w-14 bg-sunken" />
              {band.map((period, column) =>
                period ? (
                  <th
                    key={column}
                    scope="col"
                    className="truncate border-l bg-sunken px-1.5 py-px text-left font-semibold"
                  >
                    {period.name} <span className="font-normal text-muted">{period.notes.join(", ")}</span>
                  </th>
                ) : (
                  <td key={column} className="border-l bg-sunken" />
                ),
              )}
            </tr>
            {grid.choices.map((choice) => (
              <tr key={choice.id} className={cx("align-top", bands.length === 1 && "border-t")}>
                <th
                  scope="row"
                  data-tone={choice.tone}
                  title={fullName(choice)}
                  className="sticky left-0 truncate px-1 text-2xs font-semibold"
                >
                  {choice.label} <SiteMark site={sites.indexOf(choice.site ?? "")} />
                </th>
                {band.map((period, column) => {
                  const at = { period: period?.id ?? "", choice: choice.id };
                  const slot = slots.get(key(at))?.[0];
                  return (
                    <td
                      key={column}
                      title={slot && coverageSays(slot, fullName(choice))}
                      className={cx(
                        "border-l p-0",
                        slot && outOfBounds(slot) ? "bg-danger-soft" : period?.quiet && "bg-page",
                      )}
                    >
                      {held.get(key(at))?.map(({ person }) => name({ ...at, person }, people.get(person)?.name ?? ""))}
                      {slot?.others?.map((other) => (
                        <span key={other} className="block truncate px-1.5 text-muted italic">
                          {other}
                        </span>
                      ))}
                      {slot && slot.count < (slot.min ?? 0)
                        ? name(at, `${slot.min! - slot.count} needed`, "font-medium text-danger")
                        : slot?.count === 0 && slot.max !== 0 && name(at, "open", "text-muted")}
                    </td>
                  );
                })}
              </tr>
            ))}
          </tbody>
        ))}
      </table>
    </Scroller>
  );
}
