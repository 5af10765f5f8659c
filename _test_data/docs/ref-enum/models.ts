export enum Role {
  Admin,
  ReadOnly,
  /** @map visitor */
  Guest,
}

export interface Member {
  role: Role;
}

export interface MemberDto {
  role: "ROLE_ADMIN" | "read-only" | "visitor";
}
