import { CONTENTS_SCRIPT } from './contents-script.js';

/** Runs in the browser. Whatever comes from a file is set as `textContent`. */
export const SCRIPT = String.raw`
const [drop, input, status, clear, results, template, install] =
  ['drop', 'files', 'status', 'clear', 'results', 'result', 'install'].map((id) => document.getElementById(id));

const BASES = {
  content: 'The content shows it',
  name: 'The name says so, and the content fits',
  declared: 'The declared type says so, and the content fits',
  none: 'No detector knows this content',
};

// A right-to-left override can make "gpj.exe" read as "exe.jpg".
const visible = (text) => text.replace(/[\p{Cc}\p{Bidi_Control}]/gu,
  (character) => '[U+' + character.codePointAt(0).toString(16).toUpperCase().padStart(4, '0') + ']');

function fill(card, texts) {
  for (const [part, text] of Object.entries(texts)) card.querySelector('.' + part).textContent = visible(text);
}

function reasons({ type, verdicts }) {
  const evidence = type.basis === 'content' && verdicts.find(({ detector }) => detector === type.detector)?.evidence;
  return [
    BASES[type.basis] + (evidence ? ': ' + evidence : '') + (type.basis === 'none' ? '.' : ' (' + type.confidence + ').'),
    type.inner && 'It holds ' + type.inner.mime + '.',
    type.limit && 'The limit "' + type.limit + '" kept the answer from being more exact.',
    ...type.mismatches.map(({ source, claimed }) =>
      (source === 'name' ? 'The name' : 'The browser') + ' says ' + claimed + ', which the content rules out.'),
  ].filter(Boolean).join(' ');
}

function showAnswer(card, answer) {
  const { type, verdicts } = answer;
  const [state, badge] = type.mismatches.length > 0 ? ['mismatch', 'Not what it claims']
    : type.basis === 'none' ? ['unknown', 'Unknown'] : ['known', 'Identified'];
  const mime = type.mime + (type.charset ? '; charset=' + type.charset : '');
  fill(card, { badge, mime, description: type.description, why: reasons(answer) });
  for (const { detector, outcome, mime, charset, evidence } of verdicts) {
    const row = card.querySelector('tbody').insertRow();
    for (const text of [detector, outcome, mime ?? charset, evidence]) row.insertCell().textContent = visible(text ?? '');
  }
  card.querySelector('details').hidden = false;
  card.dataset.state = state;
}
${CONTENTS_SCRIPT}
/** Whether the file could be identified. */
async function identify(file, card) {
  try {
    const response = await fetch('explain?' + new URLSearchParams({ name: file.name }), { method: 'PUT', body: file });
    const answer = await response.json();
    if (response.ok) {
      showAnswer(card, answer);
      return true;
    }
    fill(card, { why: answer.error.message });
  } catch {
    fill(card, { why: 'It could not be sent: it is a folder or too large, or the server has stopped.' });
  }
  fill(card, { badge: 'Failed', description: 'Not examined' });
  card.dataset.state = 'failed';
  return false;
}

async function examine(file, card) {
  if (await identify(file, card) && install.hidden) await readContents(file, card);
  card.dataset.done = '';
}

function report() {
  const total = results.children.length;
  const done = results.querySelectorAll('[data-done]').length;
  const files = total + (total === 1 ? ' file' : ' files');
  status.textContent = total === 0 ? '' : done < total ? 'Checking ' + files + '…' : files + ' checked';
  clear.hidden = total === 0;
}

async function add(files) {
  const cards = files.map((file) => {
    const card = template.content.firstElementChild.cloneNode(true);
    fill(card, { name: file.name, claimed: file.type || 'nothing' });
    return card;
  });
  results.prepend(...cards);
  report();
  for (const [index, file] of files.entries()) {
    if (cards[index].isConnected) await examine(file, cards[index]);
    report();
  }
}

input.addEventListener('change', () => {
  add([...input.files]);
  input.value = '';
});
clear.addEventListener('click', () => {
  results.replaceChildren();
  report();
  input.focus();
});
for (const name of ['dragover', 'dragleave', 'drop']) {
  document.addEventListener(name, (event) => {
    event.preventDefault();
    drop.classList.toggle('over', name === 'dragover');
    if (name === 'drop') add([...event.dataTransfer.files]);
  });
}
`;
