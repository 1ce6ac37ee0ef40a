import { Fragment, type ReactNode } from "react";
import { titleOf } from "@/plans/published/changes";
import type { Duty } from "@/plans/published/duties";
import { hoursOf } from "@/plans/published/times";
import { fullName } from "@/plans/published/titles";
import { groupBy } from "@/plans/shared/lists";
import { Chip, cx } from "../kit";

export const dutyKey = ({ planId, period, choice }: Pick<Duty, "planId" | "period" | "choice">): string =>
  `${planId} ${period} ${choice}`;

/** "07:00 to 16:00", or "Wards, Jul 1 to 31" where the chip has no room for the name. */
export const dutyDetail = (duty: Pick<Duty, "name" | "label" | "when" | "site" | "standby">): string =>
  fullName(duty) === duty.label ? hoursOf(duty.when) : `${fullName(duty)}, ${hoursOf(duty.when)}`;

export const BigChip = ({ of }: { of: Pick<Duty, "tone" | "label" | "name"> }): ReactNode => (
  <Chip choice={of} className="h-9 min-w-11 items-center rounded-lg text-sm" />
);

/** Who has each duty, under the name of its plan where there are several services. */
export function DutyList({ duties, me }: { duties: readonly Duty[]; me?: string | null }): ReactNode {
  const services = groupBy(duties, ({ service }) => service);
  return [...services].map(([service, own]) => (
    <Fragment key={service}>
      {services.size > 1 && <h3 className="bg-page px-4 py-1.5 text-xs font-medium text-muted">{own[0]!.plan}</h3>}
      <Rows duties={own} me={me} />
    </Fragment>
  ));
}

function Rows({ duties, me }: { duties: readonly Duty[]; me?: string | null }): ReactNode {
  return (
    <ul className="divide-y">
      {duties.map((duty) => (
        <li key={dutyKey(duty)} className="flex items-center gap-3 px-4 py-2.5">
          <BigChip of={duty} />
          <div className="min-w-0">
            <p className="font-medium wrap-break-word">
              {duty.staff.map(({ id, name, amount, site }, index) => (
                <Fragment key={index}>
                  {index > 0 && ", "}
                  <span className={cx(id === me && "font-semibold text-accent")}>
                    {titleOf(name, amount)}
                    {id === me && " (you)"}
                  </span>
                  {site && <span className="text-xs font-normal text-muted"> {site}</span>}
                </Fragment>
              ))}
            </p>
            <p className="text-xs text-muted tabular-nums">{dutyDetail(duty)}</p>
          </div>
        </li>
      ))}
    </ul>
  );
}
