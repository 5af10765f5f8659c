import { ok, same } from "#check";
import { Member, Role } from "./models.js";
import * as out from "./out.js";

const signup = { name: "Ann", passwordHash: "from the request" };
const supplied = { passwordHash: "h", lastLogin: null };
const account = { name: "Ann", ...supplied, logins: 0 };
same(out.convertSignupToAccount(signup, supplied), account);
same(out.convertSignupSliceToAccountSlice([signup, signup], supplied), [account, account]);
same(out.convertSignupToWrapped(signup, supplied), { account });
same(out.convertSignupToMember(signup, { id: 3 }), new Member("Ann", 3));
same(out.convertSignupToCard(signup), { person: { name: "Ann" } });

same(out.convertSignupToFilled(signup), {
  name: "Ann",
  kind: "user",
  role: Role.Admin,
  labels: new Set(["a b", "c"]),
  theme: { dark: true },
  quota: 9007199254740993n,
});
ok(out.convertSignupToFilled(signup).theme !== out.convertSignupToFilled(signup).theme, "a default is made anew");
same(out.convertSignupToZeroed(signup), {
  text: "",
  count: 0,
  big: 0n,
  flag: false,
  list: [],
  index: new Map(),
  record: {},
  maybe: null,
  unset: undefined,
  anything: undefined,
});
