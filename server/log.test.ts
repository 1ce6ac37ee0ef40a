import { DrizzleQueryError } from "drizzle-orm";
import { expect, test } from "vitest";
import { describeError, loggablePath } from "./log";

test("a failed query is logged without its values", () => {
  const cause = Object.assign(new Error("violates not-null constraint"), {
    code: "23502",
    detail: "Failing row contains (Pregnancy)",
  });
  const logged = JSON.stringify(
    describeError(new DrizzleQueryError("insert into requests", ["Pregnancy\n    at home"], cause)),
  );
  expect(logged).toMatch(/insert into requests.*log\.test.*23502/);
  expect(logged).not.toMatch(/Pregnancy|at home/);
});

test.each([
  ["/join/212eOZPDjbGwwmKEg-yRGGQisogv7vBMGG--qdXBQfs", "/join/[token]"],
  ["/calendar/212eOZPDjbGwwmKEg-yRGGQisogv7vBMGG--qdXBQfs.ics", "/calendar/[token].ics"],
  ["/api/auth/callback/oidc?code=secret", "/api/auth/callback/oidc"],
  ["/p/0b9d6c1e-5a0e-4f6b-9a52-3f1f6d7c8e90/plans", "/p/0b9d6c1e-5a0e-4f6b-9a52-3f1f6d7c8e90/plans"],
])("%s is logged as %s", (url, path) => expect(loggablePath(url)).toBe(path));
