"use client";
import type { ReactNode } from "react";
import { measureName, signed, type MeasureId } from "@/plans/month/audit/measures";
import type { AuditedResident, Grouping } from "@/plans/month/audit/residents";
import { groupBy } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import { scaleOver, type Scale } from "../plots/scale";
import { Openable, useOpenBehind } from "./behind";

interface PlotProps {
  residents: AuditedResident[];
  measure: MeasureId;
}

const [HEIGHT, RADIUS, COLUMNS] = [56, 4.5, 70];
const over = ({ figures }: AuditedResident, id: MeasureId): number => figures[id].value - figures[id].share;
const percent = (fraction: number): string => `${(fraction * 100).toFixed(2)}%`;

function Strip({ group, residents, measure, scale }: PlotProps & { group: string; scale: Scale }): ReactNode {
  const open = useOpenBehind();
  const sorted = residents.toSorted((a, b) => over(a, measure) - over(b, measure));
  const outliers = sorted.filter(({ figures }) => figures[measure].outlier);
  // Residents who would share a spot are piled about the middle line.
  const piles = [...groupBy(sorted, (resident) => Math.round(scale.at(over(resident, measure)) * COLUMNS)).values()];
  const range = `${signed(over(sorted[0]!, measure))} to ${signed(over(sorted.at(-1)!, measure))}`;
  return (
    <div className="grid break-inside-avoid grid-cols-[6rem_1fr] gap-x-4 border-b pr-3">
      <p className="self-center">
        <span className="block font-medium">{group}</span>
        <span className="text-xs text-muted">{counted(residents.length, "resident")}</span>
      </p>
      <svg
        role="img"
        aria-label={`${group}: ${range} from their fair shares`}
        height={HEIGHT}
        className="w-full overflow-visible"
      >
        {scale.ticks.map((tick) => (
          <line
            key={tick}
            x1={percent(scale.at(tick))}
            x2={percent(scale.at(tick))}
            y2={HEIGHT}
            className={tick ? "stroke-line" : "stroke-edge"}
          />
        ))}
        {piles.flatMap((pile) =>
          pile.map((resident, index) => (
            <circle
              key={resident.person}
              cx={percent(scale.at(over(resident, measure)))}
              cy={
                HEIGHT / 2 +
                (index - (pile.length - 1) / 2) * Math.min(2 * RADIUS + 1, (HEIGHT - 2 * RADIUS) / pile.length)
              }
              r={RADIUS + (resident.figures[measure].outlier ? 1.5 : 0)}
              onClick={() => open({ person: resident.person, name: resident.name, measure })}
              className={`cursor-pointer stroke-surface hover:stroke-ink ${resident.figures[measure].outlier ? "fill-danger" : "fill-accent/75"}`}
            >
              <title>{`${resident.name}: ${resident.figures[measure].value}, fair share ${resident.figures[measure].share}`}</title>
            </circle>
          )),
        )}
      </svg>
      {outliers.length > 0 && (
        <p className="col-start-2 pb-1 text-xs">
          <span className="text-muted">Outliers: </span>
          {outliers.map((resident) => (
            <Openable
              key={resident.person}
              opens={{ person: resident.person, name: resident.name, measure }}
              className="font-medium text-danger"
            >
              {resident.name} {signed(over(resident, measure))}
            </Openable>
          ))}
        </p>
      )}
    </div>
  );
}

/** A dot for each resident, by how far they are from their fair share. */
export function SpreadPlot({ residents, measure, grouping }: PlotProps & { grouping: Grouping }): ReactNode {
  const reach = Math.max(1, ...residents.map((resident) => Math.abs(over(resident, measure))));
  const scale = scaleOver([-reach, reach], { ticks: 8 });
  const groups = [...groupBy(residents, (resident) => resident[grouping])].sort(([a], [b]) => a.localeCompare(b));
  return (
    <figure>
      {groups.map(([group, own]) => (
        <Strip key={group} group={group} residents={own} measure={measure} scale={scale} />
      ))}
      <figcaption className="mr-3 ml-28 text-center text-xs text-muted">
        <span aria-hidden className="relative block h-6">
          {scale.ticks.map((tick) => (
            <span key={tick} className="absolute top-1 -translate-x-1/2" style={{ left: percent(scale.at(tick)) }}>
              {signed(tick)}
            </span>
          ))}
        </span>
        {measureName(measure)}, below or above their fair share
      </figcaption>
    </figure>
  );
}
