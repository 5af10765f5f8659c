import { ConversionError } from "datamapper/converts";
import { fails, ok, rejects, same } from "#check";
import { calls, type Form, type Link } from "./models.js";
import * as out from "./out.js";

function pathsOf(error: unknown): string[] {
  ok(error instanceof ConversionError);
  return error.issues.map(({ path }) => path.join("."));
}

const good: Form = { age: "1", pets: [], at: ["1", "yes"], scores: new Map(), paid: { by: "cash" }, level: "1" };
const bad: Form = {
  age: "x",
  pets: [
    { born: "x", legs: "x" },
    { born: "2024-01-01", legs: "x" },
  ],
  at: ["x", "x", "1", "x", "x"],
  scores: new Map([
    ["a", "x"],
    ["b", "x"],
  ]),
  paid: { by: "card", last: "x", fee: "x" },
  note: "x",
  level: "x",
};
const all =
  "age pets.0.born pets.0.legs pets.1.legs at.0 at.1 at.3 at.4 scores.a scores.b paid.last paid.fee note level".split(
    " ",
  );
const error = fails(() => out.convertFormToSignup(bad), ["age"], /"x" is not a number \(and 13 more\)$/);
same(pathsOf(error), all);
same(calls, []);
same(pathsOf(fails(() => out.convertFormToSignup({ ...good, level: "10" }), ["level"])), ["level"]);
same(calls.splice(0), ["new"]);
same(pathsOf(fails(() => out.convertFormSliceToSignupSlice([bad, bad]), [0, "age"])).length, 28);

// The declared converter of a pet still stops at its first failure when it is called by itself.
const pet = fails(() => out.convertPetToPetDto({ born: "x", legs: "x" }), ["born"]);
ok(pet instanceof ConversionError);
same(pet.issues, [{ path: ["born"], message: '"x" is not a valid ISO 8601 date', cause: pet.cause }]);

// Past the limit, no further item is read.
let read = 0;
const endless = {
  get born() {
    return String(read++);
  },
  legs: "x",
};
const pets = Array.from({ length: 1_000_000 }, () => endless);
same(pathsOf(fails(() => out.convertFormToSignup({ ...good, pets }), ["pets", 0, "born"])).length, 100);
same(read, 50);

const result = out.convertUnknownToSettings({ PAGE_SIZE: "x", DB_PORT: "x", tags: ["x", 1, "x"] });
ok(!result.ok);
same(pathsOf(result.error), ["PAGE_SIZE", "db.host", "DB_PORT", "tags.0", "tags.2"]);

const settings = { pageSize: 1, db: { host: "a", port: 1 }, tags: new Set<number>() };
const patch = { pageSize: "x", db: { host: "b", port: "x" } };
same(pathsOf(fails(() => out.updateSettingsFromSettingsPatch(settings, patch), ["pageSize"])), ["pageSize", "db.port"]);
same(settings.db, { host: "a", port: 1 });

const ring: Link = { size: "1" };
ring.next = ring;
const copy = out.convertLinkToLinkDto(ring);
ok(copy.next === copy);
const shared: Link = { size: "1", next: { size: "x" } };
same(
  pathsOf(fails(() => out.convertLinkToLinkDto({ size: "1", next: shared, other: shared }), ["next", "next", "size"])),
  ["next.next.size", "other.next.size"],
);

same(pathsOf(await rejects(out.convertInviteToInviteDto({ host: "", guests: ["a", "", "b"] }), ["host"])), [
  "host",
  "guests.1",
]);
same(calls, ["", "a", "", "b"]);

// Keys that no field takes are listed after the fields, and two keys for one field fail that field alone.
const stray = { sort: 1, page_size: 1, PAGE_SIZE: 2, offset: "x", debug: true };
same(pathsOf(fails(() => out.convertUnknownToPage(stray), ["page_size"])), ["page_size", "offset", "sort", "debug"]);
