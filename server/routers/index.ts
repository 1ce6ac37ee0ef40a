import { router } from "../core/trpc";
import { accountRouter } from "./account";
import { auditRouter } from "./audit";
import { commentsRouter } from "./comments";
import { draftsRouter } from "./drafts";
import { liveRouter } from "./live";
import { meetingsRouter } from "./meetings";
import { membersRouter } from "./members";
import { monthsRouter } from "./months";
import { notificationsRouter } from "./notifications";
import { plansRouter } from "./plans";
import { publishingRouter } from "./publishing";
import { residentRouter } from "./resident";
import { roomsRouter } from "./rooms";
import { rosterRouter } from "./roster";
import { runsRouter } from "./runs";
import { sheetsRouter } from "./sheets";
import { swapsRouter } from "./swaps";
import { timeOffRouter } from "./time-off";
import { yearsRouter } from "./years";

export const appRouter = router({
  account: accountRouter,
  audit: auditRouter,
  comments: commentsRouter,
  drafts: draftsRouter,
  live: liveRouter,
  meetings: meetingsRouter,
  members: membersRouter,
  months: monthsRouter,
  notifications: notificationsRouter,
  plans: plansRouter,
  publishing: publishingRouter,
  resident: residentRouter,
  rooms: roomsRouter,
  roster: rosterRouter,
  runs: runsRouter,
  sheets: sheetsRouter,
  swaps: swapsRouter,
  timeOff: timeOffRouter,
  years: yearsRouter,
});

export type AppRouter = typeof appRouter;
