export interface Post {
  title: string;
  views: number;
  replies: Post[];
}
export interface PostDto {
  title: string;
  views: string;
  replies: PostDto[];
  slug?: string;
}
export interface PostPatch {
  title?: string;
}
export type Shape = { kind: "dot" } | { kind: "line"; length: number };
export type ShapeDto = { kind: "DOT"; label?: string } | { kind: "LINE"; length: string; label?: string };
