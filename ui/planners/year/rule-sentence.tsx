"use client";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { YearRule } from "@/plans/year";
import type { CountRule } from "@/plans/year/rules/count";
import type { ShareRule } from "@/plans/year/rules/share";
import { Button, IconButton } from "../../kit";
import { BoundsBlank, ChoiceBlank, NumberBlank } from "../../setup";
import { OneOf, WhichBlocks, WhichServices, Who } from "./blanks";
import { useYear } from "./use-year";

interface Props<R> {
  rule: R;
  change(fields: Partial<R>): void;
}

const POOLING = [
  { value: false, label: "each" },
  { value: true, label: "between them" },
];
const STRETCH = [
  { value: false, label: "over the year" },
  { value: true, label: "in any" },
];

/** A rule as words with blanks. */
export function RuleSentence({ rule, change }: Props<YearRule>): ReactNode {
  const { choices } = useYear().plan.grid;
  const who = <Who value={rule.who} onChange={(next) => change({ who: next })} />;
  if (rule.kind === "share")
    return (
      <>
        For {who} <Pairs rule={rule} change={change} />
      </>
    );
  if (rule.kind === "before") {
    return (
      <>
        For {who} a block of
        <OneOf label="Comes first" items={choices} value={rule.first} onChange={(first) => change({ first })} />
        comes before any of
        <OneOf label="Comes later" items={choices} value={rule.then} onChange={(then) => change({ then })} />
      </>
    );
  }
  const services = <WhichServices value={rule.services} onChange={(next) => change({ services: next })} />;
  const blocks = <WhichBlocks value={rule.blocks} onChange={(next) => change({ blocks: next })} />;
  switch (rule.kind) {
    case "cover":
      return (
        <>
          In {blocks} give {services}
          <ChoiceBlank
            label="Each or together"
            value={!!rule.together}
            options={POOLING}
            onChange={(together) => change({ together: together || undefined })}
          />
          <BoundsBlank value={rule} onChange={change} /> of
          <Who everything="all residents" value={rule.who} onChange={(next) => change({ who: next })} />
        </>
      );
    case "count":
      return (
        <>
          Give {who} <BoundsBlank value={rule} onChange={change} /> blocks of {services}
          <Stretch rule={rule} change={change} /> counting {blocks}
          <Excused rule={rule} change={change} />
        </>
      );
    case "assign":
      return (
        <>
          Put {who} on {services} in {blocks}
        </>
      );
    case "forbid":
      return (
        <>
          Keep {who} off {services} in {blocks}
        </>
      );
  }
}

function Stretch({ rule: { window }, change }: Props<CountRule>): ReactNode {
  return (
    <>
      <ChoiceBlank
        label="Over what time"
        value={window !== undefined}
        options={STRETCH}
        onChange={(some) => change({ window: some ? 3 : undefined })}
      />
      {window !== undefined && (
        <>
          <NumberBlank
            whole
            label="Blocks in a row"
            value={window || undefined}
            onChange={(width) => change({ window: width ?? 0 })}
          />
          in a row,
        </>
      )}
    </>
  );
}

function Excused({ rule: { excused = [] }, change }: Props<CountRule>): ReactNode {
  const { people } = useYear().plan.grid;
  return people
    .filter(({ id }) => excused.includes(id))
    .map(({ id, name }) => (
      <span key={id} className="flex basis-full items-center gap-2">
        {name} is excused from the minimum.
        <IconButton
          label={`Stop excusing ${name}`}
          icon={X}
          onClick={() => change({ excused: excused.filter((other) => other !== id) })}
        />
      </span>
    ));
}

function Pairs({ rule: { pairs = [] }, change }: Props<ShareRule>): ReactNode {
  const { choices } = useYear().plan.grid;
  const [first = "", second = first] = choices.map(({ id }) => id);
  return (
    <>
      only these may share a month:
      {pairs.map(([one, other], index) => (
        <span key={index} className="flex basis-full flex-wrap items-center gap-2">
          <OneOf
            label={`Pair ${index + 1}, one service`}
            items={choices}
            value={one}
            onChange={(next) => change({ pairs: pairs.with(index, [next, other]) })}
          />
          with
          <OneOf
            label={`Pair ${index + 1}, the other`}
            items={choices}
            value={other}
            onChange={(next) => change({ pairs: pairs.with(index, [one, next]) })}
          />
          <IconButton
            label={`Remove pair ${index + 1}`}
            icon={X}
            onClick={() => change({ pairs: pairs.toSpliced(index, 1) })}
          />
        </span>
      ))}
      <Button icon={Plus} onClick={() => change({ pairs: [...pairs, [first, second]] })}>
        Add a pair
      </Button>
    </>
  );
}
