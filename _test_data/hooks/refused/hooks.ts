import type { NoteDto } from "./models.js";

export const polish = (to: NoteDto): NoteDto => to;
export const measure = (to: NoteDto): number => to.text.length;
