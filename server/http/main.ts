import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import next from "next";
import { getDb } from "@/db/client";
import { userOfCookies } from "../auth/sessions";
import { env } from "../env";
import { runAsPart } from "../launch/part";
import { packageRoot } from "../launch/paths";
import { listen } from "../live/listen";
import { log, loggablePath } from "../log";
import { clientAddress, type Rejection, rejectionOf, securityHeaders } from "./guards";
import { addressHeader, pathHeader } from "./headers";

const dev = process.env.NODE_ENV !== "production";
const settings = env();
/** Requests that deserve to finish before a shutdown. A live stream never would. */
const unfinished = new Set<ServerResponse>();

/** In the shape of a tRPC error, so that a page shows the sentence. */
function reject(response: ServerResponse, { status, says }: Rejection): void {
  const error = { message: says, code: -32600, data: { httpStatus: status } };
  response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify({ error }));
}

function track(request: IncomingMessage, response: ServerResponse): void {
  const [started, id, path] = [performance.now(), randomUUID(), loggablePath(request.url ?? "")];
  response.setHeader("x-request-id", id);
  if (request.headers.accept !== "text/event-stream") unfinished.add(response);
  response.once("close", () => {
    unfinished.delete(response);
    const routine = dev || /^\/(_next\/|api\/(health|ready)$)/.test(path);
    const fields = { id, method: request.method, path, status: response.statusCode };
    log[routine ? "debug" : "info"]({ ...fields, ms: Math.round(performance.now() - started) }, "request");
  });
}

/** Whether the request may go on to Next. */
async function admit(request: IncomingMessage, response: ServerResponse): Promise<boolean> {
  const headers = securityHeaders(settings, dev);
  for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
  request.headers["content-security-policy"] = headers["content-security-policy"];
  request.headers[addressHeader] = clientAddress(request, settings.ROUNDTABLE_PROXIES);
  request.headers[pathHeader] = request.url?.replace(/[?&]_rsc=[^&]*/, "");
  const isSignedIn = async (): Promise<boolean> => (await userOfCookies(getDb(), request.headers.cookie)) !== null;
  const rejection = await rejectionOf(request, settings, isSignedIn);
  if (rejection) reject(response, rejection);
  return !rejection;
}

/** After a restore, what this process remembers is wrong. The launcher starts another. */
async function endOnRestore(): Promise<void> {
  for await (const { topic } of listen(new AbortController().signal)) if (topic === "restored") process.exit(0);
}

await runAsPart("web", async () => {
  process.chdir(packageRoot());
  const { HOST: hostname, PORT: port } = settings;
  const httpServer = createServer({ keepAliveTimeout: 65_000 });
  const app = next({ dev, turbopack: dev, dir: packageRoot(), hostname, port, httpServer });
  void endOnRestore();
  await app.prepare();
  const handle = app.getRequestHandler();
  httpServer.on("request", async (request, response) => {
    try {
      track(request, response);
      if (await admit(request, response)) await handle(request, response);
    } catch (err) {
      log.error({ err }, "request failed");
      if (response.headersSent) response.destroy();
      else reject(response, { status: 503, says: "The server cannot answer just now. Try again." });
    }
  });
  await once(httpServer.listen(port, hostname), "listening");
  return async () => {
    httpServer.close();
    for (let waited = 0; unfinished.size > 0 && waited < 5000; waited += 50) await sleep(50);
    httpServer.closeAllConnections();
  };
});
