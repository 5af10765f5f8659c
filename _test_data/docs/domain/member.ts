import { Outcome } from "./outcome.js";

export class Email {
  readonly value: string;

  private constructor(value: string) {
    this.value = value;
  }

  static create(value: string): Outcome<Email> {
    return new Outcome(value.includes("@") ? { value: new Email(value) } : { error: new Error("no address") });
  }
}

interface MemberProps {
  email: Email;
  joinedAt: Date;
}

export class Member {
  readonly id: string;
  /** @map ... */
  readonly props: MemberProps;

  private constructor(id: string, props: MemberProps) {
    this.id = id;
    this.props = props;
  }

  static restore(id: string, props: MemberProps): Outcome<Member> {
    return new Outcome({ value: new Member(id, props) });
  }
}

export interface MemberRow {
  id: string;
  email: string;
  joined_at: string;
}
