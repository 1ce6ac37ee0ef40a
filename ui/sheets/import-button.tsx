"use client";
import type { ReactNode } from "react";

export function ImportButton(): ReactNode {
  return null;
}
