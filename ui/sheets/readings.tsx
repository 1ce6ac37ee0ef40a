"use client";
import { ArrowRight } from "lucide-react";
import { useState, type ReactNode } from "react";
import { leftOutLines } from "@/files/import/left-out";
import type { Option, Reading, Understood } from "@/files/import/types";
import { groupBy } from "@/plans/shared/lists";
import { counted } from "@/plans/shared/words";
import { cx, FaultList, Notice, Select } from "../kit";

interface ReadingsProps {
  understood: Understood;
  answers: Record<string, string>;
  answer(answers: Record<string, string>): void;
}

function Choose({
  reading,
  label,
  understood,
  answers,
  answer,
}: ReadingsProps & { reading: Reading; label: string }): ReactNode {
  // A thousand names, each with a thousand options, would freeze the page: a long list fills when it is reached.
  const [reached, setReached] = useState(false);
  const all = understood.lists[reading.options] ?? [];
  const answered = all.find(({ value }) => value === answers[reading.key])?.value;
  const value = answered ?? reading.value ?? "";
  const isLikely = (option: Option): boolean => reading.likely?.includes(option.value) ?? false;
  const shown = reached || all.length < 60 ? all : all.filter((option) => option.value === value || isLikely(option));
  return (
    <Select
      aria-label={label}
      aria-invalid={value === "" || undefined}
      value={value}
      onFocus={() => setReached(true)}
      onPointerEnter={() => setReached(true)}
      onChange={({ target }) => answer({ [reading.key]: target.value })}
      className={cx("w-full min-w-0", value === "!skip" && "text-muted!")}
    >
      {value === "" && <option value="">Choose…</option>}
      {[...shown.filter(isLikely), ...shown.filter((option) => !isLikely(option))].map((option) => (
        <option key={option.value} value={option.value}>
          {option.label}
        </option>
      ))}
    </Select>
  );
}

function Pairs({ readings, ...props }: ReadingsProps & { readings: Reading[] }): ReactNode {
  return (
    <ul className="grid gap-x-8 gap-y-1.5 sm:grid-cols-2 lg:grid-cols-3">
      {readings.map((reading) => (
        <li key={reading.key} className="grid grid-cols-[minmax(0,5fr)_auto_minmax(0,6fr)] items-center gap-2">
          <span className="truncate" title={`${reading.written} (${reading.place})`}>
            {reading.topic === "dates" ? `Dates in ${reading.written}` : reading.written}
          </span>
          <ArrowRight aria-hidden className="size-3.5 text-muted" />
          <Choose
            {...props}
            reading={reading}
            label={`${{ dates: "Dates in", column: "Column" }[reading.topic as string] ?? "Name"} ${reading.written}`}
          />
        </li>
      ))}
    </ul>
  );
}

function SheetCard({ label, readings, ...props }: ReadingsProps & { label: string; readings: Reading[] }): ReactNode {
  const of = (...topics: Reading["topic"][]): Reading[] => readings.filter(({ topic }) => topics.includes(topic));
  const [[kind], columns, names] = [of("sheet"), of("column", "dates"), of("name")];
  return (
    <section className="flex flex-col gap-3 rounded-lg border p-3">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h4 className="min-w-0 font-semibold wrap-break-word">{label}</h4>
        {kind && (
          <span className="flex items-center gap-2 text-muted">
            holds
            <Choose {...props} reading={kind} label={`What ${label} holds`} />
          </span>
        )}
      </div>
      {columns.length > 0 && <Pairs {...props} readings={columns} />}
      {names.length > 0 && (
        <details className="border-t pt-2">
          <summary className="py-1 font-medium">
            How {counted(names.length, "name")} {names.length === 1 ? "was" : "were"} understood
          </summary>
          <div className="pt-2">
            <Pairs {...props} readings={names} />
          </div>
        </details>
      )}
    </section>
  );
}

/** What must be put right or answered before anything can be stored. A question stays in view once it is answered. */
export function Obstacles(props: ReadingsProps): ReactNode {
  const { faults, readings } = props.understood;
  const questions = readings.filter(({ asks }) => asks);
  const open = questions.filter(({ value }) => value === null).length;
  return (
    <>
      {faults.length > 0 && (
        <Notice mood="danger" title="Correct this in the sheet and add it again, or change how a column is read">
          <FaultList faults={faults} />
        </Notice>
      )}
      {questions.length > 0 && (
        <Notice
          mood={open ? "warn" : "good"}
          title={open ? `${counted(open, "question")} for you` : "Every question is answered"}
        >
          <ul className="mt-1 flex flex-col gap-2">
            {questions.slice(0, 300).map((reading) => (
              <li key={reading.key} className="grid items-center gap-x-4 gap-y-1 sm:grid-cols-[1fr_16rem]">
                <span>
                  {reading.asks}
                  <span className="block text-xs">{reading.place}</span>
                </span>
                <Choose {...props} reading={reading} label={reading.asks!} />
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}

/** Each sheet with its columns and names, any of which can be corrected. */
export function Readings(props: ReadingsProps): ReactNode {
  const { readings, notes, accounts } = props.understood;
  const leftOut = leftOutLines(accounts);
  const settled = readings.filter(({ asks, topic }) => !asks && topic !== "removal");
  return (
    <div className="flex flex-col gap-2">
      {leftOut.length > 0 && (
        <Notice title="Left out">
          <FaultList faults={leftOut} />
        </Notice>
      )}
      {settled.length > 0 && <h3 className="text-base font-semibold">How it was understood</h3>}
      {[...groupBy(settled, ({ sheet }) => sheet)].map(([label, own]) => (
        <SheetCard key={label} {...props} label={label} readings={own} />
      ))}
      {notes.length > 0 && (
        <Notice mood="neutral">
          <FaultList faults={notes} />
        </Notice>
      )}
    </div>
  );
}
