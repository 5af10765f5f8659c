import { fails, same } from "#check";
import { convertMemberRowToMember, convertMemberToMemberRow } from "./member.gen.js";

const row = { id: "m1", email: "ada@example.com", joined_at: "2024-03-09T00:00:00.000Z" };
same(convertMemberToMemberRow(convertMemberRowToMember(row)), row);
fails(() => convertMemberRowToMember({ ...row, email: "ada" }), ["email"], /no address/);
