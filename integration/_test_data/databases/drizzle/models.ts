import type { InferSelectModel } from "drizzle-orm";
import type { PgliteDatabase } from "drizzle-orm/pglite";
import type { posts, UserRow, users } from "./schema.js";

export interface User {
  id: number;
  email: string;
  role: "Admin" | "ReadOnly";
  balance: number;
  visits: string;
  settings?: { theme: string };
  raw: { seen: Date };
  joined: string;
}

export interface Contact {
  email: string;
  secret?: string;
}

export type RawRow = InferSelectModel<typeof users, { dbColumnNames: true }>;

type Query = PgliteDatabase<{ posts: typeof posts }>["query"];
export type FoundPost = NonNullable<Awaited<ReturnType<Query["posts"]["findFirst"]>>>;

export interface Feed {
  author: Omit<UserRow, "id">;
  posts: (typeof posts.$inferSelect)[];
  pinned: FoundPost;
}

export interface FeedDto {
  author: Contact;
  posts: { headline: string }[];
  pinned: { headline: string };
}
