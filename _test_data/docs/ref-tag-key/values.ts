import { same } from "#check";
import { convertUserDtoToUser, convertUserToUserDto } from "./user.gen.js";

same(convertUserToUserDto({ name: "ada" }), { login: "ada" });
same(convertUserDtoToUser({ login: "ada" }), { name: "ada" });
