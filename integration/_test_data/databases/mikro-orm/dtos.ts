export interface BookDto {
  printedAt: string;
  author: { id: number; name: string };
  /** @map tags.name */
  tags: string[];
}

export interface BookRow {
  authorId: number;
  /** @map author.name,optional */
  authorName?: string;
  /** @map ,optional */
  tags?: { name: string }[];
}
