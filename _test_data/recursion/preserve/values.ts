import { fails, ok } from "#check";
import { type Author, AuthorView } from "./models.js";
import { convertAuthorSliceToAuthorViewSlice, convertAuthorToAuthorView } from "./out.js";

const address = { city: "Bergen" };
const shelf = { row: 1 };
const author: Author = { name: "Kim", books: [], address };
author.books.push({ year: 1, author, shelf }, { year: 2, author, shelf });

const view = convertAuthorToAuthorView(author);
ok(view instanceof AuthorView && view.books[1]?.author === view);
ok(view.books[0]?.shelf === view.books[1].shelf);
ok(convertAuthorToAuthorView(author) !== view);

const [first, second, third] = convertAuthorSliceToAuthorViewSlice([
  author,
  author,
  { name: "Lee", books: [], address },
]);
ok(first === second && first?.address === third?.address);

author.books.push({ year: NaN, author, shelf });
fails(() => convertAuthorToAuthorView(author), ["books", 2, "year"]);
