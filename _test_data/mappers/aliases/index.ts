export type { BookCard as Plain, Pages as Paged } from "./kinds.js";
