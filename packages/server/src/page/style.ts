export const STYLE = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --text: #1a2029; --muted: #566070; --line: #d5dae1;
  --accent: #1f5fd0; --good: #17703c; --bad: #b3261e;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #12161c; --card: #1b212a; --text: #e7ebf0; --muted: #a2adbb; --line: #38424f;
    --accent: #82b1ff; --good: #6fd397; --bad: #ff978f;
  }
}
* { box-sizing: border-box; }
body { margin: 0; background: var(--page); color: var(--text); font: 1rem/1.5 system-ui, sans-serif; }
main { max-width: 52rem; margin: 0 auto; padding: 2.5rem 1rem; }
h1 { margin: 0; font-size: 2rem; letter-spacing: -0.02em; }
header p { margin: 0 0 1.5rem; }
header p, #drop span, #status, #install, .notes, dt, th, footer { color: var(--muted); }
code { font: 0.875em ui-monospace, monospace; }
:focus-visible, #drop:focus-within { outline: 3px solid var(--accent); outline-offset: 2px; }

#drop {
  display: grid; gap: 0.25rem; padding: 2.5rem 1rem; text-align: center; cursor: pointer;
  background: var(--card); border: 2px dashed var(--line); border-radius: 0.75rem;
}
#drop:hover, #drop.over { border-color: var(--accent); }
#drop strong { color: var(--accent); font-size: 1.15rem; }
#files { position: absolute; width: 1px; height: 1px; opacity: 0; }

.bar, .title { display: flex; gap: 1rem; justify-content: space-between; align-items: baseline; }
button {
  padding: 0.25rem 0.9rem; font: inherit; color: inherit; cursor: pointer;
  background: var(--card); border: 1px solid var(--line); border-radius: 0.4rem;
}

#results { display: grid; gap: 0.75rem; margin: 0; padding: 0; list-style: none; }
li {
  --state: var(--muted);
  min-width: 0; padding: 1rem 1.25rem; overflow-wrap: anywhere; background: var(--card);
  border: 1px solid var(--line); border-left: 4px solid var(--state); border-radius: 0.5rem;
}
li[data-state=known] { --state: var(--good); }
li[data-state=mismatch], li[data-state=failed] { --state: var(--bad); }
h2 { margin: 0; font-size: 1.05rem; white-space: pre-wrap; }
.badge { flex: none; color: var(--state); font-size: 0.875rem; font-weight: 600; }
dl { display: grid; grid-template-columns: 8.5rem 1fr; gap: 0.15rem 1.25rem; margin: 0.5rem 0; }
dd { margin: 0; }
.description { margin-right: 0.35rem; font-weight: 600; }
.contents { margin: 0.75rem 0 0.5rem; padding-top: 0.25rem; border-top: 1px solid var(--line); }
.text {
  max-height: 14rem; margin: 0.75rem 0; padding: 0.75rem 1rem; overflow: auto; white-space: pre-wrap; tab-size: 12;
  unicode-bidi: plaintext; font: 0.9rem/1.5 system-ui, sans-serif; background: var(--page); border-radius: 0.4rem;
}
.notes { margin: 0.5rem 0; font-size: 0.875rem; }
.notes:empty, .facts:empty { display: none; }
summary { width: fit-content; color: var(--accent); font-size: 0.875rem; cursor: pointer; }
table { width: 100%; margin-top: 0.5rem; border-collapse: collapse; font-size: 0.875rem; text-align: left; }
th, td { padding: 0.25rem 0.75rem 0.25rem 0; border-top: 1px solid var(--line); vertical-align: top; }
th, td:nth-child(-n + 2) { white-space: nowrap; }
footer { margin-top: 2rem; font-size: 0.875rem; }
@media (max-width: 32rem) { dl { grid-template-columns: 1fr; } }
`;
