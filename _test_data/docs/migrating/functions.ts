import type { Member } from "./models.js";

export const fullName = (member: Member): string => `${member.firstName} ${member.lastName}`;
