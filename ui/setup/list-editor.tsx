"use client";
import { ChevronDown, Pencil, Plus, Trash2 } from "lucide-react";
import { useState, type ReactNode } from "react";
import { flushSync } from "react-dom";
import { put, remove, type Operation } from "@/plans/operations";
import type { Identities } from "@/plans/people/record";
import type { Offer } from "@/plans/shared/rule-kind";
import { Button, Card, EmptyState, IconButton, Input, Menu, MenuItem } from "../kit";
import { EditDialog, RemoveDialog, type Editing } from "./edit-dialog";
import { StarterList } from "./starter-list";

/** One way to begin a new item, in the words a chief would use. */
export type Starter<T> = Partial<Offer> & { label: string } &
  /** With `saving` it changes more than the list, and `note` says so above the form. */
  (
    | { make(): T; saving?(item: T): Operation[]; note?: string }
    /** For a starter that has a dialog of its own. */
    | { open(): void }
  );

export interface ListEditorProps<T> {
  /** The problem's field that holds the items: "people". */
  list: string;
  title: string;
  description?: ReactNode;
  /** In lower case: "resident". */
  noun: string;
  items: readonly T[];
  nameOf(item: T): string;
  /** What the list shows of an item. */
  row(item: T): ReactNode;
  /** Controls at the start of a row, such as a switch. */
  lead?(item: T): ReactNode;
  /** One makes a plain "Add" button, and several a menu. */
  starters: Starter<T>[];
  /** Several starters make a list with a search, in place of the menu. */
  searchable?: boolean;
  form(editing: Editing<T> & { isNew: boolean }): ReactNode;
  missing?(item: T): string | false | undefined;
  identities?(item: T): Identities | undefined;
  /** Default: put it in `list`. `was` is missing for a new item. */
  saving?(item: T, was: T | undefined): Operation[];
  /** Default: remove it from `list`. */
  removing?(item: T): Operation[];
  /** What to do next, when there are no items. */
  empty?: string;
  actions?: ReactNode;
  size?: "sm" | "md" | "lg";
}

const SEARCH_FROM = 25;
const MOST_SHOWN = 200;

/** A card that lists one of the problem's lists, with dialogs to add, change and remove. */
export function ListEditor<T extends { id: string }>(props: ListEditorProps<T>): ReactNode {
  const { list, noun, items, nameOf, starters } = props;
  const { saving = (item: T) => [put(list, item)], removing = (item: T) => [remove(list, item.id)] } = props;
  const [editing, setEditing] = useState<{ item: T; starter?: string }>();
  const begun = starters.filter((starter) => "make" in starter).find(({ label }) => label === editing?.starter);
  const [addButton, setAddButton] = useState<HTMLElement>();
  const [leaving, setLeaving] = useState<T>();
  const [search, setSearch] = useState("");
  const found = items.filter((item) => nameOf(item).toLowerCase().includes(search.trim().toLowerCase()));

  const start = (starter: Starter<T>): void =>
    "open" in starter ? starter.open() : setEditing({ item: starter.make(), starter: starter.label });
  function choose(chosen: Starter<T>): void {
    // The form gives the focus back to whatever had it, which must outlast the list.
    flushSync(() => setAddButton(undefined));
    addButton?.focus();
    start(chosen);
  }
  const add =
    starters.length > 1 && !props.searchable ? (
      <Menu
        trigger={
          <Button icon={Plus}>
            Add {noun} <ChevronDown aria-hidden className="size-4" />
          </Button>
        }
      >
        {starters.map((starter) => (
          <MenuItem key={starter.label} hint={starter.hint} onSelect={() => start(starter)}>
            {starter.label}
          </MenuItem>
        ))}
      </Menu>
    ) : (
      starters[0] && (
        <Button
          icon={Plus}
          onClick={({ currentTarget }) => (starters.length > 1 ? setAddButton(currentTarget) : start(starters[0]!))}
        >
          Add {noun}
        </Button>
      )
    );
  const actions = (
    <>
      {(items.length >= SEARCH_FROM || search) && (
        <Input
          type="search"
          aria-label={`Find a ${noun}`}
          placeholder="Find"
          className="w-32"
          value={search}
          onChange={(event) => setSearch(event.target.value)}
        />
      )}
      {props.actions}
      {add}
    </>
  );

  return (
    <Card flush title={props.title} description={props.description} actions={actions}>
      {!items.length && <EmptyState title="Nothing here yet" description={props.empty ?? `Add the first ${noun}.`} />}
      <ul className="divide-y">
        {found.slice(0, MOST_SHOWN).map((item) => (
          <li key={item.id} className="flex items-center gap-3 py-1.5 pr-2 pl-4">
            {props.lead?.(item)}
            <div className="min-w-0 flex-1 wrap-break-word">{props.row(item)}</div>
            <div className="flex">
              <IconButton label={`Edit ${nameOf(item)}`} icon={Pencil} onClick={() => setEditing({ item })} />
              <IconButton label={`Remove ${nameOf(item)}`} icon={Trash2} onClick={() => setLeaving(item)} />
            </div>
          </li>
        ))}
        {found.length > MOST_SHOWN && (
          <li className="px-4 py-2 text-muted">{found.length - MOST_SHOWN} more. Use Find to narrow the list.</li>
        )}
        {items.length > 0 && !found.length && <li className="px-4 py-2 text-muted">Nothing matches.</li>}
      </ul>
      {addButton && (
        <StarterList noun={noun} starters={starters} onChoose={choose} onClose={() => setAddButton(undefined)} />
      )}
      {editing && (
        <EditDialog
          title={editing.starter ?? `Edit ${noun}`}
          description={begun?.note}
          initial={editing.item}
          operations={(item) => begun?.saving?.(item) ?? saving(item, editing.starter ? undefined : editing.item)}
          missing={props.missing}
          identities={props.identities}
          size={props.size}
          onClose={() => setEditing(undefined)}
        >
          {(state) => props.form({ ...state, isNew: !!editing.starter })}
        </EditDialog>
      )}
      {leaving && (
        <RemoveDialog
          title={`Remove this ${noun}?`}
          operations={() => removing(leaving)}
          onClose={() => setLeaving(undefined)}
        />
      )}
    </Card>
  );
}
