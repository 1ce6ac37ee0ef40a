import { once } from "node:events";
import { Agent, type IncomingMessage, request } from "node:http";
import { createInterface } from "node:readline";
import type { Random } from "@/engine/random";
import type { Tenant } from "./seed";

export type Kind = "read" | "write" | "page" | "live update";

export class Tally {
  readonly ms: Record<Kind, number[]> = { read: [], write: [], page: [], "live update": [] };
  readonly errors: string[] = [];
}

/** What an open page asks of the server: a stream, its user's clicks, and a refetch after each event. */
export class Browser {
  private readonly agent = new Agent({ keepAlive: true });
  private commented: number[] = [];
  private closed = false;

  constructor(
    private readonly url: string,
    readonly tenant: Tenant,
    readonly role: "chief" | "resident",
    private readonly tally: () => Tally,
  ) {}

  private async send(path: string, headers: Record<string, string> = {}, body?: string): Promise<IncomingMessage> {
    const cookie = this.tenant.cookies[this.role];
    const options = { agent: this.agent, method: body ? "POST" : "GET", headers: { cookie, ...headers } };
    const [response] = await once(request(this.url + path, options).end(body), "response");
    return response;
  }

  private async timed(kind: Kind, path: string, headers?: Record<string, string>, body?: string): Promise<void> {
    const [tally, started] = [this.tally(), performance.now()];
    try {
      const response = await this.send(path, headers, body);
      await once(response.resume(), "end");
      if (response.statusCode !== 200) throw new Error(`status ${response.statusCode}`);
      tally.ms[kind].push(performance.now() - started);
    } catch (error) {
      if (!this.closed) tally.errors.push(`${path.split("?")[0]}: ${String(error)}`);
    }
  }

  private queryPath(procedure: string, more = {}): string {
    const { programId, planId } = this.tenant;
    return `/api/trpc/${procedure}?input=${encodeURIComponent(JSON.stringify({ programId, planId, ...more }))}`;
  }

  private read(procedure: string, more = {}): Promise<void> {
    return this.timed("read", this.queryPath(procedure, more));
  }

  write(procedure: string, input: object): Promise<void> {
    const headers = { "content-type": "application/json", "idempotency-key": crypto.randomUUID() };
    return this.timed(
      "write",
      `/api/trpc/${procedure}`,
      headers,
      JSON.stringify({ planId: this.tenant.planId, ...input }),
    );
  }

  private onEvent(topic: string): void {
    if (this.role !== "chief") return;
    const sent = topic === "comments" ? this.commented.shift() : undefined;
    if (sent !== undefined) this.tally().ms["live update"].push(performance.now() - sent);
    if (topic === "comments" || topic === "drafts") void this.read(`${topic}.list`);
    if (topic === "runs") void this.read("runs.list", { purpose: "workbench" });
  }

  async open(): Promise<void> {
    const stream = await this.send(this.queryPath("live.events"), { accept: "text/event-stream" });
    if (stream.statusCode !== 200) throw new Error(`A stream was refused with ${stream.statusCode}`);
    createInterface(stream)
      .on("line", (line) => this.onEvent(/"topic":"(\w+)"/.exec(line)?.[1] ?? ""))
      .on("error", () => {});
    stream.on("close", () => this.closed || this.tally().errors.push("a stream ended"));
  }

  click(random: Random): Promise<void> {
    const { programId, planId } = this.tenant;
    const chief = this.role === "chief";
    if (random.chance(0.1)) return this.timed("page", `/p/${programId}/${chief ? `plans/${planId}` : "me"}`);
    if (!chief)
      return this.read(random.oneOf(["resident.home", "resident.schedule", "resident.month"]), { month: "2027-01" });
    if (random.chance(0.6)) return this.read(random.oneOf(["plans.get", "plans.list", "drafts.get"]), { draft: 1 });
    if (random.chance(0.5)) return this.write("drafts.label", { draft: 1, starred: random.chance(0.5) });
    this.commented.push(performance.now());
    return this.write("comments.post", { body: "Could the nights be more even?", draft: 1 });
  }

  close(): void {
    this.closed = true;
    this.agent.destroy();
  }
}
