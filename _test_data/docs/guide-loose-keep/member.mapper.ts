import type { Mapper } from "datamapper";
import type { Member, MemberDto } from "./models.js";

export const memberMapper = {
  name: "toMemberDto",
  onNull: "keep",
  fields: { city: "home.city", tags: "default=[]" },
} satisfies Mapper<Member, MemberDto>;
