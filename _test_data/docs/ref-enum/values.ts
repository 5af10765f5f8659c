import { same } from "#check";
import { convertMemberToMemberDto } from "./member.gen.js";
import { Role } from "./models.js";

same(
  [Role.Admin, Role.ReadOnly, Role.Guest].map((role) => convertMemberToMemberDto({ role }).role),
  ["ROLE_ADMIN", "read-only", "visitor"],
);
