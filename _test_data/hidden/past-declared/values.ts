import { same } from "#check";
import * as out from "./out.js";

const member = { id: 1, phone: "5501", pin_code: "0000" };
same(out.convertMemberToMemberDto(member), { id: "1", phone: "5501", seen: true });
same(out.convertClubToClubDto({ members: [member] }), { members: [{ id: "1", seen: true }] });
same(out.forStaff({ members: [member] }), { members: [{ id: "1", phone: "5501", seen: true }] });
same(out.convertCardToCardDto({ holder: member }), { holder: { id: "1", phone: "01", seen: true } });
same(out.updateCardDtoFromCardPatch({ holder: { id: "0" } }, { holder: member }), { holder: { id: "1" } });
same(out.lifted(member), member);
same(out.cleared({ holder: member }), { holder: member });
