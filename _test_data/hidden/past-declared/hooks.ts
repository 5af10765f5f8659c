import type { MemberDto } from "./models.js";

export function markSeen(to: MemberDto): void {
  to.seen = true;
}

export const lastDigits = (phone: string): string => phone.slice(-2);
