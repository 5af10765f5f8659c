import type { Post, PostDto, ShapeDto } from "./models.js";

export function addSlug(to: PostDto, from: Post): void {
  if (from.title === "") throw new Error("no title");
  to.slug = from.title.toLowerCase();
}

export const trim = (to: Post): Post => ({ ...to, title: to.title.trim() });

export function countEdit(to: Post): void {
  to.views++;
}

export async function label(to: ShapeDto, _from: unknown, context: { prefix: string }): Promise<ShapeDto | Error> {
  return context.prefix === "" ? new Error("no prefix") : { ...to, label: context.prefix + to.kind };
}
