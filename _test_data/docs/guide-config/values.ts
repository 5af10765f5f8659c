import { same } from "#check";
import { convertPostToPostDto } from "./src/post.gen.js";
import { convertUserDtoToUser } from "./src/user.gen.js";

same(convertUserDtoToUser({ id: "1" }), { id: 1 });
same(convertPostToPostDto({ title: "Tides" }), { title: "Tides" });
