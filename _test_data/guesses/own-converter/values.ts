import { same } from "#check";
import { Tag } from "./models.js";
import { convertPostToPostDto } from "./out.js";

same(convertPostToPostDto({ tag: new Tag(1) }), { tag: { id: "1" } });
same(new Tag(2).toTagDto(), { id: "2" });
