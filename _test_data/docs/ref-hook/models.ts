export interface Post {
  title: string;
}

export interface PostDto {
  title: string;
  /** @map - */
  slug?: string;
}
