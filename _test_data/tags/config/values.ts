import { same } from "#check";
import { convertRowToUser } from "./out.js";

same(
  convertRowToUser({
    user_no: "1",
    secret: "s",
    audit: "a",
    pets: [{ pet_name: "Rex", audit: "a" }],
    meta: { version: 2, audit: "a" },
  }),
  { id: 1, pageSize: 20, pets: [{ name: "Rex" }], meta: { version: 2 } },
);
