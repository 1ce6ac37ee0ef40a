import { router } from "../core/trpc";

export const roomsRouter = router({});
