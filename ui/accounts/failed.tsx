"use client";
import { useEffect, type ReactNode } from "react";
import { Button } from "../kit";
import { Doorway } from "./doorway";

const reload = (): void => window.location.reload();
const isReady = (): Promise<boolean> =>
  fetch("/api/ready").then(
    ({ ok }) => ok,
    () => false,
  );

/** A page that could not be drawn. If that was an outage, it comes back by itself when the outage ends. */
export function Failed(): ReactNode {
  useEffect(() => {
    let wasDown = false;
    async function look(): Promise<void> {
      if (!(await isReady())) wasDown = true;
      else if (wasDown) reload();
    }
    void look();
    const timer = setInterval(look, 2000);
    return () => clearInterval(timer);
  }, []);
  return (
    <Doorway title="This page could not be shown" description="Nothing that was saved is lost.">
      <Button size="lg" variant="primary" onClick={reload}>
        Try again
      </Button>
    </Doorway>
  );
}
