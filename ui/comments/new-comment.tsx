"use client";
import { useState, type ReactNode } from "react";
import { describeAnchor, type Anchor } from "@/plans/review/anchors";
import { Select } from "../kit";
import { usePlan } from "../plan/plan-context";
import { useTRPCClient } from "../shell/api";
import { useBench } from "../workbench/bench";
import { Composer } from "./composer";
import { NEW_COMMENT, useUnsent } from "./use-unsent";

/** A subject and those that take it in, narrowest first. */
const widened = ({ draft, person, period }: Anchor): Anchor[] => [
  ...(person && period ? [{ draft, person, period }] : []),
  ...(person ? [{ draft, person }] : []),
  ...(draft ? [{ draft }] : []),
  {},
];

const keyOf = ({ draft, person, period }: Anchor): string => JSON.stringify(person ? [person, period] : [draft]);

/** Its subject is what is selected until its author starts. From then on only they change it. */
export function NewComment(): ReactNode {
  const { planId } = usePlan();
  const { plan, draft, selection, arrangement } = useBench();
  const client = useTRPCClient();
  const texts = useUnsent();
  const unsent = texts.get(NEW_COMMENT);
  const [picked, pick] = useState<{ on: string; key: string }>();

  const cells = arrangement.cellsIn(selection);
  const [cell] = cells;
  const selected: Anchor = {
    draft: draft?.number,
    person: cells.every(({ person }) => person === cell?.person) ? cell?.person : undefined,
    period: cells.length === 1 ? cell?.period : undefined,
  };
  const offered = widened(selected);
  const chosen = offered.find((anchor) => picked?.on === keyOf(selected) && picked.key === keyOf(anchor));
  const subject = unsent?.subject ?? chosen ?? selected;
  const options = new Map([...offered, ...widened(subject)].map((anchor) => [keyOf(anchor), anchor]));
  const choose = (key: string): void =>
    unsent ? texts.set(NEW_COMMENT, { ...unsent, subject: options.get(key) }) : pick({ on: keyOf(selected), key });
  const send = (body: string): Promise<unknown> =>
    client.comments.post.mutate({
      planId,
      body,
      draft: subject.draft ?? undefined,
      person: subject.person ?? undefined,
      period: subject.period ?? undefined,
    });

  return (
    <div className="flex flex-col gap-1.5 border-b p-3">
      <div className="flex items-center gap-2">
        <label htmlFor="comment-subject" className="text-xs font-medium text-muted">
          About
        </label>
        <Select
          id="comment-subject"
          value={keyOf(subject)}
          onChange={({ target }) => choose(target.value)}
          className="min-w-0 flex-1"
        >
          {[...options].map(([key, anchor]) => (
            <option key={key} value={key}>
              {describeAnchor(plan, anchor)}
              {anchor.person && anchor.draft && anchor.draft !== draft?.number ? `, draft ${anchor.draft}` : ""}
            </option>
          ))}
        </Select>
      </div>
      <Composer
        id="new-comment"
        name={NEW_COMMENT}
        label="New comment"
        placeholder="Write a comment. @ mentions someone."
        rows={2}
        context={{ subject }}
        action="Post"
        send={send}
      />
    </div>
  );
}
