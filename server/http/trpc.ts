import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import type { Db } from "@/db/types";
import { userOfCookies } from "../auth/sessions";
import { hashToken } from "../auth/tokens";
import { log } from "../log";
import { appRouter } from "../routers";
import { answerOnce } from "./once";

const largestBatch = 50;

function dispatch(db: Db, req: Request, userId: string | null): Promise<Response> {
  return fetchRequestHandler({
    endpoint: "/api/trpc",
    req,
    router: appRouter,
    maxBatchSize: largestBatch,
    createContext: () => ({ db, userId, headers: req.headers }),
    responseMeta: ({ type }) => (type === "subscription" ? {} : { headers: { "cache-control": "no-store" } }),
    onError({ error, path }) {
      if (error.code === "INTERNAL_SERVER_ERROR") log.error({ err: error.cause ?? error, path }, "procedure failed");
    },
  });
}

/** Serves the API. A signed-in write that carries an `Idempotency-Key` header is done once, however often it is sent. */
export async function handleApi(db: Db, request: Request): Promise<Response> {
  try {
    const userId = await userOfCookies(db, request.headers.get("cookie"));
    const given = request.headers.get("idempotency-key");
    if (request.method !== "POST" || !given || !userId) return await dispatch(db, request, userId);
    // Read first, so that a slow upload holds no transaction open.
    const body = await request.text();
    const whole = new Request(request.url, { method: "POST", headers: request.headers, body });
    const key = [userId, new URL(request.url).pathname, hashToken(body), given].join(" ");
    return await answerOnce(db, key, (inside) => dispatch(inside, whole, userId));
  } catch (err) {
    log.error({ err }, "the database did not answer");
    const message = "The server cannot reach its database just now. Try again in a moment.";
    const error = { message, code: -32603, data: { code: "SERVICE_UNAVAILABLE", httpStatus: 503 } };
    if (request.headers.get("accept") !== "text/event-stream") return Response.json({ error }, { status: 503 });
    // A browser gives up on a stream that is answered with an error, but reopens one that merely ends.
    return new Response("retry: 1000\n\n", { headers: { "content-type": "text/event-stream" } });
  }
}
