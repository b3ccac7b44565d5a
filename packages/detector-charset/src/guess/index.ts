export { guessEbcdic } from './ebcdic.js';
export { guessCharset } from './guess.js';
