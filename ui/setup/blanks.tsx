"use client";
import { useState, type ReactNode } from "react";
import { Checkbox, Field, Input, Select } from "../kit";

/** Words with blanks among them. It wraps like text. */
export function Sentence({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-center gap-x-1.5 gap-y-2">{children}</div>;
}

/** `label` is the blank's name for a screen reader. */
export interface BlankProps<T> {
  label: string;
  value: T;
  onChange(value: T): void;
}

export function NumberBlank({
  label,
  value,
  onChange,
  whole,
}: BlankProps<number | undefined> & { whole?: boolean }): ReactNode {
  return (
    <Input
      type="number"
      aria-label={label}
      min={0}
      step={whole ? 1 : "any"}
      className="w-18"
      value={value ?? ""}
      onChange={({ target }) => onChange(target.value === "" ? undefined : target.valueAsNumber)}
    />
  );
}

/** One of a few wordings. */
export function ChoiceBlank<const T>({
  label,
  value,
  options,
  onChange,
}: BlankProps<T> & { options: readonly { value: T; label: string }[] }): ReactNode {
  return (
    <Select
      aria-label={label}
      className="field-sizing-content"
      value={options.findIndex((option) => option.value === value)}
      onChange={({ target }) => onChange(options[Number(target.value)]!.value)}
    >
      {options.map((option, at) => (
        <option key={at} value={at}>
          {option.label}
        </option>
      ))}
    </Select>
  );
}

export interface Bounds {
  min?: number;
  max?: number;
}

const SHAPES = (["at least", "at most", "exactly", "between"] as const).map((value) => ({ value, label: value }));
type Shape = (typeof SHAPES)[number]["value"];

/** "at least 2", "at most 5", "exactly 1", "between 3 and 4". It always gives both keys, so that it can be merged in. */
export function BoundsBlank({ value: { min, max }, onChange }: Omit<BlankProps<Bounds>, "label">): ReactNode {
  const [shape, setShape] = useState<Shape>(
    min === undefined ? "at most" : max === undefined ? "at least" : min === max ? "exactly" : "between",
  );
  const shaped = (to: Shape, amount: number | undefined): Bounds => ({
    min: to === "at most" ? undefined : amount,
    max: to === "at least" ? undefined : amount,
  });
  const reshape = (to: Shape): void => {
    setShape(to);
    onChange(shaped(to, to === "at most" ? (max ?? min) : (min ?? max)));
  };
  return (
    <>
      <ChoiceBlank label="Kind of limit" value={shape} options={SHAPES} onChange={reshape} />
      {shape === "between" ? (
        <>
          <NumberBlank label="Least" value={min} onChange={(least) => onChange({ min: least, max })} />
          and
          <NumberBlank label="Most" value={max} onChange={(most) => onChange({ min, max: most })} />
        </>
      ) : (
        <NumberBlank label="How many" value={min ?? max} onChange={(amount) => onChange(shaped(shape, amount))} />
      )}
    </>
  );
}

interface Times {
  start: string;
  end: string;
}

/** "07:00 to 16:00". With `long`, it can also last past the same time next day. */
export function TimesBlank({ label, value, onChange, long }: BlankProps<Times> & { long?: boolean }): ReactNode {
  const [clock, extra] = [value.end.replace("+1", ""), value.end.endsWith("+1")];
  const set = (start: string, end: string, more: boolean): void =>
    onChange({ start, end: more && end ? `${end}+1` : end });
  return (
    <>
      <Input
        type="time"
        aria-label={`${label} starts`}
        value={value.start}
        onChange={({ target }) => set(target.value, clock, extra)}
      />
      to
      <Input
        type="time"
        aria-label={`${label} ends`}
        value={clock}
        onChange={({ target }) => set(value.start, target.value, extra)}
      />
      {(long || extra) && (
        <Checkbox
          className="mx-1"
          label="over 24 hours"
          checked={extra}
          onChange={({ target }) => set(value.start, clock, target.checked)}
        />
      )}
    </>
  );
}

/** A labelled text, date or time field. Empty means missing. */
export function TextField({
  label,
  value,
  onChange,
  hint,
  className,
  ...input
}: BlankProps<string | undefined> & {
  hint?: string;
  className?: string;
  type?: "text" | "email" | "date" | "time" | "month";
  placeholder?: string;
  list?: string;
  disabled?: boolean;
}): ReactNode {
  return (
    <Field label={label} hint={hint} className={className}>
      <Input {...input} value={value ?? ""} onChange={({ target }) => onChange(target.value || undefined)} />
    </Field>
  );
}

/** Fields side by side, wrapping on a phone. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap items-start gap-3 *:flex-1 *:basis-32">{children}</div>;
}
