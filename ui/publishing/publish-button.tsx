"use client";
import type { ReactNode } from "react";

export function PublishButton(_props: { draft: number }): ReactNode {
  return null;
}
