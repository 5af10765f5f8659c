import { same } from "#check";
import { Maybe } from "./maybe.js";
import { convertUserToUserDto } from "./user-to-user-dto.gen.js";

same(convertUserToUserDto({ age: new Maybe(30) }).age.or("none"), "30");
