export interface Note {
  text: string;
}
export interface Draft {
  note: Note;
  style: { font: { name: string } };
  size: string;
  weight: string | null;
}
export interface Page {
  note: Note;
  /** @map style.font.name default="serif" */
  font: string;
  size: number[];
  weight: number[] | null;
}
