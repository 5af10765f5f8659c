import { same } from "#check";
import { convertUserToProfile, convertUserToUserDto } from "./converters.gen.js";

const user = { name: "Ann", email: "ann@example.com" };
same(convertUserToUserDto(user), user);
same(convertUserToProfile(user), { name: "Ann" });
