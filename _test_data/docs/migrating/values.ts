import { same } from "#check";
import { convertMemberSliceToMemberDtoSlice } from "./member.gen.js";
import { MemberDto } from "./models.js";

const member = {
  id: 3,
  firstName: "Kim",
  lastName: "Lee",
  joinedAt: new Date(0),
  address: { city: "Oslo" },
  passwordHash: "h",
};
const fields = { memberNo: "3", name: "Kim Lee", joined_at: "1970-01-01T00:00:00.000Z", addressCity: "Oslo" };
same(convertMemberSliceToMemberDtoSlice([member]), [Object.assign(new MemberDto(), fields)]);
