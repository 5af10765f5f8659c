export interface Member {
  name: string;
  joinedAt: Date;
  home: { city: string };
  tags: string[];
}

export interface MemberDto {
  name: string;
  joinedAt: string;
  city: string;
  tags: string[];
}
