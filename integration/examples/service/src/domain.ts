// The application's view. It knows nothing of SQL or HTTP.
export enum Plan {
  Free,
  TeamPlus,
}

export interface Preferences {
  language: string;
  newsletter: boolean;
}

export class Customer {
  constructor(
    readonly id: number,
    public name: string,
    public phone: string | null,
    public plan: Plan,
    public discount: number,
    public preferences: Preferences,
    readonly joinedAt: Date,
  ) {}

  get isPaying(): boolean {
    return this.plan !== Plan.Free;
  }
}
