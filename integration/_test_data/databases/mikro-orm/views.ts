import type { Loaded } from "@mikro-orm/core";
import type { Book } from "./entities.js";

export type LoadedBook = Loaded<Book, "author" | "tags">;

export interface Flat {
  state: "DRAFT" | "SOLD";
  inStock: boolean;
  authorName: string;
  authorMentorName: string | null;
  blurb: string;
}

export interface Keys {
  author: { id: string };
  /** @map tags.id */
  tagIds: number[];
  tags: { id: number }[];
}

export interface Maybe {
  /** @map ,optional */
  author?: { name: string };
  /** @map ,optional */
  blurb?: string;
  /** @map tags.name,optional separator="," */
  tags?: string;
  /** @map author.mentor.name,optional default="nobody" */
  mentor: string;
}

export interface Open {
  author: unknown;
  tags: unknown;
}

export interface Shelf {
  books: Book[];
}
export interface ShelfDto {
  /** @map books.author.name */
  authors: string[];
  /** @map books.author.name separator="," */
  credits: string;
}

export interface Draft {
  /** @map ,optional */
  author: { name: string };
}
