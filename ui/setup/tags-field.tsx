"use client";
import { useState, type ReactNode } from "react";
import { Button, Input } from "../kit";
import type { BlankProps } from "./blanks";

/** The groups that something belongs to: press one that exists, or type a new one. */
export function TagsField({
  label,
  value = [],
  onChange,
  known,
}: BlankProps<string[] | undefined> & { known: readonly string[] }): ReactNode {
  const [typed, setTyped] = useState("");
  const set = (tags: string[]): void => onChange(tags.length ? [...new Set(tags)] : undefined);
  const addTyped = (): void => {
    const tag = typed.trim().toLowerCase().replace(/^!+/, "");
    if (tag) set([...value, tag]);
    setTyped("");
  };
  return (
    <fieldset>
      <legend className="mb-1 text-xs font-medium text-muted">{label}</legend>
      <div className="flex flex-wrap items-center gap-1.5">
        {[...new Set([...known, ...value])].map((tag) => (
          <Button
            key={tag}
            aria-pressed={value.includes(tag)}
            onClick={() => set(value.includes(tag) ? value.filter((other) => other !== tag) : [...value, tag])}
          >
            {tag}
          </Button>
        ))}
        <Input
          aria-label="New group"
          placeholder="New group"
          className="w-32"
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onBlur={addTyped}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault();
            addTyped();
          }}
        />
      </div>
    </fieldset>
  );
}
