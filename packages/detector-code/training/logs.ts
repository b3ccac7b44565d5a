import type { Sample } from './corpus.js';
import { seeded } from './random.js';

const LOGS = 900;
const MAX_LINES = 40;

/** `{name}` stands for one of the entries of that name, `#` for a digit, `@` for a word and `~` for a phrase. */
const GRAMMAR: Readonly<Record<string, readonly string[]>> = {
  time: ['1#:2#:3#', '0#:4#:5#.###', '2#:0#:1#,###'],
  date: [
    '20##-0#-1# {time}',
    '20##-1#-2#T{time}Z',
    '20##/0#/2# {time}',
    '{month} 1# {time}',
    '1#.0#.20## {time}',
    '0#/1#/20## {time} PM',
    'Mon {month}  # {time} 20##',
    '16########.###',
    '{time}',
  ],
  month: ['Jan', 'Mar', 'Jun', 'Sep', 'Dec'],
  level: [
    'INFO',
    'INFO',
    'DEBUG',
    'WARN',
    'WARNING',
    'ERROR',
    'FATAL',
    'TRACE',
    'info',
    'error',
    'notice',
    'Info',
    'Error',
  ],
  address: ['192.0.2.##', '198.51.100.#:####', 'localhost:####', '@.example.com'],
  path: ['/@/@/@.@', '/var/lib/@', './src/@.c', 'C:\\@\\@.dll', '/api/v#/@?id=###', '/@/@.html'],
  unit: ['@', 'org.@.@.{Class}', '@.@', '{Class}', '@::@', '@.go:###', '@.py:##', '@-#'],
  Class: ['Server', 'ConnectionPool', 'RequestHandler', 'Main', 'TaskRunner', 'DataSource'],
  detail: [
    '',
    '',
    '',
    '...',
    '.',
    ' {path}',
    ': {path}',
    " '@'",
    ' "@"',
    ' from {address}',
    ' (@=##)',
    ' in ### ms',
    ' @=@ @=###',
    ' [@]',
    ' 0x####af##',
    ' {@: ##}',
    ' @() returned -#',
    ' ... ok',
  ],
  message: ['~{detail}', '~{detail}', '@: ~{detail}', '~{detail}{detail}'],
  trace: [
    'java.lang.IllegalStateException: ~\n\tat org.@.{Class}.@({Class}.java:###)\n\tat com.@.@.{Class}.run({Class}.java:##)\n\t... ## more',
    'Traceback (most recent call last):\n  File "{path}", line ##, in @\n    @ = self.@(@)\nValueError: ~',
    'TypeError: ~\n    at {Class}.@ ({path}:##:#)\n    at async @ (node:internal/@:###:##)',
    'System.IO.IOException: ~\n   at {Class}.@(String @) in {path}:line ##',
    'goroutine # [running]:\nmain.@(0xc000######)\n\t{path}:## +0x##',
  ],
};

/** In each log, the date has one form throughout. */
const LAYOUTS: readonly string[] = [
  '{date} {level} {message}',
  '{date} [{level}] {message}',
  '{date} {level} [{unit}] {message}',
  '{date} - {unit} - {level} - {message}',
  '{date} | {level} | {unit} | {message}',
  '{date}: {message}',
  '{date} @ @[####]: {message}',
  '{date}  {level} #### --- [main] {unit} : {message}',
  '[{date}] {message}',
  '[{date}] [{level}] [client {address}] {message}',
  '[{date}] @.{level}: {message} [] []',
  '[{date}] <@> ~',
  '[{level}] {message}',
  '{level}: {message}',
  '{level}:{unit}:{message}',
  '{level} {date} {unit}: {message}',
  '[  ##.######] @ #-#: {message}',
  'I0### {time} #### {unit}] {message}',
  'D/{Class}( ####): {message}',
  'time="{date}" level={level} msg="~" @=@',
  '{address} - - [1#/{month}/20##:{time} +0000] "GET {path} HTTP/1.1" 20# #### "-" "Mozilla/5.0 (X11; Linux x86_64)"',
  '{date} UTC [####] LOG:  {message}',
  '{path}:##:#: warning: {message}',
  'checking for @... yes\nchecking whether ~... no',
  'test @::@ ... ok\nPASS: {path}',
  '==> {message}\n  -> {path}',
  "gcc -O2 -Wall -I{path} -c @.c -o @.o\nmake[#]: Entering directory '{path}'",
  'Unpacking @ (#.#.#-#) ...\nSetting up @:amd64 (#.##-#) ...',
];

/** Few packages ship logs, so these are made up: common layouts, filled with phrases from changelogs. */
export function madeUpLogs(samples: readonly Sample[]): Sample[] {
  const random = seeded(514);
  const anyOf = (items: readonly string[]): string => items[Math.floor(random() * items.length)] as string;
  const phrases = samples
    .filter(({ label }) => label === '-changes')
    .flatMap(({ text }) => text.slice(0, 2000).match(/[A-Za-z][a-z]+(?: [a-z]+){1,5}/g) ?? []);
  const fill = (template: string): string =>
    template.replace(/\{(\w+)\}|[#@~]/g, (mark, name?: string) => {
      if (name) return fill(anyOf(GRAMMAR[name] ?? []));
      if (mark === '#') return String(Math.floor(random() * 10));
      return mark === '~' ? anyOf(phrases) : anyOf(anyOf(phrases).toLowerCase().split(' '));
    });
  return Array.from({ length: LOGS }, (_, index) => {
    const layout = LAYOUTS[index % LAYOUTS.length] as string;
    const line = layout.replace('{date}', anyOf(GRAMMAR.date ?? []));
    const lines = Array.from({ length: 2 + random() ** 2 * MAX_LINES }, () => fill(random() < 0.04 ? '{trace}' : line));
    return { label: '-log', path: String(index), source: layout, text: `${lines.join('\n')}\n` };
  });
}
