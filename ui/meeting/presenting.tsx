"use client";
import { Eye, Pause, Presentation } from "lucide-react";
import type { ReactNode } from "react";
import { Button, cx } from "../kit";
import { useRoom } from "./room";
import { isPresentable } from "./use-following";

/** Follow and Present, each saying how things stand. */
export function PresentingButtons(): ReactNode {
  const { others, presenter, presenting, present, following, follow, paused } = useRoom();
  const followers = new Set(others.filter(({ view }) => view.follows).map(({ userId }) => userId)).size;
  const elsewhere = presenter && !isPresentable(presenter.view) && `${presenter.name} is on another page`;
  const waits = following && (paused ?? elsewhere);
  return (
    <>
      {presenter && (
        <Button
          size="sm"
          variant={following ? "secondary" : "primary"}
          icon={waits ? Pause : Eye}
          aria-pressed={following}
          title={following ? "Press to stop following" : `${presenter.name} is presenting`}
          // One size whatever it says, so that the page does not shift when a field gets the cursor.
          className={cx("max-sm:order-last max-sm:w-[calc(100vw-2rem)]", following && "sm:w-78")}
          onClick={() => follow(!following)}
        >
          <span aria-live="polite" className="truncate">
            {waits ? `Following paused: ${waits}` : `${following ? "Following" : "Follow"} ${presenter.name}`}
          </span>
        </Button>
      )}
      <Button
        size="sm"
        variant="quiet"
        icon={Presentation}
        aria-pressed={presenting}
        title={
          presenting
            ? "Press to stop presenting"
            : "Others can then choose to see what you see, with your unsaved edits"
        }
        onClick={() => present(!presenting)}
      >
        <span className="max-sm:sr-only">{presenting ? `Presenting to ${followers || "nobody yet"}` : "Present"}</span>
      </Button>
    </>
  );
}
