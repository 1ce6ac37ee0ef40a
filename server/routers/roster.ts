import { router } from "../core/trpc";

export const rosterRouter = router({});
