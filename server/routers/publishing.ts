import { router } from "../core/trpc";

export const publishingRouter = router({});
