// Dates and lists as documents write them.

/** ISO 8601 with any separators, which also covers Exif's `2009:08:11 09:09:45` and PDF's `D:20090811090945+02'00'`. */
const DATE =
  /^(?:D:)?(\d{4})(?:[-:/]?(\d\d)(?:[-:/]?(\d\d)(?:[T ]?(\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,]\d+)?)?)? ?(?:(Z|UTC|GMT)(?:00'00)?|([-+]\d\d?)[:']?(\d\d)?)?)?)?)?(?![\d-])/i;

/** To the second, with a zone only if the text has one; `undefined` for what is no date or stands for none. */
export function isoDate(text: string | undefined): string | undefined {
  const match = DATE.exec(text?.trim().slice(0, 64) ?? '');
  if (!match) return undefined;
  const [, year, month, day, hour, minute = '00', second = '00', utc, zoneHours, zoneMinutes = '00'] = match;
  const date = [year, month, day].filter(Boolean).join('-');
  const time = hour ? `T${hour}:${minute}:${second}` : '';
  if (Number(year) <= 1601 || Number.isNaN(Date.parse(date + time)) || month === '00' || day === '00') return undefined;
  const offset = zoneHours ? `${zoneHours[0]}${zoneHours.slice(1).padStart(2, '0')}:${zoneMinutes}` : '';
  return date + time + (utc || offset.endsWith('00:00') ? 'Z' : offset);
}

export function utcDate(milliseconds: number): string | undefined {
  return isoDate(new Date(milliseconds).toJSON() ?? undefined);
}

const FILETIME_EPOCH_MS = Date.UTC(1601, 0, 1);

/** Windows counts tenths of microseconds from 1601. */
export const fileTimeDate = (ticks: number): string | undefined => utcDate(FILETIME_EPOCH_MS + ticks / 10_000);

export const keywordsOf = (text: string | undefined): string[] | undefined => text?.split(/[,;\n]/);

export function numberOf(text: string | undefined): number | undefined {
  const number = text?.trim() ? Number(text) : Number.NaN;
  return Number.isFinite(number) ? number : undefined;
}
