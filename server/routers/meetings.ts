import { router } from "../core/trpc";

export const meetingsRouter = router({});
