import type { Mapper as Declared } from "datamapper";
import type { Book, Card, Page, Placed, Shelf } from "./models.js";

export type ToCard<From, To = Card> = Declared<From, To>;
export type BookCard = ToCard<Book>;
export type Named<From> = ToCard<From | null, Card | null> & { name: string };
export type Pages<From> = ToCard<Page<From>, Page<Card>>;
export type Places<From> = Declared<(item: From, place: Shelf) => Promise<Placed>>;
