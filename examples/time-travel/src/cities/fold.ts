/** Drops case and accents, so that `sao paulo` matches `São Paulo`. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}
