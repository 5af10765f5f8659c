import { fails, ok, same } from "#check";
import * as read from "./out.js";

function form(query: string): FormData {
  const data = new FormData();
  new URLSearchParams(query).forEach((value, key) => data.append(key, value));
  return data;
}

const empty = { text: "", ids: [], exact: false };
same(read.search(form("text=&page=&ids=")), empty);
same(read.search(form("text=a&ids=1&ids=2&Page=3&exact=on")), { text: "a", ids: [1, 2], page: 3, exact: true });
same(read.search(form("text=a&ids[]=1")).ids, [1]);
fails(() => read.search(form("text=a&ids[0]=1")), ["ids"], /"ids\[0\]" has an index/);
fails(
  () => read.search(form("text=a&text=b")),
  ["text"],
  /FormData\.text .* it has 2 values, but the field takes one$/,
);
fails(() => read.search(form("txet=a")), ["text"], /the nearest key is "txet"$/);

const target = { text: "a", ids: [1], page: 2, exact: true };
same(read.update({ ...target }, form("page=")), target);
same(read.update({ ...target }, form("ids=5&exact=off")), { ...target, ids: [5], exact: false });

const least = "size=&sort=&home_city=&home_floor=&range_min=&range_max=&points=";
const blank = { size: 20, tags: [], points: [], home: { city: "", shared: false }, mail: { news: false, topics: [] } };
same(read.profile(form(least)), blank);
same(read.profile(form("tags=a,b&tags=c&points=[1,2]&roles=x&home.city=C&home[shared]=on&mail_topics=t")), {
  size: 20,
  tags: ["a", "b", "c"],
  points: [1, 2],
  roles: new Set(["x"]),
  home: { city: "C", shared: true },
  mail: { news: false, topics: ["t"] },
});
const upload = form(least);
upload.set("photo", new File([], ""));
same(read.profile(upload), blank);
upload.set("photo", new File(["x"], "x.png"));
ok(read.profile(upload).photo === upload.get("photo"));
upload.set("size", new File(["x"], "x.png"));
fails(() => read.profile(upload), ["size"], /a File is not a number$/);

same(read.payment(new URLSearchParams("kind=+card&digits=4")), { kind: "card", digits: [4] });
same(read.payment(new URLSearchParams("kind=cash")), { kind: "cash", counted: false });
fails(() => read.payment(new URLSearchParams("kind=cash&kind=card")), ["kind"], /2 values/);
fails(() => read.payment(new URLSearchParams("kinds=cash")), ["kind"], /the nearest key is "kinds"$/);
same(read.lists(new URLSearchParams("a=1&b=2&b=3")), { a: [1], b: [2, 3] });
same(read.wrapping(form("")), { gift: false });
same(read.wrapping(form("gift=on&note=")), { gift: true, note: "" });
same(read.terms(form("accepted=on")), { accepted: true });
fails(() => read.terms(form("")), ["accepted"]);
same(read.post({ id: 1, body: form("text=") }), { id: 1, body: empty });

same(read.query({ text: ["a"], ids: "1", exact: "1" }), { text: "a", ids: [1], exact: true });
fails(() => read.query({ text: "a" }), ["exact"], /missing/);
same(read.queryPayment({ kind: "card", digits: "4" }), { kind: "card", digits: [4] });

same(read.untyped({ id: 1, body: form("text=") }), { id: 1, body: empty });
fails(() => read.untyped({ id: form(""), body: empty }), ["id"], /a FormData is not a number$/);
fails(() => read.untyped({ id: 1, body: { ...empty, ids: 1 } }), ["body", "ids"], /not an array$/);
fails(() => read.untyped({ id: 1, body: { text: "", ids: [] } }), ["body", "exact"], /missing/);
fails(() => read.untyped({ id: 1, body: { ...empty, page: "" } }), ["body", "page"], /not a number$/);
fails(() => read.collecting(form("text=a&text=b&ids=x&page=1&page=2")), ["text"], /\(and 2 more\)$/);
