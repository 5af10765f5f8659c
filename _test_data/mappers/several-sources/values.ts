import { fails, same } from "#check";
import { convertUserAndStatsRowToCard as toCard, plan, updateTripFromPlace } from "./out.js";

const user = { id: 1, name: "Ann", password: "secret", home_city: "Oslo" };
const card = { id: 1, name: "Ann", home: { city: "Oslo" }, password: "" };
same(toCard(user, { id: 2, post_count: "3" }), { ...card, postCount: 3, summary: "Ann (3)" });
same(toCard(user, null), { ...card, postCount: null, summary: "Ann (0), new" });
fails(() => toCard(user, { id: 2, post_count: "x" }), ["statsRow", "post_count"]);

const [oslo, rome] = [
  { name: "Oslo", lat: 60 },
  { name: "Rome", lat: 42 },
];
same(plan(oslo, rome), { start: "Oslo", end: "Rome", lat: "42" });
same(plan(oslo, rome, 5).field, "5");
same(updateTripFromPlace({ start: "a", end: "b" }, rome, "!"), { start: "a", end: "Rome!", lat: "42" });
