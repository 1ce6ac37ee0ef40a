import { router } from "../core/trpc";

export const membersRouter = router({});
