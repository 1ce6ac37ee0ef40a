"use client";
import { useEffect, type ReactNode } from "react";
import type { Spot } from "@/plans/grid";
import type { Cause, Diagnosis, WayOut } from "@/solving/types";
import { Button, Spinner } from "../kit";

interface DiagnosisProps {
  diagnosis: Diagnosis;
  /** The causes and ways out are still being looked for. */
  searching?: boolean;
  /** The caller says so itself if time ran out. */
  explained?: boolean;
  busy?: boolean;
  light(spots: Spot[]): void;
  onWayOut?(wayOut: WayOut, because: string): void;
}

/** A longer list is folded away. */
const MOST_MEMBERS = 6;

/** Why something cannot be done, with its cells lit for as long as this is shown. */
export function Causes({ diagnosis, searching, explained, busy, light, onWayOut }: DiagnosisProps): ReactNode {
  useEffect(() => {
    light(diagnosis.flatMap(({ cause }) => cause.spots));
    return () => light([]);
  }, [diagnosis, light]);
  const settled = diagnosis.some(({ waysOut }) => waysOut.some(({ enough }) => enough));
  return (
    <div className="flex flex-col gap-3">
      {diagnosis.length > 1 && (
        <p>
          There are {diagnosis.length} separate causes{settled ? "" : ", and each needs its own way out"}.
        </p>
      )}
      {diagnosis.map(({ cause, waysOut }, index) => (
        <div key={index} className={`grid gap-x-6 gap-y-2 ${onWayOut ? "md:grid-cols-2" : ""}`}>
          <div>
            <p>{cause.says}</p>
            {cause.arithmetic && cause.arithmetic !== cause.says && (
              <p className="mt-1 font-medium">{cause.arithmetic}</p>
            )}
            <Members members={cause.members} />
            {!cause.minimal && searching && <Spinner label="Finding the cause" />}
            {!cause.minimal && !searching && !explained && (
              <p className="mt-1">
                Time ran out while this was being narrowed down, so some of these may play no part.
              </p>
            )}
          </div>
          {onWayOut && (
            <ul aria-label="Ways out" className="flex flex-col items-start gap-1">
              {waysOut.map((wayOut) => (
                <li key={wayOut.says}>
                  <Button
                    disabled={busy}
                    className="shrink py-1 text-left"
                    onClick={() => onWayOut(wayOut, cause.says)}
                  >
                    <span>
                      {wayOut.says}
                      {!wayOut.enough && <span className="font-normal text-muted"> (settles this cause only)</span>}
                    </span>
                  </Button>
                </li>
              ))}
              {searching && cause.minimal && (
                <li>
                  <Spinner label="Trying ways out" />
                </li>
              )}
              {!searching && !waysOut.length && !settled && (
                <li className="text-muted">No single small change was found. Change one of these under Set up.</li>
              )}
            </ul>
          )}
        </div>
      ))}
    </div>
  );
}

function Members({ members }: Pick<Cause, "members">): ReactNode {
  const list = (some: Cause["members"], label: string): ReactNode => (
    <ul aria-label={label} className="mt-1 list-disc pl-5 text-muted">
      {some.map(({ id, says, changed }) => (
        <li key={id} className={changed ? "font-medium text-ink" : undefined}>
          {says}
          {changed && <span className="font-normal text-muted"> (changed)</span>}
        </li>
      ))}
    </ul>
  );
  if (members.length <= MOST_MEMBERS) return members.length > 0 && list(members, "Rules involved");
  return (
    <>
      {list(members.slice(0, MOST_MEMBERS - 2), "Rules involved")}
      <details>
        <summary className="cursor-pointer text-muted">{members.length - MOST_MEMBERS + 2} more</summary>
        {list(members.slice(MOST_MEMBERS - 2), "More rules involved")}
      </details>
    </>
  );
}
