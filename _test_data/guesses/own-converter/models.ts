import { convertTagToTagDto } from "./out.js";

export class Tag {
  constructor(readonly id: number) {}
  toTagDto(): TagDto {
    return convertTagToTagDto(this);
  }
}
export interface TagDto {
  id: string;
}
export interface Post {
  tag: Tag;
}
export interface PostDto {
  tag: TagDto;
}
