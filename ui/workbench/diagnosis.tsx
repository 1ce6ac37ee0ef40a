"use client";
import { useEffect, type ReactNode } from "react";
import type { Spot } from "@/plans/grid";
import type { Diagnosis, WayOut } from "@/solving/types";
import { Button, Spinner } from "../kit";

interface DiagnosisProps {
  diagnosis: Diagnosis;
  /** The ways out are still being tried. */
  searching?: boolean;
  busy?: boolean;
  light(spots: Spot[]): void;
  onWayOut?(wayOut: WayOut, because: string): void;
}

/** Why something cannot be done, with its cells lit for as long as this is shown. */
export function Causes({ diagnosis, searching, busy, light, onWayOut }: DiagnosisProps): ReactNode {
  useEffect(() => {
    light(diagnosis.flatMap(({ cause }) => cause.spots));
    return () => light([]);
  }, [diagnosis, light]);
  return (
    <div className="flex flex-col gap-3">
      {diagnosis.length > 1 && <p>There are {diagnosis.length} separate causes, and each needs its own way out.</p>}
      {diagnosis.map(({ cause, waysOut }, index) => (
        <div key={index} className={`grid gap-x-6 gap-y-2 ${onWayOut ? "md:grid-cols-2" : ""}`}>
          <div>
            <p>{cause.says}</p>
            {cause.arithmetic && cause.arithmetic !== cause.says && <p className="mt-1 font-medium">{cause.arithmetic}</p>}
            <ul aria-label="Rules involved" className="mt-1 list-disc pl-5 text-muted">
              {cause.members.map(({ id, says }) => (
                <li key={id}>{says}</li>
              ))}
            </ul>
          </div>
          {onWayOut && (
            <ul aria-label="Ways out" className="flex flex-col items-start gap-1">
              {waysOut.map((wayOut) => (
                <li key={wayOut.says}>
                  <Button disabled={busy} className="shrink py-1 text-left" onClick={() => onWayOut(wayOut, cause.says)}>
                    <span>
                      {wayOut.says}
                      {!wayOut.enough && <span className="font-normal text-muted"> (settles this cause only)</span>}
                    </span>
                  </Button>
                </li>
              ))}
              {searching && (
                <li>
                  <Spinner label="Trying ways out" />
                </li>
              )}
              {!searching && !waysOut.length && <li className="text-muted">No single small change was found. Change one of these under Set up.</li>}
            </ul>
          )}
        </div>
      ))}
    </div>
  );
}
