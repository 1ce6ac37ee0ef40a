"use client";
import { Plus, X } from "lucide-react";
import type { ReactNode } from "react";
import type { ZodType } from "zod";
import { put } from "@/plans/operations";
import type { Problem, Rule } from "@/plans/problem";
import type { Piece } from "@/plans/shared/blanks";
import { byId } from "@/plans/shared/lists";
import type { RuleKind } from "@/plans/shared/rule-kind";
import { preferenceName } from "@/plans/shared/strength";
import { capital, counted } from "@/plans/shared/words";
import { Badge, Button, cx, IconButton, Switch } from "../kit";
import { useChangePlan, usePlan } from "../plan/plan-context";
import { Sentence, TextField } from "./blanks";
import { CellsPreview } from "./cells-preview";
import type { Editing } from "./edit-dialog";
import { Firmness } from "./firmness";
import { ListEditor, type ListEditorProps } from "./list-editor";
import { SentenceForm, type Lists } from "./sentence-form";

type Excepting = Rule & { except?: object[] };

interface RuleWording<R extends Excepting> {
  kindOf(rule: R): Pick<RuleKind<ZodType<R>, never>, "exceptionBlanks" | "costsPer" | "missing"> & {
    blanks(rule: R, problem: Problem): Piece<string, object>[];
  };
  lists: Lists;
  /** Whether this plan's hard rules can be marked as safety rules. */
  hasSafety?: boolean;
}

type RuleListProps<R extends Excepting> = RuleWording<R> &
  Pick<
    ListEditorProps<R>,
    "items" | "starters" | "description" | "actions" | "missing" | "saving" | "removing" | "empty"
  > & {
    title?: string;
  };

/** Rules as sentences, each with a switch, and edited as a sentence with blanks over the cells that it touches. */
export function RuleList<R extends Excepting>({
  kindOf,
  lists,
  hasSafety,
  missing,
  ...list
}: RuleListProps<R>): ReactNode {
  const { plan } = usePlan();
  const change = useChangePlan();
  const infos = byId(plan.rules);
  return (
    <ListEditor<R>
      title="Rules"
      {...list}
      list="rules"
      noun="rule"
      missing={(rule) => kindOf(rule).missing(rule) || missing?.(rule)}
      size="lg"
      searchable
      nameOf={({ id }) => plan.says(id)}
      lead={(rule) => (
        <Switch
          label={plan.says(rule.id)}
          checked={!rule.disabled}
          disabled={change.isPending}
          onChange={(on) => change.mutate({ operations: [put("rules", { ...rule, disabled: on ? undefined : true })] })}
        />
      )}
      row={({ id, name, disabled, weight, safety, except }) => (
        <>
          <div className={cx("flex flex-wrap items-center gap-x-2", disabled && "text-muted line-through")}>
            {plan.says(id)}
            {!!weight && <Badge mood="info">{capital(preferenceName(weight))}</Badge>}
            {safety && <Badge>Safety rule</Badge>}
            {!!except?.length && <Badge>{counted(except.length, "exception")}</Badge>}
          </div>
          {name && <p className="text-xs text-muted">{infos.get(id)?.meaning}</p>}
        </>
      )}
      form={(editing) => <RuleForm kindOf={kindOf} lists={lists} hasSafety={hasSafety} editing={editing} />}
    />
  );
}

function RuleForm<R extends Excepting>({
  editing,
  kindOf,
  lists,
  hasSafety,
}: RuleWording<R> & { editing: Editing<R> }): ReactNode {
  const { value: rule, preview } = editing;
  const change: (fields: Partial<Excepting>) => void = editing.change as (fields: Partial<Excepting>) => void;
  const info = preview?.rules.find(({ id }) => id === rule.id);
  const { problem } = usePlan().plan;
  const kind = kindOf(rule);
  const except = rule.except ?? [];
  const setExcept = (list: object[]): void => change({ except: list.length ? list : undefined });
  return (
    <>
      <div className="flex flex-col gap-3 rounded-lg bg-sunken p-3">
        <Sentence>
          <SentenceForm {...editing} lists={lists} pieces={kind.blanks(rule, problem)} />
        </Sentence>
        {except.map((value, at) => (
          <div key={at} role="group" aria-label={`Exception ${at + 1}`} className="border-t pt-3">
            <Sentence>
              <span>Waived</span>
              <SentenceForm
                lists={lists}
                pieces={kind.exceptionBlanks(value)}
                value={value}
                change={(fields) => setExcept(except.with(at, { ...value, ...fields }))}
              />
              <IconButton label="Remove this exception" icon={X} onClick={() => setExcept(except.toSpliced(at, 1))} />
            </Sentence>
          </div>
        ))}
      </div>
      <Sentence>
        <Firmness rule={rule} unit={kind.costsPer(rule)} canBeSafety={!!hasSafety && !rule.ruleSet} onChange={change} />
        <Button variant="quiet" icon={Plus} onClick={() => setExcept([...except, {}])}>
          Add an exception
        </Button>
      </Sentence>
      <TextField
        label="Name (optional)"
        placeholder={info?.meaning}
        hint={rule.name && info && `The rule itself says: ${info.meaning}`}
        value={rule.name}
        onChange={(name) => change({ name })}
      />
      {preview && info && <CellsPreview plan={preview} spots={info.spots()} />}
    </>
  );
}
