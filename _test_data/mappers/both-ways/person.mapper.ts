import type { Mapper } from "datamapper";
import { Person, type PersonRow } from "./models.js";

export const people = {
  name: "loadPerson",
  fields: {
    first: (row) => row.full_name.split(" ")[0] ?? "",
    last: (row) => row.full_name.split(" ").slice(1).join(" "),
  },
  construct: (props: { id: number; first: string; last: string }) => Person.stored(props),
  inverse: {
    name: "storePerson",
    fields: { full_name: (person) => `${person.first} ${person.last}`, synced: "-" },
    after: (row) => {
      row.synced = false;
    },
  },
} satisfies Mapper<PersonRow, Person>;
