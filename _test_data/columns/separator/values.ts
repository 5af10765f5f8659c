import { fails, same } from "#check";
import { convertPostToRow, convertRowToPost } from "./out.js";

same(convertPostToRow({ tags: ["a", null, "b-c"] }), { tags: "a--b-c" });
same(convertRowToPost({ tags: "a--b-c" }), { tags: ["a", "b-c"] });
fails(() => convertPostToRow({ tags: ["a", "b--c"] }), ["tags", 1], /holds the separator "--"/);
fails(() => convertPostToRow({ tags: ["a-", "b"] }), ["tags", 0]);
