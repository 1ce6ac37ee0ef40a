import { EventEmitter, on, once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type pg from "pg";
import { connect, databaseUrl } from "@/db/client";
import { CHANNEL, type LiveEvent } from "../core/events";
import { log } from "../log";

const pingEveryMs = 10_000;

/** One LISTEN connection for the whole process, however many streams are open. */
class Hub {
  readonly programs = new EventEmitter().setMaxListeners(0);
  private readonly events = new EventEmitter();
  private client: pg.Client | undefined;
  private closed = false;
  /** Settles once LISTEN has first been tried. After a failure, a resync follows. */
  readonly started = once(this.events, "tried");

  constructor(private readonly url: string) {
    void this.run();
  }

  private async run(): Promise<void> {
    for (let missed = false; !this.closed; missed = true) {
      await this.listenUntilLost(missed).catch((err: unknown) => {
        if (!this.closed) log.warn({ err }, "live updates lost their connection");
      });
      this.events.emit("tried");
      await sleep(500, undefined, { ref: false });
    }
  }

  private async listenUntilLost(missed: boolean): Promise<void> {
    const client = (this.client = await connect(this.url, "roundtable listen"));
    // A connection that a firewall dropped in silence looks just like a quiet one.
    const query = { text: "select 1", query_timeout: pingEveryMs };
    const ping = setInterval(() => client.query(query).catch(() => client.end()), pingEveryMs);
    try {
      client.on("notification", ({ payload }) => this.pass(payload));
      await client.query(`listen ${CHANNEL}`);
      this.events.emit("tried");
      if (missed) this.deliver({ topic: "resync" });
      if (!this.closed) await once(client, "end");
    } finally {
      clearInterval(ping);
      void client.end();
    }
  }

  private pass(payload = ""): void {
    try {
      this.deliver(JSON.parse(payload));
    } catch {
      log.warn("ignored a notification that is not JSON");
    }
  }

  /** A program's event wakes only that program's streams. One with no program is for all. */
  private deliver(event: LiveEvent): void {
    for (const name of event.programId
      ? [event.programId]
      : this.programs.eventNames().filter((name) => name !== "error"))
      this.programs.emit(name, event);
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.client?.end();
  }
}

// Next loads this module more than once in a process.
const shared = globalThis as { roundtableHub?: Hub };
const hub = (): Hub => (shared.roundtableHub ??= new Hub(databaseUrl()));

/** Resolves when the process is listening, so that what is read next cannot be stale without an event to say so. */
export async function listening(): Promise<void> {
  await hub().started;
}

/**
 * A program's events, and those that are for all, from this call on until the signal.
 * After a lost connection comes `{ topic: "resync" }`: anything may have changed meanwhile.
 */
export function listen(signal: AbortSignal, programId = "none"): AsyncIterable<LiveEvent> {
  const events = signal.aborted ? [] : on(hub().programs, programId, { signal });
  return (async function* () {
    try {
      for await (const [event] of events) yield event as LiveEvent;
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  })();
}

export async function stopListening(): Promise<void> {
  await shared.roundtableHub?.close();
  shared.roundtableHub = undefined;
}
