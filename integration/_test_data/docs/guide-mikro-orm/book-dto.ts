export interface BookDto {
  authorName: string;
  /** @map tags.name */
  tags: string[];
}
