import { and, eq, gt } from "drizzle-orm";
import { feedLinks, members, programs } from "@/db/schema";
import type { Db } from "@/db/types";
import { personalFeed, serviceFeed } from "@/files/calendar/feed";
import { pages } from "@/plans/published/pages";
import { addDays, dateAt, DAY } from "@/plans/shared/dates";
import { hashToken } from "../auth/tokens";
import { publicUrl } from "../env";
import { ownPerson } from "../plans/roster-links";
import { currentSchedules } from "../publishing/current";

/** How many days back a feed reaches. Calendars fetch it all, every hour. */
const LOOK_BACK = { mine: 400, service: 35 };
const WARNING_DAYS = 30;
const SERVICES = { month: "all shifts", year: "all blocks", rooms: "all rooms" };
const PRIVATE = { "Cache-Control": "private, no-store", "X-Robots-Tag": "noindex" };

/** Answers a calendar app. A link that is unknown, revoked, expired or a former member's gets the same 404. */
export async function serveFeed(db: Db, file: string): Promise<Response> {
  const now = Date.now();
  const [found] = await db
    .select({ link: feedLinks, role: members.role, program: programs })
    .from(feedLinks)
    .innerJoin(members, and(eq(members.programId, feedLinks.programId), eq(members.userId, feedLinks.userId)))
    .innerJoin(programs, eq(programs.id, feedLinks.programId))
    .where(and(eq(feedLinks.tokenHash, hashToken(file.replace(/\.ics$/, ""))), gt(feedLinks.expiresAt, new Date(now))));
  if (!found) return new Response("This calendar link no longer works.\n", { status: 404, headers: PRIVATE });

  const { link, role, program } = found;
  const { programId, userId, scope } = link;
  const from = addDays(dateAt(now, program.timeZone), -LOOK_BACK[scope === "mine" ? "mine" : "service"]);
  const versions = await currentSchedules(db, programId, { from, kind: scope === "mine" ? undefined : scope });
  const ends = link.expiresAt.getTime();
  const expiry =
    ends - now < WARNING_DAYS * DAY
      ? { date: dateAt(ends, program.timeZone), renewAt: publicUrl(pages(programId).calendar) }
      : undefined;
  const text =
    scope === "mine"
      ? personalFeed(
          { name: program.name, expiry },
          versions,
          (await ownPerson(db, { db, programId, userId, role }))?.id ?? "",
        )
      : serviceFeed({ name: `${program.name}, ${SERVICES[scope]}`, expiry }, versions);
  return new Response(text, { headers: { ...PRIVATE, "Content-Type": "text/calendar; charset=utf-8" } });
}
