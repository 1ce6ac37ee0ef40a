"use client";
import { useState, type ReactNode } from "react";
import { groupBy } from "@/plans/shared/lists";
import type { Offer } from "@/plans/shared/rule-kind";
import { searchOffers } from "@/plans/shared/starters";
import { Dialog, Input } from "../kit";

interface StarterListProps<S> {
  /** In lower case: "rule". */
  noun: string;
  starters: readonly S[];
  onChoose(starter: S): void;
  onClose(): void;
}

/** The ways to begin a new item, by topic, or as a search finds them. Enter takes the best match. */
export function StarterList<S extends Partial<Offer>>({
  noun,
  starters,
  onChoose,
  onClose,
}: StarterListProps<S>): ReactNode {
  const [search, setSearch] = useState("");
  const found = searchOffers(starters, search);
  const searching = !!search.trim() && found.length > 0;
  const topics = groupBy(searching ? found : starters, ({ topic = "" }) => (searching ? "" : topic));
  return (
    <Dialog title={`Add a ${noun}`} size={starters.length > 12 ? "lg" : "md"} onClose={onClose}>
      <Input
        type="search"
        aria-label="What do you want?"
        placeholder="Say what you want, in a word or two"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
        onKeyDown={(event) => {
          if (event.key !== "Enter" || !searching) return;
          event.preventDefault();
          onChoose(found[0]!);
        }}
      />
      <p role="status" className={found.length ? "sr-only" : "text-muted"}>
        {searching && `${found.length} found.`}
        {!found.length && "Nothing has those words. Choose the nearest, and change its blanks."}
      </p>
      {[...topics].map(([topic, some]) => (
        <div key={topic}>
          {topic && <h3 className="mb-1.5 text-xs font-medium text-muted">{topic}</h3>}
          <ul className="grid grid-cols-[repeat(auto-fill,minmax(17rem,1fr))] gap-1.5">
            {some.map((starter) => (
              <li key={starter.label} className="flex">
                <button
                  type="button"
                  onClick={() => onChoose(starter)}
                  className="flex min-w-0 grow flex-col rounded-md border px-3 py-1.5 text-left wrap-anywhere hover:bg-sunken"
                >
                  <span className="font-medium">{starter.label}</span>
                  <span className="text-xs text-muted">{starter.hint}</span>
                </button>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Dialog>
  );
}
