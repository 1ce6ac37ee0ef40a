import { router } from "../core/trpc";

export const timeOffRouter = router({});
