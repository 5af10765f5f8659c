import type { Paged, Plain } from "./index.js";
import type * as kinds from "./kinds.js";
import type { Book, Card, Film, Song } from "./models.js";

export const books = {} satisfies Plain;
export const films = { fields: { id: (film) => `${film.id}/${film.minutes}` } } satisfies kinds.ToCard<Film>;
export const songs = { name: "songCard" } satisfies kinds.Named<Song>;
export const pages = {} satisfies Paged<Film>;
export const places = { name: "placeBook" } satisfies kinds.Places<Book>;

export const blank = { id: "" } satisfies Card;
