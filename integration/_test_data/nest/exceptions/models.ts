import { BadRequestException } from "@nestjs/common";

export class Email {
  readonly value: string;
  constructor(value: string) {
    if (!value.includes("@")) throw new BadRequestException("no address");
    this.value = value;
  }
}

export interface SignupDto {
  email: string;
}
export interface Account {
  email: Email;
}
