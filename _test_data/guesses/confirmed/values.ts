import { same } from "#check";
import * as out from "./out.js";

const shelf = out.convertShelfRowToShelf({ widths: [2], code: "a" });
same(shelf.widths[0]?.centimetres, 200);
same(out.convertShelfToShelfRow(shelf), { widths: [2], code: "A" });
same(out.convertApplicantToStaff({ name: "n" }).grade, 1);
const team = out.convertHiringToTeam({ head: { name: "h" }, deputyName: "d" });
same([team.head.grade, team.deputy.grade, team.deputy.name], [9, 1, "d"]);
same(out.convertApplicantToBadge({ name: "n" }), { label: "[n]", issued: 1 });
same(out.updateLoanFromLoanPatch({ reader: { id: 1, name: "r" } }, { readerId: 2 }).reader, { id: 2, name: "r" });
