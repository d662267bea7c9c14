/** Reads a number, or gives NaN. Some programs write the decimal comma of their locale. */
export const numberFrom = (text: string): number =>
  /^[-+]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d{1,2})?$/i.test(text) ? Number(text.replace(',', '.')) : NaN;
