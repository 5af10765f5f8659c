import { same } from "#check";
import { convertUserToUserRecord } from "./src/user-to-user-record.gen.js";

same(convertUserToUserRecord({ id: 1 }), { id: "1" });
