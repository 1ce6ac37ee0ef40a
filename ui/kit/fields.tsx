"use client";
import {
  cloneElement,
  useId,
  useState,
  type ComponentProps,
  type DOMAttributes,
  type ReactElement,
  type ReactNode,
} from "react";
import { cx } from "./cx";
import { useWorking } from "./use-working";

// 16px on a phone, where a smaller field makes the page zoom.
const CONTROL =
  "min-h-10 max-w-full rounded-md border border-edge bg-surface px-2 text-base text-ink placeholder:text-muted disabled:opacity-50 aria-invalid:border-danger sm:min-h-8 sm:text-sm";

/** Someone is typing from the moment that a field has the cursor, before their first key. */
function useTyping<E>(disabled: boolean | undefined): DOMAttributes<E> {
  const [focused, setFocused] = useState(false);
  // A field that is disabled under the cursor gets no blur event.
  if (focused && disabled) setFocused(false);
  useWorking(focused && "you are typing");
  return { onFocusCapture: () => setFocused(true), onBlurCapture: () => setFocused(false) };
}

export function Input({ className, ...rest }: ComponentProps<"input">): ReactNode {
  const typing = useTyping<HTMLInputElement>(rest.disabled);
  return <input className={cx(CONTROL, className)} {...typing} {...rest} />;
}

export const Select = ({ className, ...rest }: ComponentProps<"select">): ReactNode => (
  <select className={cx(CONTROL, className)} {...rest} />
);

export function Textarea({ className, ...rest }: ComponentProps<"textarea">): ReactNode {
  const typing = useTyping<HTMLTextAreaElement>(rest.disabled);
  return <textarea rows={3} className={cx(CONTROL, "py-1.5", className)} {...typing} {...rest} />;
}

interface FieldProps {
  label: ReactNode;
  hint?: ReactNode;
  error?: ReactNode;
  className?: string;
  /** One Input, Select or Textarea. */
  children: ReactElement<ComponentProps<"input">>;
}

export function Field({ label, hint, error, className, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error || hint;
  return (
    <div className={cx("flex min-w-0 flex-col gap-1", className)}>
      <label htmlFor={id} className="text-xs font-medium text-muted">
        {label}
      </label>
      {cloneElement(children, {
        id,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": note ? `${id}-note` : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={cx("text-xs", error ? "text-danger" : "text-muted")}>
          {note}
        </p>
      )}
    </div>
  );
}

/** With `type="radio"`, a radio button. */
export function Checkbox({ label, className, ...rest }: { label: ReactNode } & ComponentProps<"input">): ReactNode {
  return (
    <label className={cx("inline-flex min-h-6 cursor-pointer items-center gap-2", className)}>
      <input type="checkbox" className="size-4 shrink-0 accent-accent" {...rest} />
      {label}
    </label>
  );
}

export function Switch({
  label,
  checked,
  onChange,
  disabled,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
  disabled?: boolean;
}): ReactNode {
  return (
    <button
      type="button"
      role="switch"
      aria-label={label}
      aria-checked={checked}
      disabled={disabled}
      onClick={() => onChange(!checked)}
      className="inline-flex h-6 shrink-0 items-center rounded-full disabled:opacity-50"
    >
      <span
        className={cx(
          "flex h-4 w-7 items-center rounded-full px-0.5 transition-colors",
          checked ? "bg-accent" : "bg-edge",
        )}
      >
        <span className={cx("size-3 rounded-full bg-surface transition-transform", checked && "translate-x-3")} />
      </span>
    </button>
  );
}

interface SegmentedProps<T> {
  label: string;
  value: T;
  options: readonly { value: T; label: ReactNode }[];
  onChange(value: NoInfer<T>): void;
  className?: string;
}

/** A choice among a few views or values. */
export function Segmented<T extends string | number>({
  label,
  value,
  options,
  onChange,
  className,
}: SegmentedProps<T>): ReactNode {
  return (
    <div role="group" aria-label={label} className={cx("inline-flex shrink-0 rounded-md bg-sunken p-0.5", className)}>
      {options.map((option) => (
        <button
          key={option.value}
          type="button"
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
          className="inline-flex min-h-9 grow items-center justify-center gap-1 rounded px-2.5 font-medium whitespace-nowrap text-muted hover:text-ink aria-pressed:bg-surface aria-pressed:text-ink aria-pressed:shadow-xs sm:min-h-7"
        >
          {option.label}
        </button>
      ))}
    </div>
  );
}

/** A select's options, one for each item. */
export function Options({ items }: { items: readonly { id: string; name: string }[] }): ReactNode {
  return items.map(({ id, name }) => (
    <option key={id} value={id}>
      {name}
    </option>
  ));
}
