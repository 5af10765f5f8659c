import { fails, same } from "#check";
import { convertUserAndStatsToProfile, mapPage, toPage } from "./profile.mapper.gen.js";

const user = { id: 1, name: "Ann" };
same(convertUserAndStatsToProfile(user, { id: 2, posts: "3" }, true), {
  id: "1",
  name: "Ann",
  posts: 3,
  isOwner: true,
  line: "Ann: 3 posts",
});
fails(() => convertUserAndStatsToProfile(user, { id: 2, posts: "x" }, true), ["stats", "posts"]);

const kept: boolean[] = toPage({ data: [true], total_count: "1" }).data;
same(kept, [true]);
same(
  mapPage({ data: ["abc"], total_count: "1" }, (text) => text.length),
  { data: [3], totalCount: 1 },
);
fails(() => mapPage({ data: ["1", "{"], total_count: "2" }, JSON.parse), ["data", 1]);
