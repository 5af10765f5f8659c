import type { Mapper } from "datamapper";
import type { Account, Profile } from "./models.js";

export const profiles = {
  from: { fields: { town: "place" } },
  fields: { user: "login", home: "place" },
} satisfies Mapper<Account, Profile>;
