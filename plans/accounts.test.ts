import { expect, test } from "vitest";
import { emailList } from "./accounts";

test("addresses are read as they are pasted", () => {
  const pasted = '"Okoro, Amara" <amara@example.org>; Li Wei <li@example.org>\r\n a@example.org\tb@example.org,\n';
  expect(emailList.parse(pasted)).toEqual(["amara@example.org", "li@example.org", "a@example.org", "b@example.org"]);
});

test("a bad address is named", () => {
  expect(emailList.safeParse("a@example.org, b@").error.issues[0].message).toBe("“b@” is not an email address.");
});
