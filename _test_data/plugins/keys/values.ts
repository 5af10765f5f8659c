import { same } from "#check";
import { keys } from "./gen/User.keys.js";

same(keys, ["id", "name"]);
