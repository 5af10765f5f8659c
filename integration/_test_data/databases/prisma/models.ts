import type { Prisma } from "./generated/client.js";

export type UserWithPosts = Prisma.UserGetPayload<{ include: { posts: true } }>;
export type Login = Prisma.UserGetPayload<{
  select: { mail: true; password: true; posts: { select: { title: true } }; _count: true };
}>;

export interface Settings {
  theme: "light" | "dark";
  since: Date;
}

export interface UserDto {
  id: string;
  email: string;
  role: "admin" | "read-only";
  balance: string;
  avatar: string | null;
  settings: Settings;
  extra: unknown;
  labels: string[];
  joinedAt: string;
  posts: { id: number; headline: string }[];
}

export interface LoginDto {
  email: string;
  password?: string;
  posts: { headline: string }[];
  count: { posts: number };
}

export interface NewUser {
  id: string;
  email: string;
  role: "admin" | "read-only";
  balance: string;
  avatar: string | null;
  settings: Settings;
  extra: { note: string | null } | null;
  labels: Set<string>;
  joinedAt: Date;
}

export type UserPatch = Partial<NewUser>;

export interface NewPost {
  headline: string;
  author: { id: string };
}
