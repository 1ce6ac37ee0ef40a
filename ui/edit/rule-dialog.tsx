"use client";
import { useState, type ReactNode } from "react";
import { ruleOnce } from "@/plans/review/remember";
import { capital } from "@/plans/shared/words";
import { Button, Dialog, ErrorNote, Field, Options, Segmented, Select, toast } from "../kit";
import { useChangePlan, usePlan } from "../plan/plan-context";

export const PREFERENCE_WEIGHT = 1;

interface RuleDialogProps {
  about: { person?: string | null; period?: string | null; choice?: string };
  /** The comment that it comes from. */
  quote?: string;
  onAdded?(): void;
  onClose(): void;
}

/** Turns a remark about a person or a cell into a rule or a preference. */
export function RuleDialog({ about, quote, onAdded, onClose }: RuleDialogProps): ReactNode {
  const { plan } = usePlan();
  const { grid, words } = plan;
  const change = useChangePlan({ inline: true });
  const [spot, setSpot] = useState({
    person: about.person ?? "",
    period: about.period ?? "",
    choice: about.choice ?? "",
  });
  const [want, setWant] = useState<"avoid" | "keep">("avoid");
  const add = (weight?: number): void => {
    const where = { person: spot.person, period: spot.period || undefined, choice: spot.choice || undefined };
    const operations = ruleOnce(plan, where, want === "keep", weight);
    const done = (says: string): void => {
      toast(says);
      onAdded?.();
      onClose();
    };
    if (!operations.length) return done(`The ${words.plan.one} has that rule already.`);
    change.mutate({ operations, why: quote?.slice(0, 1000) }, { onSuccess: ({ changes }) => done(changes.join("; ")) });
  };
  // With neither a choice nor a period, it would keep them from all work, or demand all of it.
  const missing = !spot.person
    ? `Choose a ${words.person.one}.`
    : !spot.choice && !spot.period && `Choose a ${words.choice.one}, a ${words.period.one} or both.`;
  const picker = (field: keyof typeof spot, items: { id: string; name: string }[], any: string): ReactNode => (
    <Field label={capital(words[field].one)}>
      <Select value={spot[field]} onChange={(event) => setSpot({ ...spot, [field]: event.target.value })}>
        <option value="">{any}</option>
        <Options items={items} />
      </Select>
    </Field>
  );
  const footer = (
    <>
      <Button disabled={change.isPending || !!missing} onClick={() => add(PREFERENCE_WEIGHT)}>
        Add as a preference
      </Button>
      <Button variant="primary" busy={change.isPending} disabled={!!missing} onClick={() => add()}>
        Add as a rule
      </Button>
    </>
  );
  return (
    <Dialog
      title="Make a rule"
      description={quote ? `“${quote}”` : "Every solve keeps a rule. It keeps a preference if it can."}
      onClose={onClose}
      footer={footer}
    >
      {picker("person", grid.people, "Choose…")}
      <Segmented
        label="Whether they work it"
        value={want}
        onChange={setWant}
        options={[
          { value: "avoid", label: "does not work" },
          { value: "keep", label: "works" },
        ]}
      />
      {picker("choice", grid.choices, `Any ${words.choice.one}`)}
      {picker("period", grid.periods, `Every ${words.period.one}`)}
      {missing && <p className="text-muted">{missing}</p>}
      <ErrorNote error={change.error} />
    </Dialog>
  );
}
