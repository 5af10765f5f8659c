export interface Note {
  text: string;
}
export interface NoteDto {
  text: string;
}
