import { same } from "#check";
import { convertPostToPostDto } from "./post.gen.js";

same(convertPostToPostDto({ title: "Hello World" }), { title: "Hello World", slug: "hello-world" });
