"use client";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import type { Upload } from "@/server/sheets/upload";
import type { ShownError } from "../kit";
import type { Source } from "./sources";

export interface Uploading<T> {
  sources: Source[];
  setSources(sources: Source[]): void;
  answers: Record<string, string>;
  answer(answers: Record<string, string>): void;
  /** What to send. */
  upload: Upload;
  /** The latest preview, which is stale while `reading`. */
  preview: T | undefined;
  reading: boolean;
  error: ShownError | null;
}

/** Asks for a new preview whenever the files, the answers or `key` change. */
export function useUpload<T>(key: unknown[], ask: (upload: Upload) => Promise<T>): Uploading<T> {
  const [sources, setSources] = useState<Source[]>([]);
  const [answers, setAnswers] = useState<Record<string, string>>({});
  const upload = { files: sources.map(({ name, base64 }) => ({ name, base64 })), answers };
  const query = useQuery({
    queryKey: ["upload", ...key, sources.map(({ id }) => id), answers],
    queryFn: () => ask(upload),
    enabled: sources.length > 0,
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
  });
  return {
    ...{ sources, answers, upload },
    setSources(next) {
      setSources(next);
      if (!next.length) setAnswers({});
    },
    answer: (more) => setAnswers((earlier) => ({ ...earlier, ...more })),
    preview: sources.length ? query.data : undefined,
    reading: query.isFetching,
    error: sources.length ? query.error : null,
  };
}
