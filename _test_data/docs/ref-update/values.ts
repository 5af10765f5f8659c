import { ok, same } from "#check";
import { updateUserFromUserPatch } from "./user.gen.js";

const user = { id: 1, name: "Ada", bio: "Programmer" };
ok(updateUserFromUserPatch(user, { bio: null }) === user);
same(user, { id: 1, name: "Ada", bio: null });
