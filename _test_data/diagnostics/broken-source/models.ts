import type { Total } from "./not-written-yet.js";
export interface Invoice { total: Total }
export interface InvoiceDto { total: string }
