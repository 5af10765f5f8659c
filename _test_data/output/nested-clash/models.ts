export interface Stamp {
  at: number;
}
export interface StampDto {
  at: Date;
}
export interface Visit {
  stamp: Stamp;
}
export interface VisitDto {
  stamp: StampDto;
}
export interface Click {
  stamp: Stamp;
}
export interface ClickDto {
  stamp: StampDto;
}
