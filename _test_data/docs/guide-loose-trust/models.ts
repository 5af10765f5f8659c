export interface Webhook {
  id: number;
  createdAt: Date;
  events: string[];
  retryPolicy: { maxAttempts: number };
}
