"use client";
import { useId, type ReactNode } from "react";
import { sitesOf } from "@/plans/month/setup/sites";
import { TextField, type BlankProps } from "../../setup";
import { useMonth } from "./use-month";

export function SiteField(blank: Omit<BlankProps<string | undefined>, "label">): ReactNode {
  const list = useId();
  return (
    <>
      <TextField label="Site (optional)" placeholder="Hospital or team" list={list} {...blank} />
      <datalist id={list}>
        {sitesOf(useMonth().month).map((site) => (
          <option key={site} value={site} />
        ))}
      </datalist>
    </>
  );
}
