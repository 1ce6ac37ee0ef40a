import { httpBatchLink, httpLink, httpSubscriptionLink, retryLink, splitLink, type TRPCLink } from "@trpc/client";
import { tap } from "@trpc/server/observable";
import type { AppRouter } from "@/server/routers";

const url = "/api/trpc";
/** About half a minute in all, which outlasts a restart. */
const retryDelaysMs = [300, 1000, 2000, 3000, 4000, 5000, 5000, 5000, 5000];

/** `crypto.randomUUID` exists only on HTTPS and localhost. */
const newKey = (): string => crypto.getRandomValues(new Uint32Array(4)).join("-");

/**
 * One key for a write and all its retries, so that the server does it once. A write that repeats the last of its kind
 * before that is answered is the same one, sent by a second press, and shares its key.
 */
const withKey: TRPCLink<AppRouter> = () => {
  const unanswered = new Map<string, { input: string; key: string }>();
  return ({ op, next }) => {
    const [input, last] = [JSON.stringify(op.input), unanswered.get(op.path)];
    const write = last && last.input === input ? last : { input, key: newKey() };
    unanswered.set(op.path, write);
    const answered = (): void => void (unanswered.get(op.path) === write && unanswered.delete(op.path));
    return next({ ...op, context: { ...op.context, key: write.key } }).pipe(tap({ next: answered, error: answered }));
  };
};

/** How the browser reaches the API. A write whose answer was lost is sent again. */
export function links(): TRPCLink<AppRouter>[] {
  const writes = [
    withKey,
    retryLink<AppRouter>({
      retry: ({ error, attempts }) => attempts <= retryDelaysMs.length && (error.data?.httpStatus ?? 503) > 500,
      retryDelayMs: (attempts) => retryDelaysMs[attempts - 1] ?? 0,
    }),
    httpLink<AppRouter>({ url, headers: ({ op }) => ({ "idempotency-key": String(op.context.key) }) }),
  ];
  return [
    splitLink({
      condition: ({ type }) => type === "subscription",
      true: httpSubscriptionLink({ url }),
      false: splitLink({
        condition: ({ type }) => type === "mutation",
        true: writes,
        false: httpBatchLink({ url, maxItems: 20, maxURLLength: 8000 }),
      }),
    }),
  ];
}
