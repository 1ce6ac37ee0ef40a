"use client";
import { keepPreviousData, useInfiniteQuery } from "@tanstack/react-query";
import Link from "next/link";
import { useEffect, useState, type ReactNode } from "react";
import { dayNumber, instantOf, isDate } from "@/plans/shared/dates";
import { Button, Card, Field, Input, Loaded, timeOf } from "../kit";
import { useTRPC } from "../shell/api";
import { useProgram } from "../shell/program";

const TYPING_PAUSE = 200;

export function Log(): ReactNode {
  const { programId, href, timeZone } = useProgram();
  const [typed, setTyped] = useState("");
  const [search, setSearch] = useState("");
  const [dates, setDates] = useState({ since: "", until: "" });
  useEffect(() => {
    const timer = setTimeout(() => setSearch(typed), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed]);
  const midnight = (date: string, daysOn: number): string | undefined =>
    isDate(date) && date > "1970" && date < "9000"
      ? new Date(instantOf(dayNumber(date) + daysOn, 0, timeZone)).toISOString()
      : undefined;
  const query = useInfiniteQuery(
    useTRPC().audit.log.infiniteQueryOptions(
      { programId, search, since: midnight(dates.since, 0), until: midnight(dates.until, 1) },
      { getNextPageParam: ({ next }) => next, placeholderData: keepPreviousData, staleTime: 0 },
    ),
  );
  return (
    <Card
      title="Who changed what"
      description={`Every change in the program, newest first. Times are the hospital’s (${timeZone}).`}
      flush
    >
      <div className="flex flex-wrap gap-2 border-b px-4 py-3">
        <Field label="Search the log" className="grow basis-full sm:basis-64">
          <Input
            type="search"
            maxLength={200}
            placeholder="A person, a month, a rule or a reason"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
        </Field>
        {(["since", "until"] as const).map((end) => (
          <Field key={end} className="max-sm:flex-1" label={end === "since" ? "From" : "To"}>
            <Input
              type="date"
              value={dates[end]}
              onChange={({ target }) => setDates({ ...dates, [end]: target.value })}
            />
          </Field>
        ))}
      </div>
      <Loaded query={query}>
        {({ pages }) => (
          <>
            {!pages[0]?.entries.length && <p className="p-6 text-center text-muted">No change matches that.</p>}
            <ul aria-label="Changes" className="divide-y">
              {pages
                .flatMap(({ entries }) => entries)
                .map(({ id, at, who, says, why, planId, plan }) => (
                  <li
                    key={id}
                    className="grid items-baseline gap-x-4 px-4 py-1.5 sm:grid-cols-[9.5rem_9rem_1fr] lg:grid-cols-[9.5rem_9rem_1fr_14rem]"
                  >
                    <time dateTime={at} className="text-xs text-muted">
                      {timeOf(at, timeZone)}
                    </time>
                    <span className="font-medium">{who}</span>
                    <span className="min-w-0 wrap-break-word">
                      {says}
                      {why && <span className="block text-muted">“{why}”</span>}
                    </span>
                    {plan && (
                      <Link
                        className="link truncate py-1 text-xs sm:max-lg:col-start-3"
                        href={`${href}/plans/${planId}`}
                      >
                        {plan}
                      </Link>
                    )}
                  </li>
                ))}
            </ul>
            {query.hasNextPage && (
              <div className="border-t p-3 text-center">
                <Button busy={query.isFetchingNextPage} onClick={() => void query.fetchNextPage()}>
                  Show earlier changes
                </Button>
              </div>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
