import { expect, test } from "vitest";
import { parseEnv } from "./env";

test("with no settings, it serves this machine alone", () => {
  expect(parseEnv({ PORT: "" })).toMatchObject({
    PORT: 3000,
    HOST: "127.0.0.1",
    ROUNDTABLE_URL: "http://127.0.0.1:3000",
  });
});

test.each([
  [{ HOST: "0.0.0.0", PORT: "8080" }, "http://127.0.0.1:8080"],
  [{ HOST: "::1" }, "http://[::1]:3000"],
  [{ ROUNDTABLE_URL: "https://Schedule.example.org/" }, "https://schedule.example.org"],
])("%o is reached at %s", (given, url) => expect(parseEnv(given).ROUNDTABLE_URL).toBe(url));

test.each([
  [{ PORT: "eighty" }, "PORT must be a whole number from 1 to 65535"],
  [{ HOST: "no such host" }, "HOST must be"],
  [{ DATABASE_URL: "mysql://db" }, "DATABASE_URL must be an address like postgres://"],
  [{ ROUNDTABLE_URL: "schedule.example.org" }, "ROUNDTABLE_URL must be an address"],
  [{ ROUNDTABLE_URL: "https://example.org/schedule" }, "ROUNDTABLE_URL must have no path"],
  [{ ROUNDTABLE_SECRET: "short" }, "ROUNDTABLE_SECRET must have at least 32"],
  [{ OIDC_ISSUER: "https://login.example.org" }, "OIDC_CLIENT_SECRET is needed"],
  [{ ROUNDTABLE_PASSWORDS: "off" }, "ROUNDTABLE_PASSWORDS can be off only when"],
])("%o is refused by name", (given, says) => expect(() => parseEnv(given)).toThrow(says));
