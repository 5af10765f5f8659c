import { parse } from "node:querystring";
import { fails, same } from "#check";
import qs from "qs";
import { readExpressQuery, readNodeQuery, readParams, readUpload } from "./out.js";

// This is what a browser sends for a chosen file, a file input left empty and an unticked box.
const part = (head: string, content: string): string =>
  `--edge\r\nContent-Disposition: form-data; ${head}\r\n\r\n${content}\r\n`;
const body =
  part('name="title"', "Notes") +
  part('name="cover"; filename=""\r\nContent-Type: application/octet-stream', "") +
  part('name="pages"; filename="one.txt"\r\nContent-Type: text/plain', "first") +
  "--edge--\r\n";
const headers = { "content-type": "multipart/form-data; boundary=edge" };
const { pages, ...rest } = readUpload(
  await new Request("http://localhost/", { method: "POST", headers, body }).formData(),
);
same(rest, { title: "Notes", public: false });
same(await Promise.all(pages.map(async (page) => [page.name, await page.text()])), [["one.txt", "first"]]);

same(readParams(new URL("http://localhost/?text=a&ids=1").searchParams), { text: "a", ids: [1] });
same(readNodeQuery(parse("text=a&page=2")), { text: "a", ids: [], page: 2 });
fails(() => readNodeQuery(parse("text=a&text=b")), ["text"], /2 values/);

same(readExpressQuery(qs.parse("text=a&ids=1&filter[tags]=x&sorts[0][by]=name&sorts[0][levels]=3")), {
  text: "a",
  ids: [1],
  filter: { tags: ["x"] },
  sorts: [{ by: "name", levels: [3] }],
});
same(readExpressQuery(qs.parse("text=a&filter[since]=2024-03-09")).filter, { tags: [], since: new Date("2024-03-09") });
fails(() => readExpressQuery(qs.parse("text[a]=b")), ["text"], /an object is not a string$/);
