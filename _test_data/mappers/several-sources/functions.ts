import type { Card, StatsRow, User } from "./models.js";

export const summarize = (user: User, stats: StatsRow | null): string => `${user.name} (${stats?.post_count ?? 0})`;

export function stamp(card: Card, _user: User, stats: StatsRow | null): void {
  if (stats === null) card.summary += ", new";
}
