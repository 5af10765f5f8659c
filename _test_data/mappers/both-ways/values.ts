import { fails, same } from "#check";
import { Person } from "./models.js";
import { loadPerson, storePerson } from "./person.mapper.gen.js";

const person = loadPerson({ id: "1", full_name: "Ann van Lee", synced: true });
same(person, Person.stored({ id: 1, first: "Ann", last: "van Lee" }));
same(storePerson(person), { id: "1", full_name: "Ann van Lee", synced: false });
fails(() => loadPerson({ id: "x", full_name: "Ann" }), ["id"]);
