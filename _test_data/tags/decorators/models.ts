import { map } from "datamapper/decorators";
import { Column, Expose } from "./library.js";

const KEY = "mail";
export enum Plan {
  Free,
  Paid,
}

export class Account {
  @map("account_no") id: number = 0;
  @map({ name: "credit", default: -1 }) balance: number = 0;
  @map({ default: Plan.Paid }) plan: Plan = Plan.Free;
  @map(KEY) email: string = "";
  @map() active: boolean = false;
  @map("-") token: string = "unset";
  @Expose() /** @map label */ name: string = "";
}

export interface Row {
  account_no: string;
  credit: number | null;
  mail: string;
  active: boolean;
  label: string;
}

export class Entity {
  @Column({ name: "user.name", default: "sql", nullable: true }) name: string = "";
  @Column("varchar") city: string = "";
  @Column("int", { name: "years" }) age: number = 0;
}

export class View {
  @Expose({ name: "user.name" }) login: string = "";
  @Expose() city: string = "";
  years: string = "";
}
