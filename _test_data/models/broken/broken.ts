import type { Gone } from "./gone.js";
export interface Target { id?: string }
export type Omitted = Omit<Gone, "x">;
export interface Derived extends Middle { id: number }
interface Middle extends Gone { other: number }
export interface Holds { id: Array<Gone> }
export interface HoldsTarget { id: string[] }
export interface Unused { id: number; other: Gone }
export interface Generic<T> { id: T }
export interface Cut { id: number; oops: ; later: string }
