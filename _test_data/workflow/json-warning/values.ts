import { same } from "#check";
import { convertUserToUserDto } from "./user.gen.js";

same(convertUserToUserDto({ id: 1, name: "a", email: "a@example.com" }), { name: "a", email: "a@example.com" });
