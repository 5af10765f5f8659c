export interface Team {
  lead: Person | null;
}
export interface Person {
  team: Team | null;
}
export interface TeamDto {
  lead: PersonDto | null;
}
export interface PersonDto {
  team: TeamDto | null;
}
