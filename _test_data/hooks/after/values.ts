import { fails, ok, rejects, same } from "#check";
import * as kept from "./kept.js";
import type { Post } from "./models.js";
import * as out from "./out.js";

const reply: Post = { title: "Re", views: 0, replies: [] };
const post: Post = { title: "Tea", views: 1, replies: [reply] };
same(out.convertPostToPostDto(post), {
  title: "Tea",
  views: "1",
  slug: "tea",
  replies: [{ title: "Re", views: "0", slug: "re", replies: [] }],
});
same(out.convertPostToPostDto(null), null);
same(out.convertPostDtoToPost({ title: " Tea ", views: "1", replies: [] })?.title, "Tea");
fails(
  () => out.convertPostSliceToPostDtoSlice([{ ...post, replies: [{ ...reply, title: "" }] }]),
  [0, "replies", 0],
  /no title/,
);

same(out.updatePostFromPostPatch({ ...reply }, { title: "New" }), { title: "New", views: 1, replies: [] });

same(await out.convertShapeToShapeDto({ kind: "dot" }, { prefix: "#" }), { kind: "DOT", label: "#DOT" });
await rejects(out.convertShapeToShapeDto({ kind: "line", length: 1 }, { prefix: "" }), [], /no prefix/);

reply.replies.push(post);
const cyclic = kept.convertPostToPostDto(post);
ok(cyclic.slug === "tea" && cyclic.replies[0]?.replies[0] === cyclic);
