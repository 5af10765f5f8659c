import { fails, same } from "#check";
import {
  convertMemberDtoSliceToMemberSlice,
  convertMemberDtoToMember,
  convertMemberSliceToMemberDtoSlice,
  convertMemberToMemberDto,
} from "./out.js";

const member = { id: 12, name: "Kim", joinedAt: new Date("2021-06-07T08:09:10.011Z") };
const dto = { member_no: "12", name: "Kim", joined_at: "2021-06-07T08:09:10.011Z", motto: null };

same(convertMemberToMemberDto(member), dto);
same(convertMemberDtoToMember(dto), member);
same(convertMemberDtoToMember({ ...dto, motto: "" }), { ...member, motto: "" });
same(convertMemberSliceToMemberDtoSlice([member]), [dto]);

fails(
  () => convertMemberDtoToMember({ ...dto, member_no: "twelve" }),
  ["member_no"],
  'convert MemberDto.member_no -> Member.id failed: "twelve" is not a number',
);
fails(() => convertMemberDtoSliceToMemberSlice([dto, { ...dto, joined_at: "2021-02-30" }]), [1, "joined_at"]);
