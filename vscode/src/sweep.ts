/** The options of `rwnt.sweep`. */
export interface Sweep {
  budgets: string;
  step: number;
}

const NUMBER = String.raw`(\d+(?:\.\d+)?)`;
const FORM = new RegExp(String.raw`^\s*${NUMBER}\s*\.\.\s*${NUMBER}(?:\s+step\s+${NUMBER})?\s*$`);

/** Reads `0..5` or `0..5 step 0.5`, or else says what is wrong. */
export function parseSweep(text: string): Sweep | string {
  const [, first, last, step = "1"] = FORM.exec(text) ?? [];
  if (first === undefined || last === undefined) {
    return "Write the budgets as 0..5, or as 0..5 step 0.5.";
  }
  if (Number(first) > Number(last)) {
    return "Put the lower budget first.";
  }
  if (Number(step) === 0) {
    return "The step must be more than 0.";
  }
  return { budgets: `${first}..${last}`, step: Number(step) };
}
