import { fails, same } from "#check";
import { parseSignup } from "./request.js";

const body = { email: "ann@example.com", birthday: "1990-05-01", plan: "free" };
same(parseSignup(JSON.stringify({ ...body, admin: true })), { ...body, birthday: new Date("1990-05-01T00:00:00Z") });
fails(() => parseSignup(JSON.stringify({ ...body, plan: "gold" })), ["plan"]);
