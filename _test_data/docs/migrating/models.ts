export interface Member {
  id: number;
  firstName: string;
  lastName: string;
  joinedAt: Date;
  address: { city: string };
  /** @map - */
  passwordHash: string;
}

export class MemberDto {
  /** @map id */
  memberNo!: string;
  /** @map . func-from=fullName */
  name!: string;
  joined_at!: string;
  addressCity!: string;
}
