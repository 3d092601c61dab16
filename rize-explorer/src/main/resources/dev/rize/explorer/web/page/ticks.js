// Round values to label an axis with, each as { value, label }.

const SECOND = 1000;
const DAY = 86_400_000;
const STEPS = [
  ...[1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200].map((seconds) => seconds * SECOND),
  ...[1, 2, 7, 14].map((days) => days * DAY),
];
const LAST_DATE = 2.5e14;

function roundStep(least) {
  const power = 10 ** Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((factor) => factor * power).find((step) => step >= least);
}

function multiples(low, high, step) {
  const first = Math.ceil(low / step);
  const length = Math.min(50, Math.floor(high / step) - first + 1);
  return Array.from({ length: length > 0 ? length : 0 }, (_, i) => (first + i) * step);
}

/** Enough digits to tell neighbours apart, without the noise of binary fractions. */
export function figure(value, digits = 12) {
  return String(Number(value.toPrecision(digits)));
}

export function numberTicks(low, high, most) {
  return multiples(low, high, roundStep((high - low) / most)).map((value) => ({ value, label: figure(value, 15) }));
}

function monthTicks(low, high, least) {
  const months = [1, 2, 3, 6].find((each) => each * 31 * DAY >= least) ?? 12 * roundStep(Math.max(1, least / (365 * DAY)));
  const monthOf = (time) => new Date(time).getUTCFullYear() * 12 + new Date(time).getUTCMonth();
  return multiples(monthOf(low), monthOf(high), months)
    .map((month) => new Date(0).setUTCFullYear(0, month, 1))
    .filter((value) => value >= low)
    .map((value) => ({ value, label: new Date(value).toISOString().slice(0, months < 12 ? 7 : 4) }));
}

/** Takes the kind of axis that the server names. Times are in milliseconds. */
export function indexTicks(axis, low, high, most) {
  if (axis === 'duration') {
    return numberTicks(low / SECOND, high / SECOND, most).map(({ value, label }) => ({ value: value * SECOND, label: `${label} s` }));
  }
  if (axis === 'number') return numberTicks(low, high, most);
  if (Math.max(-low, high) > LAST_DATE) return [];
  const least = (high - low) / most;
  const step = least < SECOND ? roundStep(Math.max(1, least)) : STEPS.find((each) => each >= least);
  if (!step) return monthTicks(low, high, least);
  return multiples(low, high, step).map((value, i) => {
    const [date, time] = new Date(value).toISOString().split('T');
    const clock = time.slice(0, step < SECOND ? 12 : step < 60 * SECOND ? 8 : 5);
    const startsDay = axis !== 'clock' && (i === 0 || value % DAY === 0);
    return { value, label: step >= DAY ? date : startsDay ? `${date} ${clock}` : clock };
  });
}
