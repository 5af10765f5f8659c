import { fails, same } from "#check";
import { Place } from "./models.js";
import * as out from "./out.js";

const flat = { USER_ID: "1", "first-name": "A", addressCity: "Oslo", address_geo_lat: "59.9" };
const nested = { userId: 1, firstName: "A", address: { city: "Oslo", geo: { lat: 59.9 } } };
same(out.convertFlatToNested(flat), nested);
same(out.convertNestedToFlat(nested), flat);
fails(
  () => out.convertFlatToNested({ ...flat, address_geo_lat: "N" }),
  ["address_geo_lat"],
  /-> Nested\.address\.geo\.lat /,
);

same(out.convertFormToProfile({ town: "", code: null }), { home: null });
same(out.convertFormToProfile({ town: "Oslo", code: "", workCity: "Rome", workFloor: "0" }), {
  home: { city: "Oslo" },
  work: { city: "Rome", floor: 0 },
});
fails(() => out.convertFormToProfile({ town: "", code: "1" }), ["town"], /-> Profile\.home\.city /);
fails(() => out.convertFormToProfile({ town: null, code: null, workCity: "Rome" }), ["workFloor"]);
same(out.convertProfileToForm({ home: null }), { town: null, code: null });
same(out.convertProfileToForm({ home: { city: "Oslo", zip: 0 }, work: { city: "Rome", floor: 0 } }), {
  town: "Oslo",
  code: null,
  workCity: "Rome",
  workFloor: "0",
});

const columns = { from_city: "A", from_zip: 1, to_city: null, to_zip: null };
same(out.convertColumnsToShipment(columns), { origin: new Place("A", 1), destination: null });
same(out.convertColumnsToShipment({ ...columns, to_city: "", to_zip: 0 }).destination, new Place("", 0));
same(out.convertShipmentToColumns({ origin: new Place("A", 1), destination: null }), columns);

const keys = { userId: "equal", user_id: "alike", USER_NAME: "alike", user: { id: "path", name: "path", age: "9" } };
same(out.convertKeysToRanked(keys), { userId: "equal", userName: "alike", userAge: "9" });
same(out.convertKeysToExact(keys), { userId: "equal", age: 9 });
fails(() => out.convertKeysToExact({ ...keys, user: { ...keys.user, age: "" } }), ["user", "age"]);

same(out.convertMarkedToChosen({ key: "k", name: "n", note: "x" }), { id: "k" });
same(out.convertOwnerToGreedy({ ownerId: "1", ownerName: "n" }), { ownerId: "1" });
same(out.convertPartlyToMerged({ address: { street: "s" }, city: "c" }), { address: { street: "s", city: "c" } });
same(out.convertPartlyToMerged({ address: null, city: null }), { address: null });
