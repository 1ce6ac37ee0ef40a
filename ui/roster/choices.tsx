import { useId, type ReactNode } from "react";
import { Checkbox } from "../kit";

interface ChoicesProps<T> {
  legend: string;
  options: { value: T; label: ReactNode }[];
  value: T | undefined;
  onChange(value: T): void;
  className?: string;
}

/** A question with one answer. */
export function Choices<T extends string | null>({
  legend,
  options,
  value,
  onChange,
  className,
}: ChoicesProps<T>): ReactNode {
  const name = useId();
  return (
    <div className={className}>
      <fieldset className="flex min-w-0 flex-col wrap-anywhere">
        <legend className="mb-1 font-semibold">{legend}</legend>
        {options.map((option) => (
          <Checkbox
            key={option.value ?? ""}
            type="radio"
            name={name}
            label={option.label}
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
        ))}
      </fieldset>
    </div>
  );
}
