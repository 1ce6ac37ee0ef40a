/*
 * A sentence with blanks, as plain data. A kind of rule or metric makes one from the item as it stands, and one form
 * draws them all. `F` names a field of the item, and `S` is some of its fields to merge in.
 */

/** A field, and the way on to a value inside it. */
export type At<F> = readonly [F, ...(string | number)[]];

/** The lists of a plan that a selector can pick from. */
export type NameList = "people" | "shifts" | "days" | "services" | "blocks" | "roomTypes";

/** `label` is a blank's name for a screen reader. */
export interface NamesBlank<F> {
  blank: "names";
  at: At<F>;
  list: NameList;
  label?: string;
  /** What choosing nothing means: "any shift". */
  everything?: string;
  /** Offers only the named days that are the same for everyone. */
  shared?: boolean;
  /** Choosing nothing leaves an empty list, not a missing field. */
  required?: boolean;
}

export interface NumberBlank<F> {
  blank: "number";
  at: At<F>;
  label: string;
  whole?: boolean;
  /** While it is empty it holds 0, so that the field stays. */
  required?: boolean;
}

export interface ChoiceBlank<S> {
  blank: "choice";
  label: string;
  /** An index into `options`. */
  chosen: number;
  options: { label: string; set: S }[];
}

/** An option on a line of its own. */
export interface Tick<F, S> {
  blank: "tick";
  label: string;
  on: boolean;
  /** What a click does. */
  set: S;
  /** Follows the label while it is on. */
  pieces?: Piece<F, S>[];
  /** Hidden until the form is asked for more options, unless it is on. */
  rare?: boolean;
}

export type Piece<F, S> =
  | string
  | false
  | NamesBlank<F>
  | NumberBlank<F>
  | ChoiceBlank<S>
  | Tick<F, S>
  | { blank: "text"; at: At<F>; label: string; placeholder: string }
  /** `min` and `max`. */
  | { blank: "bounds" }
  /** `start` and `end`. */
  | { blank: "times"; label: string }
  /** A `worded` button shows its label, and any other only its icon. */
  | { blank: "button"; label: string; icon: "add" | "remove"; worded?: boolean; set: S }
  /** A line of its own. With a label it is a box, one of a list. */
  | { blank: "line"; label?: string; pieces: Piece<F, S>[] };

type FieldOf<T> = T extends unknown ? keyof T & string : never;
export type Blanks<T> = Piece<FieldOf<T>, Partial<T>>[];

const atOf = <F extends string>(at: F | At<F>): At<F> => (typeof at === "string" ? [at] : at);

export const BOUNDS = { blank: "bounds" } as const;

export const names = <const F extends string>(
  list: NameList,
  at: F | At<F>,
  more?: Omit<NamesBlank<F>, "blank" | "at" | "list">,
): NamesBlank<F> => ({ blank: "names", list, at: atOf(at), ...more });

export const number = <const F extends string>(
  label: string,
  at: F | At<F>,
  more?: Pick<NumberBlank<F>, "whole" | "required">,
): NumberBlank<F> => ({ blank: "number", label, at: atOf(at), ...more });

/** A count that the item cannot do without. */
export const wholeNumber = <const F extends string>(label: string, at: F | At<F>): NumberBlank<F> =>
  number(label, at, { whole: true, required: true });

/** One of a few values, each with its words. `set` gives the fields that a value stands for. */
export function choice<const V, S>(
  label: string,
  value: NoInfer<V>,
  options: readonly (readonly [value: V, label: string])[],
  set: (value: V) => S,
): ChoiceBlank<S> {
  return {
    blank: "choice",
    label,
    chosen: options.findIndex(([option]) => option === value),
    options: options.map(([option, words]) => ({ label: words, set: set(option) })),
  };
}

/** One of a plan's services or the like, by id. */
export const oneOf = <S>(
  label: string,
  value: string,
  items: readonly { id: string; name?: string }[] | undefined,
  set: (id: string) => S,
): ChoiceBlank<S> =>
  choice(
    label,
    value,
    (items ?? []).map(({ id, name }) => [id, name || id] as const),
    set,
  );

/** A choice between two wordings, for a field that is true or missing. */
export const either = <S>(
  label: string,
  on: boolean | undefined,
  [no, yes]: [string, string],
  set: (on: true | undefined) => S,
): ChoiceBlank<S> =>
  choice(
    label,
    on || undefined,
    [
      [undefined, no],
      [true, yes],
    ],
    set,
  );

/** `set` gets what the tick would become. */
export const tick = <S, F = never>(
  label: string,
  on: boolean | undefined,
  set: (on: true | undefined) => S,
  more?: Pick<Tick<F, NoInfer<S>>, "pieces" | "rare">,
): Tick<F, S> => ({ blank: "tick", label, on: !!on, set: set(on ? undefined : true), ...more });

export const valueAt = (item: unknown, at: readonly (string | number)[]): unknown =>
  at.reduce<unknown>((value, key) => (value ? Reflect.get(value, key) : undefined), item);

/** The field of `item` that changes when the value `at` some place in it does. */
export function changeAt(item: object, [field, ...deeper]: At<string>, value: unknown): Record<string, unknown> {
  const inside = (holder: unknown, [key, ...rest]: (string | number)[]): unknown => {
    if (key === undefined) return value;
    const changed = inside(valueAt(holder, [key]), rest);
    return Array.isArray(holder) ? holder.with(Number(key), changed) : { ...(holder as object), [key]: changed };
  };
  return { [field]: inside(valueAt(item, [field]), deeper) };
}
