import { fails, same } from "#check";
import { Bag } from "./models.js";
import { convertPostToDto, convertUnknownToNames } from "./out.js";

const links = [{ tag: null }, { tag: { id: "1", name: "a" } }];
const post = {
  links,
  threads: [{ replies: new Bag({ by: "x" }, { by: "y" }) }],
  likes: new Bag(7),
  marks: [null, "2"],
};
same(convertPostToDto(post), {
  tagIds: [1],
  tagNames: new Set([null, "a"]),
  tagText: "a",
  authors: [["x", "y"]],
  likes: ["7"],
  marks: new Set([2]),
});

// A failure has the index that the item has in the source, whatever was dropped before it.
const spoiled = [...links, { tag: { id: "x", name: "b" } }];
fails(() => convertPostToDto({ ...post, links: spoiled }), ["links", 2, "tag", "id"]);
fails(() => convertPostToDto({ ...post, marks: [null, "x"] }), ["marks", 1]);

same(convertUnknownToNames({ links }), { ids: [1] });
fails(() => convertUnknownToNames({ links: spoiled }), ["links", 2, "tag", "id"]);
