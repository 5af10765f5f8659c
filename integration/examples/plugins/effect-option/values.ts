import { none, some } from "effect/Option";
import { fails, same } from "#check";
import plugin from "./effect-option.js";
import { convertUserRowToUser, convertUserToUserRow, convertUserToUserView } from "./user.gen.js";

same(plugin.name, "effect-option");

const row = { age: some("41"), seenAt: [none<string>(), some("1970-01-01T00:00:00.000Z")] };
const user = convertUserRowToUser(row);
same(user, { age: some(41), seenAt: [none(), some(new Date(0))] });
same(convertUserToUserRow(user), row);
fails(() => convertUserRowToUser({ ...row, seenAt: [none(), some("x")] }), ["seenAt", 1]);

same(convertUserToUserView(user), { age: "41", seenAt: [null, "1970-01-01T00:00:00.000Z"] });
same(convertUserToUserView({ age: none(), seenAt: [] }), { seenAt: [] });
