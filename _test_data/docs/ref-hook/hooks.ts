import type { Post, PostDto } from "./models.js";

export function addSlug(to: PostDto, from: Post): void {
  to.slug = from.title.toLowerCase().replace(/\s+/g, "-");
}
