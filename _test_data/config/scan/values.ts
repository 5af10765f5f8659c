import { same } from "#check";
import { convertUserDtoToUser, convertUserToUserCard } from "./src/user.gen.js";

same(convertUserDtoToUser({ id: "1", name: "a" }), { id: 1, name: "a" });
same(convertUserToUserCard({ id: 1, name: "a" }), { name: "a" });
