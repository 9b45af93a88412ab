/** Unicode keeps each script's digits together, from 0 to 9. */
export function latinDigits(text: string): string {
  return text.replace(/[^\P{Nd}0-9]/gu, (digit) => {
    let before = 0;
    while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
    return String(before % 10);
  });
}

export const withoutDirectionMarks = (text: string): string => text.replace(/[\u200e\u200f\u061c]/g, '');
