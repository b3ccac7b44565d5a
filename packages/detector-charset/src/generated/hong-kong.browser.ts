/** Browsers decode all of Big5 themselves. */
export const HONG_KONG: string = '';
