const TIME_UNITS = [
  ['s', 1e9],
  ['ms', 1e6],
  ['µs', 1e3],
];

const orDash = (format) => (value) => (value == null ? '-' : format(value));
const threeDigits = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

export const formatCount = orDash((count) => count.toLocaleString('en-US'));
export const formatBytes = orDash((bytes) =>
  bytes < 1e6 ? `${bytes.toFixed(1)} B` : `${threeDigits(bytes / 1e6)} MB`,
);
export const formatRatio = orDash((ratio) => `${ratio.toFixed(ratio >= 100 ? 0 : 2)}x`);
export const formatTime = orDash((nanoseconds) => {
  const [unit, scale] = TIME_UNITS.find(([, scale]) => nanoseconds >= scale) ?? ['ns', 1];
  return `${threeDigits(nanoseconds / scale)} ${unit}`;
});
