import { router } from "../core/trpc";

export const commentsRouter = router({});
