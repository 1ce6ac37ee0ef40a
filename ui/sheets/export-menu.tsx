"use client";
import type { ReactNode } from "react";

export function ExportMenu(_props: { draft: number | undefined }): ReactNode {
  return null;
}
