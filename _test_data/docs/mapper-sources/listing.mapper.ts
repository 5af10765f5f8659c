import type { Mapper } from "datamapper";
import type { Book, Listing, Stock } from "./models.js";

export const listingMapper = {
  name: "toListing",
  fields: { id: "book.id" },
} satisfies Mapper<(book: Book, stock: Stock, featured: boolean) => Listing>;
