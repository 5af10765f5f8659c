export const divide = (value: number, by: number): number => value / by;
export const multiply = (value: number, by: number): number => value * by;
