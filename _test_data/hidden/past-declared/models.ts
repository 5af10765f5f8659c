export interface Member {
  id: number;
  phone: string;
  pin_code: string;
}
export interface MemberDto {
  id: string;
  phone?: string;
  pin_code?: string;
  seen?: boolean;
}
export interface Club {
  members: Member[];
}
export interface ClubDto {
  members: MemberDto[];
}
export interface Card {
  holder: Member;
}
export interface CardDto {
  holder: MemberDto;
}
export interface CardPatch {
  holder?: Member;
}
