import { same } from "#check";
import { convertUserToUserDto } from "./user.gen.js";

same(convertUserToUserDto({ id: "7", name: "Ada" }), { id: 7, name: "Ada" });
