export interface Tag {
  id: number;
}
export interface TagDto {
  id: string;
}
export interface Note {
  tags: Tag[];
}
export interface NoteDto {
  tags: TagDto[];
}
export interface NotePatch {
  tags?: Tag[];
}
export interface Pin {
  at: Date;
}
export interface PinDto {
  at: string;
}
