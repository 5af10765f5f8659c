import { fails, same } from "#check";
import { Role } from "./models.js";
import { convertMemberDtoToMember, convertMemberToMemberDto } from "./out.js";

for (const [role, text] of [
  [Role.Admin, "ROLE_ADMIN"],
  [Role.ReadOnly, "read-only"],
  [Role.Guest, "visitor"],
] as const) {
  same(convertMemberToMemberDto({ role }), { role: text });
  same(convertMemberDtoToMember({ role: text }), { role });
}
fails(() => convertMemberToMemberDto({ role: 9 as number }), ["role"], /9 is not a member of Role$/);
fails(() => convertMemberDtoToMember({ role: "constructor" as never }), ["role"]);
