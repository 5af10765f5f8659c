import { same } from "#check";
import { convertPostRowToPost, convertPostToPostRow } from "./post.gen.js";

const post = convertPostRowToPost({ tags: "news sport" });
same(post.tags.names, ["news", "sport"]);
same(convertPostToPostRow(post), { tags: "news sport" });
