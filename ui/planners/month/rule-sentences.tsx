"use client";
import type { ReactNode } from "react";
import type { MonthRule } from "@/plans/month";
import { BoundsBlank, ChoiceBlank, NumberBlank, type Editing } from "../../setup";
import { Days, Shifts, TimesBlank, Who } from "./blanks";
import { PatternsBlank } from "./patterns-blank";
import { COUNT_DUTIES, LongerThan, Option, TallyBlanks, TallyOptions } from "./tally-blanks";

type Kind = MonthRule["kind"];
type Props<K extends Kind> = Editing<Extract<MonthRule, { kind: K }>>;

const either = (no: string, yes: string): { value: true | undefined; label: string }[] => [
  { value: undefined, label: no },
  { value: true, label: yes },
];

const Subject = ({ value, change }: Editing<Pick<MonthRule, "who">>): ReactNode => (
  <>
    For <Who value={value.who} onChange={(who) => change({ who })} />
  </>
);

const OnDays = ({ value, change }: Editing<Pick<MonthRule, "days">>): ReactNode => (
  <>
    on <Days value={value.days} onChange={(days) => change({ days })} />
  </>
);

function Cover({ value, change }: Props<"cover">): ReactNode {
  return (
    <>
      Staff <Shifts everything="all shifts" value={value.shifts} onChange={(shifts) => change({ shifts })} />
      on <Days shared value={value.days} onChange={(days) => change({ days })} />
      with <BoundsBlank value={value} onChange={change} />
      of <Who everything="the residents" value={value.who} onChange={(who) => change({ who })} />
      <ChoiceBlank
        label="Each or together"
        value={value.together || undefined}
        options={either("on each shift", "between those shifts")}
        onChange={(together) => change({ together })}
      />
    </>
  );
}

function Forbid(editing: Props<"forbid">): ReactNode {
  return (
    <>
      <Subject {...editing} /> never schedule
      <Shifts value={editing.value.shifts} onChange={(shifts) => editing.change({ shifts })} />
      <OnDays {...editing} /> <LongerThan {...editing} />
    </>
  );
}

function Assign(editing: Props<"assign">): ReactNode {
  return (
    <>
      <Subject {...editing} /> schedule one of
      <Shifts everything="the shifts" value={editing.value.shifts} onChange={(shifts) => editing.change({ shifts })} />
      <OnDays {...editing} />
    </>
  );
}

const SPANS = [
  { value: "month", label: "in the month" },
  { value: "window", label: "in any" },
  { value: "average", label: "on average for each" },
] as const;
const SPAN_FIELDS = {
  month: { window: undefined, per: undefined },
  window: { window: 7, per: undefined },
  average: { window: 28, per: 7 },
};

function Count(editing: Props<"count">): ReactNode {
  const { value, change } = editing;
  const span = value.per !== undefined ? "average" : value.window !== undefined ? "window" : "month";
  return (
    <>
      <Subject {...editing} /> allow <BoundsBlank value={value} onChange={change} /> <TallyBlanks {...editing} />
      <ChoiceBlank<keyof typeof SPAN_FIELDS>
        label="Over what time"
        value={span}
        options={SPANS}
        onChange={(next) => change(SPAN_FIELDS[next])}
      />
      {span === "average" && (
        <>
          <NumberBlank
            whole
            label="Days averaged to"
            value={value.per || undefined}
            onChange={(per = 0) => change({ per })}
          />{" "}
          days, over any
        </>
      )}
      {span !== "month" && (
        <>
          <NumberBlank
            whole
            label="Days in a row"
            value={value.window || undefined}
            onChange={(window = 0) => change({ window })}
          />{" "}
          days
        </>
      )}
      <TallyOptions {...editing} />
    </>
  );
}

function Run(editing: Props<"run">): ReactNode {
  const { value, change } = editing;
  return (
    <>
      <Subject {...editing} /> allow <BoundsBlank value={value} onChange={change} /> days in a row
      <ChoiceBlank
        label="Working or off"
        value={value.off || undefined}
        options={either("with", "without")}
        onChange={(off) => change({ off })}
      />
      <Shifts value={value.shifts} onChange={(shifts) => change({ shifts })} />
      where they touch <Days everything="any day" value={value.days} onChange={(days) => change({ days })} />
    </>
  );
}

function Rest(editing: Props<"rest">): ReactNode {
  const { value, change } = editing;
  return (
    <>
      <Subject {...editing} /> leave at least
      <NumberBlank label="Hours off" value={value.hours} onChange={(hours) => change({ hours })} /> hours off after
      <Shifts label="After" value={value.after} onChange={(after) => change({ after })} />
      and before
      <Shifts label="Before" value={value.before} onChange={(before) => change({ before })} />
      <OnDays {...editing} />
      <Option
        label="And at least as long as the work before it"
        on={value.asLongAsShift}
        onChange={(asLongAsShift) => change({ asLongAsShift })}
      />
      <Option label={COUNT_DUTIES} on={value.duties} onChange={(duties) => change({ duties })} />
      <LongerThan {...editing} />
    </>
  );
}

function Busy(editing: Props<"busy">): ReactNode {
  const { value, change } = editing;
  return (
    <>
      <Subject {...editing} /> keep <TimesBlank long label="Duty" value={value} onChange={change} />
      <OnDays {...editing} /> free of <Shifts value={value.shifts} onChange={(shifts) => change({ shifts })} />
      with{" "}
      <NumberBlank
        label="Hours off before"
        value={value.restBefore}
        onChange={(restBefore) => change({ restBefore })}
      />
      hours off before and
      <NumberBlank
        label="Hours off after"
        value={value.restAfter}
        onChange={(restAfter) => change({ restAfter })}
      />{" "}
      after
      <Option
        label="This is work, for duty hours"
        on={value.work !== false}
        onChange={(work) => change({ work: work ? undefined : false })}
      />
    </>
  );
}

function Pattern(editing: Props<"pattern">): ReactNode {
  return (
    <>
      <Subject {...editing} /> avoid these days in a row, starting <OnDays {...editing} />
      <PatternsBlank value={editing.value.patterns} onChange={(patterns) => editing.change({ patterns })} />
    </>
  );
}

const SENTENCES: { [K in Kind]: (editing: Props<K>) => ReactNode } = {
  cover: Cover,
  forbid: Forbid,
  assign: Assign,
  count: Count,
  run: Run,
  rest: Rest,
  busy: Busy,
  pattern: Pattern,
};

export function RuleSentence(editing: Editing<MonthRule>): ReactNode {
  const Words = SENTENCES[editing.value.kind] as (editing: Editing<MonthRule>) => ReactNode;
  return <Words {...editing} />;
}
