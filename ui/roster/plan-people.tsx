"use client";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { emailOf, nameKey, nameOf, namesAlike } from "@/plans/people/record";
import type { Person as PlanPerson } from "@/plans/problem";
import { usePlan } from "../plan/plan-context";
import { FieldRow, ListEditor, TextField, type ListEditorProps } from "../setup";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";
import { Choices } from "./choices";
import { Differences } from "./differences";
import type { Person } from "./person";

/** What a person's form holds besides the person. */
interface Typed extends PlanPerson {
  /** Their name and email when the form was opened. */
  opened?: PlanPerson;
  /** The answer to who they are: a record's id, or null for someone else. */
  identity?: string | null;
}

interface Standing {
  record?: Person;
  /** Whether their name, email and level are beyond this member. */
  locked: boolean;
  /** For a new person, whoever has their email on the roster. */
  holder?: Person;
  /** The record that they may or may not be. */
  doubt?: Person;
}

function useStanding(): (person: Typed) => Standing {
  const { programId, can } = useProgram();
  const { roster: links } = usePlan();
  const everyone = useQuery(useTRPC().roster.list.queryOptions({ programId })).data?.people;
  return (person) => {
    const [name, email] = [nameOf(person), emailOf(person)];
    const record = everyone?.find(({ id }) => id === links[person.id]);
    const locked = !can("invite") && person.id in links && (!everyone || !!record);
    if (record)
      return {
        record,
        locked,
        doubt: person.name && !namesAlike(name, person.opened?.name ?? name) ? record : undefined,
      };
    const holder = everyone?.find((other) => email && other.email === email);
    const absent = everyone?.filter(({ id }) => !Object.values(links).includes(id));
    const namesake = absent?.find((other) => email && other.email && nameKey(other.name) === nameKey(name));
    return { locked, holder, doubt: holder ? undefined : namesake };
  };
}

function lacking(person: Typed, { record, holder, doubt }: Standing, noun: string): string | false {
  const untouched = person.opened && person.name === person.opened.name;
  if (!person.name?.trim() && !untouched) return `Give the ${noun} a name.`;
  if (holder && !namesAlike(holder.name, nameOf(person))) return `${holder.name} has that email on the roster.`;
  if (doubt && person.identity === undefined) return "Say whether this is the same person.";
  const replaced = doubt && record?.email && person.identity === null && emailOf(person) === record.email;
  return !!replaced && `That email is ${record.name}'s. Give the new ${noun}'s own, or none.`;
}

function IdentityFields(props: { value: Typed; standing: Standing; change(fields: Partial<Typed>): void }): ReactNode {
  const { value, change } = props;
  const { record, locked, holder, doubt } = props.standing;
  const { can } = useProgram();
  const signsIn = record?.role && record.email !== emailOf(value) && value.identity !== null;
  const emailHint = signsIn
    ? `They sign in with ${record.email}, and will need an invitation at the new address`
    : holder
      ? `On the roster as ${holder.name}`
      : "Links them to their account";
  const answers = record
    ? [
        { value: record.id, label: "Yes: change their name in every plan" },
        { value: null, label: "No: someone else takes their place here, without their requests and rules" },
      ]
    : [
        ...(can("invite") && doubt ? [{ value: doubt.id, label: "Yes: use the new email" }] : []),
        { value: "keep", label: "Yes: keep the roster's email" },
        { value: null, label: "No: someone else with this name" },
      ];
  const answer = (identity: string | null): void =>
    change(identity === "keep" ? { email: doubt?.email ?? undefined, identity: undefined } : { identity });
  return (
    <>
      <FieldRow>
        <TextField label="Name" disabled={locked} value={value.name} onChange={(name) => change({ name })} />
        <TextField
          type="email"
          label="Email"
          hint={emailHint}
          disabled={locked}
          value={value.email}
          onChange={(email) => change({ email })}
        />
      </FieldRow>
      {doubt && (
        <Choices
          className="rounded-lg bg-warn-soft px-3 py-2"
          legend={
            record
              ? `Is this still ${record.name}?`
              : `${doubt.name} is on the roster with ${doubt.email}. Is this the same person?`
          }
          options={answers}
          value={value.identity}
          onChange={answer}
        />
      )}
      {record && !doubt && (
        <p className="-mt-2 text-xs text-muted">
          The roster keeps their {record.kind === "surgeon" ? "name and email" : "name, email and level"} for every plan
          {locked ? ", and only a chief or director can change them." : ", so a change here is a change there."}
        </p>
      )}
    </>
  );
}

interface PlanPeopleProps<T> extends Omit<ListEditorProps<T>, "list" | "nameOf" | "form" | "saving" | "identities"> {
  /** The fields after the name and email. `locked` says that the level is not this member's to change. */
  form(editing: Parameters<ListEditorProps<T>["form"]>[0] & { locked: boolean }): ReactNode;
  saving: NonNullable<ListEditorProps<T>["saving"]>;
}

/** The people of any plan. Their names and emails are those of their records, which this form edits. */
export function PlanPeople<T extends PlanPerson>({
  form,
  saving,
  missing,
  items,
  ...list
}: PlanPeopleProps<T>): ReactNode {
  const standingOf = useStanding();
  const { roster } = usePlan();

  /** A name or email that was not retyped follows the record, which may have changed since the form was opened. */
  function saved({ opened, identity: _identity, ...typed }: T & Typed): T {
    const live = items.find(({ id }) => id === typed.id);
    const field = (key: "name" | "email"): string | undefined =>
      live && typed[key] === opened?.[key] ? live[key] : typed[key]?.trim() || undefined;
    return { ...(typed as unknown as T), name: field("name"), email: field("email") };
  }
  return (
    <>
      <Differences among={Object.values(roster)} />
      <ListEditor<T & Typed>
        {...list}
        list="people"
        items={items.map((item) => ({ ...item, opened: item }))}
        nameOf={nameOf}
        missing={(person) => lacking(person, standingOf(person), list.noun) || missing?.(person)}
        saving={(person, was) => saving(saved(person), was)}
        identities={(person) =>
          standingOf(person).doubt && person.identity !== undefined ? { [person.id]: person.identity } : undefined
        }
        form={(editing) => {
          const standing = standingOf(editing.value);
          return (
            <>
              <IdentityFields
                value={editing.value}
                standing={standing}
                change={(fields) => editing.change(fields as Partial<T & Typed>)}
              />
              {form({
                ...editing,
                change: (fields) => editing.change(fields as Partial<T & Typed>),
                locked: standing.locked,
              })}
            </>
          );
        }}
      />
    </>
  );
}
