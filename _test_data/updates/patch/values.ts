import { fails, ok, same } from "#check";
import type { User } from "./models.js";
import { updateUserFromUserPatch as update } from "./out.js";

const make = (): User => ({ id: 1, age: 30, bio: "b", roles: ["a"], address: { city: "Oslo", zip: 1 } });

const user = make();
const { address } = user;
ok(update(user, { bio: "", roles: ["b"], address: { zip: "2" } }) === user && user.address === address);
same(user, { id: 1, age: 30, bio: "", roles: ["b"], address: { city: "Oslo", zip: 2 } });
same(update(make(), {}), make());
same(update(make(), { bio: null, address: null }), { ...make(), bio: null, address: null });
same(update({ ...make(), address: null }, { address: { city: "Rome", zip: "3" } }).address, { city: "Rome", zip: 3 });
fails(() => update({ ...make(), address: null }, { address: { city: "Rome" } }), ["address", "zip"]);

const untouched = make();
fails(() => update(untouched, { age: null }), ["age"]);
fails(
  () => update(untouched, { bio: "new", address: { city: "Rome", zip: "x" } }),
  ["address", "zip"],
  /UserPatch\.address\.zip -> User\.address\.zip /,
);
same(untouched, make());
