export interface Post {
  /** @map ,compact separator="--" */
  tags: (string | null)[];
}
export interface Row {
  tags: string;
}
