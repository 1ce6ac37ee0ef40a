"use client";
import { Plus, X } from "lucide-react";
import { Fragment, useState, type ComponentType, type ReactNode } from "react";
import type { Selector } from "@/plans/problem";
import { changeAt, valueAt, type At, type NameList, type NamesBlank, type Piece } from "@/plans/shared/blanks";
import { Button, Checkbox, cx, IconButton, Input } from "../kit";
import { BoundsBlank, ChoiceBlank, NumberBlank, TimesBlank, type Bounds } from "./blanks";
import type { Editing } from "./edit-dialog";

type NamesProps = Pick<NamesBlank<string>, "label" | "everything" | "shared"> & {
  value: Selector | undefined;
  onChange(value: Selector | undefined): void;
};

/** A planner's blank for each list that its selectors pick from. */
export type Lists = Partial<Record<NameList, ComponentType<NamesProps>>>;

type AnyPiece = Piece<string, object>;

interface Form extends Editing<object> {
  lists: Lists;
  /** Whether the rare options are shown. */
  more: boolean;
}

const ICONS = { add: Plus, remove: X };
const LINE = "flex w-full flex-wrap items-center gap-x-1.5 gap-y-2";

function drawn(piece: AnyPiece, form: Form): ReactNode {
  if (typeof piece !== "object") return piece && <span>{piece}</span>;
  const { value: item, change } = form;
  const set = (at: At<string>, value: unknown): void => change(changeAt(item, at, value));
  switch (piece.blank) {
    case "names": {
      const { at, list, label, everything, shared, required } = piece;
      const Names = form.lists[list]!;
      return (
        <Names
          label={label}
          everything={everything}
          shared={shared}
          value={valueAt(item, at) as Selector | undefined}
          onChange={(names) => set(at, names ?? (required ? [] : undefined))}
        />
      );
    }
    case "number": {
      const { at, label, whole, required } = piece;
      const value = valueAt(item, at) as number | undefined;
      return (
        <NumberBlank
          label={label}
          whole={whole}
          value={required ? value || undefined : value}
          onChange={(next) => set(at, next ?? (required ? 0 : undefined))}
        />
      );
    }
    case "text":
      return (
        <Input
          aria-label={piece.label}
          placeholder={piece.placeholder}
          className="min-w-32 flex-1"
          value={String(valueAt(item, piece.at) ?? "")}
          onChange={({ target }) => set(piece.at, target.value || undefined)}
        />
      );
    case "bounds":
      return <BoundsBlank value={item as Bounds} onChange={change} />;
    case "times":
      return <TimesBlank long label={piece.label} value={item as { start: string; end: string }} onChange={change} />;
    case "choice":
      return (
        <ChoiceBlank
          label={piece.label}
          value={piece.chosen}
          options={piece.options.map(({ label }, value) => ({ value, label }))}
          onChange={(chosen) => change(piece.options[chosen]!.set)}
        />
      );
    case "tick":
      return (
        (form.more || piece.on || !piece.rare) && (
          <div className={LINE}>
            <Checkbox label={piece.label} checked={piece.on} onChange={() => change(piece.set)} />
            {piece.on && allDrawn(piece.pieces ?? [], form)}
          </div>
        )
      );
    case "button":
      return piece.worded ? (
        <Button variant="quiet" icon={ICONS[piece.icon]} onClick={() => change(piece.set)}>
          {piece.label}
        </Button>
      ) : (
        <IconButton label={piece.label} icon={ICONS[piece.icon]} onClick={() => change(piece.set)} />
      );
    case "line":
      return (
        <div
          role={piece.label && "group"}
          aria-label={piece.label}
          className={cx(LINE, piece.label && "rounded-md border bg-surface p-2")}
        >
          {allDrawn(piece.pieces, form)}
        </div>
      );
  }
}

const allDrawn = (pieces: AnyPiece[], form: Form): ReactNode =>
  pieces.map((piece, at) => <Fragment key={at}>{drawn(piece, form)}</Fragment>);

interface SentenceFormProps<T> extends Editing<T> {
  pieces: AnyPiece[];
  lists: Lists;
}

/** The words and blanks that a kind of rule or metric declares, to go inside a `Sentence`. */
export function SentenceForm<T extends object>({ pieces, lists, value, change }: SentenceFormProps<T>): ReactNode {
  const rare = pieces.flatMap((piece) =>
    typeof piece === "object" && piece.blank === "tick" && piece.rare ? piece : [],
  );
  const [more, setMore] = useState(rare.some(({ on }) => on));
  return (
    <>
      {allDrawn(pieces, { value, change, lists, more })}
      {!more && rare.length > 0 && (
        <div className={LINE}>
          <Button variant="quiet" onClick={() => setMore(true)}>
            More options
          </Button>
        </div>
      )}
    </>
  );
}
