"use client";
import { ChevronDown } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Selector } from "@/plans/problem";
import { splitSelector, tagsOf, type Named } from "@/plans/shared/names";
import { listed } from "@/plans/shared/words";
import { Button, Checkbox, Input, Popover, Segmented } from "../kit";
import type { BlankProps } from "./blanks";

export interface OptionGroup {
  title: string;
  /** `name` is what the selector holds, and `label` what the chief reads. */
  options: { name: string; label: string; note?: string }[];
}

/** The tags of some people, shifts or the like, then the things themselves. `many` is their noun: "residents". */
export function namedOptions(items: readonly Named[], many: string, declared: readonly string[] = []): OptionGroup[] {
  const tags = [...new Set([...items.flatMap(tagsOf), ...declared])].sort();
  const holders = (tag: string): string => String(items.filter((item) => tagsOf(item).includes(tag)).length);
  return [
    { title: "Groups", options: tags.map((name) => ({ name, label: `${name} ${many}`, note: holders(name) })) },
    {
      title: `Single ${many}`,
      options: items.flatMap(({ id, name }) => (tags.includes(id) ? [] : { name: id, label: name || id })),
    },
  ];
}

export interface SelectorBlankProps extends BlankProps<Selector | undefined> {
  groups: OptionGroup[];
  /** What choosing nothing means: "every resident", "any shift". */
  everything: string;
  /** Words for a name that no group lists. */
  labelOf?(name: string): string;
  /** Another way to choose names, above the groups. */
  extra?(chosen: string[], choose: (names: string[]) => void): ReactNode;
}

const SEARCH_FROM = 30;

/** Picks a selector by ticking what it includes and what it leaves out. */
export function SelectorBlank(props: SelectorBlankProps): ReactNode {
  const { label, value = [], onChange, groups, everything, labelOf = String, extra } = props;
  const { plain, less } = splitSelector(value);
  const [side, setSide] = useState<"plain" | "less">(less.length && !plain.length ? "less" : "plain");
  const [search, setSearch] = useState("");
  const labels = new Map(groups.flatMap(({ options }) => options.map(({ name, label }) => [name, label])));
  const words = (names: string[]): string =>
    listed(
      names.map((name) => labels.get(name) ?? labelOf(name)),
      "and",
      4,
    );
  const says = `${words(plain) || everything}${less.length ? ` except ${words(less)}` : ""}`;

  const chosen = side === "plain" ? plain : less;
  const choose = (names: string[]): void => {
    const opposite = (side === "plain" ? less : plain).filter((name) => !names.includes(name));
    const [included, left] = side === "plain" ? [names, opposite] : [opposite, names];
    const next = [...included, ...left.map((name) => `!${name}`)];
    onChange(next.length ? next : undefined);
  };
  const tick = (name: string, on: boolean): void =>
    choose(on ? [...chosen, name] : chosen.filter((other) => other !== name));
  const unlisted = chosen.filter((name) => !labels.has(name)).map((name) => ({ name, label: labelOf(name) }));
  const shown = [{ title: "Chosen", options: unlisted }, ...groups].map(({ title, options }): OptionGroup => ({
    title,
    options: options.filter((option) => option.label.toLowerCase().includes(search.toLowerCase())),
  }));
  const sides = [
    { value: "plain" as const, label: `Include${plain.length ? ` (${plain.length})` : ""}` },
    { value: "less" as const, label: `Leave out${less.length ? ` (${less.length})` : ""}` },
  ];

  const trigger = (
    <Button aria-label={`${label}: ${says}`} className="max-w-full shrink! border-edge text-left font-normal!">
      {says}
      <ChevronDown aria-hidden className="size-4 shrink-0 text-muted" />
    </Button>
  );
  return (
    <Popover label={label} trigger={trigger} className="w-88">
      {/* A dialog locks scrolling outside itself, and this floats outside it. */}
      <div
        className="flex max-h-[28rem] flex-col gap-3 overflow-y-auto p-0.5 *:shrink-0"
        onWheel={(event) => event.stopPropagation()}
        onTouchMove={(event) => event.stopPropagation()}
      >
        <Segmented label="What a tick does" value={side} options={sides} onChange={(next) => setSide(next)} />
        {side === "plain" && !plain.length && <p className="text-xs text-muted">With nothing ticked: {everything}.</p>}
        {extra?.(chosen, choose)}
        {labels.size >= SEARCH_FROM && (
          <Input
            type="search"
            aria-label="Find"
            placeholder="Find"
            value={search}
            onChange={(e) => setSearch(e.target.value)}
          />
        )}
        {shown.map(({ title, options }) =>
          options.length ? (
            <fieldset key={title}>
              <legend className="mb-1 text-xs font-medium text-muted">{title}</legend>
              <div className="grid grid-cols-2 gap-x-3 gap-y-0.5">
                {options.map(({ name, label, note }) => (
                  <Checkbox
                    key={name}
                    checked={chosen.includes(name)}
                    onChange={({ target }) => tick(name, target.checked)}
                    label={
                      <span>
                        {label} {note && <span className="text-xs text-muted">({note})</span>}
                      </span>
                    }
                  />
                ))}
              </div>
            </fieldset>
          ) : null,
        )}
      </div>
    </Popover>
  );
}
