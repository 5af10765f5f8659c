export interface Member {
  /** @map member_no */
  id: number;
  name: string;
  joinedAt: Date;
  motto?: string;
}

export interface MemberDto {
  member_no: string;
  name: string;
  joined_at: string;
  motto: string | null;
}
