"use client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useParams } from "next/navigation";
import { useMemo, type ReactNode } from "react";
import { pages } from "@/plans/published/pages";
import { fullName } from "@/plans/published/titles";
import { sitesOf } from "@/plans/review/grid-view";
import { dateAt, dateRange, dateRangeWithYear } from "@/plans/shared/dates";
import { byId } from "@/plans/shared/lists";
import { traitsOf } from "@/plans/traits";
import { PersonGrid } from "../grid/person-grid";
import { SiteMark } from "../grid/site-mark";
import { Card, Chip, LinkButton, Loaded, Notice, Page, Select, timeOf } from "../kit";
import { ChangeList } from "../publishing/affected-list";
import { useTRPC, type Outputs } from "../shell/api";
import { useProgram } from "../shell/program";
import { BigChip } from "./duty-list";
import { COLUMNS } from "./home";
import { useParam } from "./stepper";
import { Tallies } from "./tallies";

type Whole = Outputs["resident"]["schedule"];

export function WholeSchedule(): ReactNode {
  const { planId } = useParams<{ planId: string }>();
  const [asked, setVersion] = useParam("version", (value) => /^[1-9]\d{0,5}$/.test(value));
  const input = { planId, version: asked ? Number(asked) : undefined };
  const query = useQuery(useTRPC().resident.schedule.queryOptions(input, { placeholderData: keepPreviousData }));
  return <Loaded query={query}>{(whole) => <Version whole={whole} planId={planId} onVersion={setVersion} />}</Loaded>;
}

function Version({
  whole,
  planId,
  onVersion,
}: {
  whole: Whole;
  planId: string;
  onVersion(version: string): void;
}): ReactNode {
  const { name, from, to, version, versions, own, words } = whole;
  const { programId } = useProgram();
  const current = versions.find((one) => one.current);
  const picker = (
    <Select aria-label="Version" value={version} onChange={(event) => onVersion(event.target.value)}>
      {versions.map((one) => (
        <option key={one.version} value={one.version}>
          Version {one.version}, {timeOf(one.createdAt)}
        </option>
      ))}
    </Select>
  );
  return (
    <Page width="wide" title={name} description={dateRangeWithYear(from, to)} actions={picker}>
      {!current && <Notice mood="warn">This schedule was withdrawn, and no longer applies.</Notice>}
      {current && current.version !== version && (
        <Notice
          mood="warn"
          actions={<LinkButton href={pages(programId).version(planId)}>See the current one</LinkButton>}
        >
          This is an earlier version.
        </Notice>
      )}
      {own && (own.changes.length > 0 || own.note) && (
        <Card
          title={own.changes.length ? "What changed for you" : "From the chiefs"}
          description={own.note && `“${own.note}”`}
        >
          <ChangeList changes={own.changes} />
        </Card>
      )}
      <Grid whole={whole} />
      {own && (
        <div className={COLUMNS}>
          {!traitsOf(whole.kind).timed && <OwnBlocks whole={whole} />}
          <div>
            <Tallies name={name} words={words} group={own.group} tallies={own.tallies} />
          </div>
        </div>
      )}
    </Page>
  );
}

function Grid({ whole }: { whole: Whole }): ReactNode {
  const { periods, choices, entries, own } = whole;
  const { programId, timeZone } = useProgram();
  const me = own?.id;
  const grid = useMemo(() => {
    const people = whole.people.toSorted(
      (a, b) => Number(b.id === me) - Number(a.id === me) || a.name.localeCompare(b.name),
    );
    return {
      periods,
      people: people.map((person) => ({ ...person, tags: [], group: 0 })),
      choices: choices.map((choice) => ({ ...choice, tags: [] })),
    };
  }, [whole.people, periods, choices, me]);

  // On a phone only about ten dates fit, and those from today on are the ones that are wanted.
  const showToday = (box: HTMLDivElement | null): void => {
    if (!box || box.dataset.placed) return;
    const today = dateAt(Date.now(), timeZone);
    const cell = (column: number): number =>
      box.querySelector(`[data-column="${column}"]`)?.getBoundingClientRect().left ?? 0;
    box.scrollLeft =
      cell(
        Math.max(
          0,
          periods.findIndex(({ to }) => to >= today),
        ),
      ) - cell(0);
    box.dataset.placed = "yes";
  };
  const sites = sitesOf(grid);
  const changed = own?.changes.map(({ period }) => ({ person: me, period })) ?? [];
  return (
    <Card flush className="overflow-hidden max-sm:-mx-4 max-sm:rounded-none max-sm:border-x-0">
      <PersonGrid
        ref={showToday}
        label={whole.name}
        grid={grid}
        entries={entries}
        decor={[{ flag: "changed", spots: changed, says: "Changed in this version" }]}
        className="max-h-[78dvh]"
      />
      <ul className="flex flex-wrap gap-x-4 gap-y-1.5 border-t px-4 py-2.5 text-xs text-muted">
        {choices.map((choice) => (
          <li key={choice.id} className="flex items-center gap-1.5">
            <Chip choice={choice} className="items-center gap-1">
              <SiteMark site={sites.indexOf(choice.site ?? "")} />
              {choice.label}
            </Chip>
            {traitsOf(whole.kind).shifts
              ? [
                  (choice.site || choice.name !== choice.label) && fullName({ name: choice.name, site: choice.site }),
                  choice.detail,
                ]
                  .filter(Boolean)
                  .join(", ")
              : choice.name}
          </li>
        ))}
      </ul>
      {whole.sharedUntil && (
        <p className="border-t px-4 py-2.5 text-xs text-muted">
          Last month's residents also work on {dateRange(whole.from, whole.sharedUntil)}.{" "}
          <Link className="link" prefetch={false} href={`${pages(programId).everyone}?date=${whole.from}`}>
            See those dates with everyone
          </Link>
        </p>
      )}
    </Card>
  );
}

function OwnBlocks({ whole: { periods, choices, entries, own } }: { whole: Whole }): ReactNode {
  const choiceOf = byId(choices);
  const mine = new Map(entries.filter(({ person }) => person === own?.id).map((entry) => [entry.period, entry]));
  if (!mine.size) return null;
  return (
    <div>
      <Card flush title="Your year">
        <ul className="divide-y">
          {periods.flatMap(({ id, from, to }) => {
            const choice = choiceOf.get(mine.get(id)?.choice ?? "");
            if (!choice) return [];
            return (
              <li key={id} className="flex items-center gap-3 px-4 py-2">
                <BigChip of={choice} />
                <span className="min-w-0 flex-1 font-medium">{choice.name}</span>
                <span className="text-xs text-muted">{dateRange(from, to)}</span>
              </li>
            );
          })}
        </ul>
      </Card>
    </div>
  );
}
