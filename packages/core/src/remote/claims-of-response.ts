import { nameFromDisposition } from './content-disposition.js';

/** The extension of the program that answers says nothing of its answer. */
const SERVER_PROGRAM = /\.(?:php\d?|as[hmp]x?|jsp|cfm|cgi|do|action)$/i;

function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function nameFromUrl(url: string): string | undefined {
  if (!/^https?:/i.test(url)) return undefined;
  const name = percentDecoded(new URL(url).pathname.split('/').at(-1) ?? '');
  return name === '' || SERVER_PROGRAM.test(name) ? undefined : name;
}

export function claimsOfResponse({ headers, url }: Response, requested = ''): { name?: string; declaredType?: string } {
  return {
    name: nameFromDisposition(headers.get('content-disposition') ?? '') ?? nameFromUrl(url || requested),
    declaredType: headers.get('content-type') ?? undefined,
  };
}
