/** The part of the page's script that shows a file's metadata, language and text. */
export const CONTENTS_SCRIPT = String.raw`
const SHOWN_CHARS = 20000;
const SHOWN_ITEMS = 20;
const languages = new Intl.DisplayNames('en', { type: 'language' });

// "cameraMake" becomes "Camera make".
const labelOf = (name) =>
  name.replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (letter) => ' ' + letter.toLowerCase()).replace(/^./, (first) => first.toUpperCase());

function wordsOf(value) {
  if (!Array.isArray(value)) return typeof value === 'object' ? JSON.stringify(value) : String(value);
  const more = value.length > SHOWN_ITEMS ? ' and ' + (value.length - SHOWN_ITEMS) + ' more' : '';
  return value.slice(0, SHOWN_ITEMS).map(wordsOf).join(', ') + more;
}

function factsOf({ language, metadata: { extra = {}, ...common }, embedded }) {
  return [
    ...(language ? [['language', languages.of(language.code) + ' (' + language.code + ')']] : []),
    ...Object.entries(common),
    ...Object.entries(extra).slice(0, SHOWN_ITEMS),
    ...(embedded.length > 0 ? [['holds', embedded.map(({ name, type }) => name ?? type.mime)]] : []),
  ];
}

function showContents(card, result) {
  const element = (tag, text) => Object.assign(document.createElement(tag), { textContent: visible(text) });
  for (const [name, value] of factsOf(result)) {
    card.querySelector('.facts').append(element('dt', labelOf(name)), element('dd', wordsOf(value).replace(/\s+/g, ' ')));
  }
  const { text, warnings } = result;
  Object.assign(card.querySelector('.text'), { textContent: text.slice(0, SHOWN_CHARS), hidden: !text });
  const notes = warnings.slice(0, SHOWN_ITEMS).map(({ message }) => message.replace(/\.?$/, '.'));
  if (text.length > SHOWN_CHARS) {
    notes.unshift('These are the first ' + SHOWN_CHARS.toLocaleString('en') + ' of ' + text.length.toLocaleString('en') + ' characters.');
  }
  fill(card, { notes: notes.join(' ') || (text ? '' : 'It holds no text.') });
}

async function readContents(file, card) {
  fill(card, { notes: 'Reading…' });
  card.querySelector('.contents').hidden = false;
  try {
    const response = await fetch('extract?' + new URLSearchParams({ name: file.name }), { method: 'POST', body: file });
    const answer = await response.json();
    if (response.ok) showContents(card, answer);
    else fill(card, { notes: 'Not read: ' + answer.error.message });
  } catch {
    fill(card, { notes: 'Not read: the server has stopped.' });
  }
}
`;
