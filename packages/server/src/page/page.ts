import { createHash } from 'node:crypto';
import { INSTALL_EXTRACT } from 'filesniff/load-extract';
import { SCRIPT } from './script.js';
import { STYLE } from './style.js';

const htmlOf = (canExtract: boolean): string => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>filesniff</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<main>
  <header>
    <h1>filesniff</h1>
    <p>What a file really is, whatever its name says, and what is in it.</p>
  </header>
  <label id="drop">
    <input id="files" type="file" multiple>
    <strong>Drop files here, or choose them</strong>
    <span>They go to this server only, and it keeps nothing.</span>
  </label>
  <p id="install"${canExtract ? ' hidden' : ''}>Only types are shown. ${INSTALL_EXTRACT}</p>
  <noscript><p>This page needs JavaScript.</p></noscript>
  <div class="bar">
    <p id="status" role="status"></p>
    <button id="clear" type="button" hidden>Clear</button>
  </div>
  <ol id="results" aria-label="Results"></ol>
  <footer>
    For programs: <code>PUT /detect</code>, <code>PUT /explain</code> and <code>POST /extract</code> give JSON;
    clients of Tika Server can use this address.
  </footer>
</main>
<template id="result">
  <li>
    <div class="title"><h2 class="name"></h2><span class="badge">Checking</span></div>
    <dl>
      <dt>Browser claimed</dt><dd><code class="claimed"></code></dd>
      <dt>It is</dt><dd><span class="description"></span> <code class="mime"></code></dd>
      <dt>Why</dt><dd class="why"></dd>
    </dl>
    <div class="contents" hidden>
      <dl class="facts"></dl>
      <pre class="text" tabindex="0" role="region" aria-label="Text" hidden></pre>
      <p class="notes"></p>
    </div>
    <details hidden>
      <summary>Every detector's verdict</summary>
      <table>
        <thead><tr><th>Detector</th><th>Outcome</th><th>Finding</th><th>Evidence</th></tr></thead>
        <tbody></tbody>
      </table>
    </details>
  </li>
</template>
<script type="module">${SCRIPT}</script>
</body>
</html>
`;

const hashSource = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** The front page, with a policy under which nothing but its own script and style can run. */
export function renderPage(canExtract: boolean): { html: string; contentSecurityPolicy: string } {
  const directives = [
    "default-src 'none'",
    `script-src ${hashSource(SCRIPT)}`,
    `style-src ${hashSource(STYLE)}`,
    "connect-src 'self'",
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ];
  return { html: htmlOf(canExtract), contentSecurityPolicy: directives.join('; ') };
}
