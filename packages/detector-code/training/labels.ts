/** Each class, with the extensions of its files. A name that starts with `-` is a class that gets no answer. */
const EXTENSIONS: Readonly<Record<string, string>> = {
  assembly: 'asm s nasm a51 z80',
  batch: 'bat cmd',
  c: 'c',
  clojure: 'clj cljs cljc',
  cmake: 'cmake',
  commonlisp: 'lisp asd',
  cpp: 'cpp cc cxx hpp hh hxx',
  csharp: 'cs',
  css: 'css',
  dart: 'dart',
  dockerfile: 'dockerfile',
  elisp: 'el',
  elixir: 'ex exs',
  erlang: 'erl hrl',
  fortran: 'f f90 f95 f03 f08 f77 for',
  go: 'go',
  groovy: 'groovy gradle',
  haskell: 'hs',
  hcl: 'tf hcl tfvars nomad',
  java: 'java',
  javascript: 'js mjs cjs jsx',
  julia: 'jl',
  kotlin: 'kt kts',
  lua: 'lua rockspec',
  makefile: 'mk mak',
  markdown: 'md markdown',
  matlab: '',
  objectivec: 'm',
  ocaml: 'ml mli',
  pascal: 'pas pp dpr lpr',
  perl: 'pl pm t',
  php: 'php',
  powershell: 'ps1 psm1 psd1',
  protobuf: 'proto',
  python: 'py pyi',
  r: 'r',
  rst: 'rst',
  ruby: 'rb rake gemspec podspec',
  rust: 'rs',
  scala: 'scala sbt',
  scss: 'scss',
  shell: 'sh bash zsh ksh',
  sql: 'sql',
  swift: 'swift',
  tcl: 'tcl tk itcl',
  tex: 'tex sty cls ltx bbx cbx',
  toml: 'toml',
  typescript: 'ts tsx mts',
  verilog: 'v vh',
  yaml: 'yaml yml',
  zig: 'zig',
  '-prose': 'txt',
  '-changes': '',
  '-log': 'log',
  '-config': 'ini cfg conf properties desktop service cabal pc reg inf editorconfig gitignore npmignore gitattributes',
  '-data': 'csv tsv dat tab json fasta fa pdb mtx sum dic aff list srt vcf bed gff',
  '-markup': 'html xml 1 3 5 8 man texi texinfo pod po org adoc rd bib rdoc patch diff sgml',
  '-braces': 'd vala glsl frag vert sol idl thrift hx as qml fbs capnp dot graphql g4 dts awk less',
  '-lisp': 'scm rkt ss',
  '-algol': 'adb ads vhd vhdl vb vbs bas cob cbl',
  '-script': 'vim m4 ac nim cr coffee nix gp gnuplot sed fish nsi sass styl',
  '-logic': 'sml fs elm agda thy pro',
};

export const CLASSES: readonly string[] = Object.keys(EXTENSIONS);
export const isLanguage = (label: string): boolean => !label.startsWith('-');

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([label, list]) => list.split(' ').map((each) => [each, label] as const)),
);
BY_EXTENSION.delete('');

const BY_PATH: readonly (readonly [RegExp, string])[] = [
  [/(?:^|\/)CMakeLists\.txt$/, 'cmake'],
  [/(?:^|\/)(?:GNUm|M|m)akefile(?:\.(?:am|unix|linux|gcc|common|inc|mingw|win))?$/, 'makefile'],
  [
    /(?:^|\/)(?:Docker|Container)file(?:[.-](?!js|go|py|rb|ts|md|vim|xml|yaml|expected|txt|lock)[\w-]+)?$/,
    'dockerfile',
  ],
  [/(?:^|\/)(?:Rakefile|Gemfile|Vagrantfile)$/, 'ruby'],
  [/(?:^|[/.])(?:bashrc|zshrc|bash_profile|bash_logout|zshenv)$|^share\/bash-completion\/completions\//, 'shell'],
  [/(?:^|\/)Jenkinsfile$/, 'groovy'],
  [/(?:^|\/)(?:Pipfile|Cargo\.toml\.orig)$/, 'toml'],
  [
    /(?:^|\/)(?:change(?:s|log)|news|history|todo|authors|thanks|credits|contributors)(?:\.txt|\.debian)?$/i,
    '-changes',
  ],
  [/(?:^|\/)(?:readme|install|copying|licen[cs]e|notice|copyright|faq|bugs|hacking)(?:\.txt|-[a-z\d]+)?$/i, '-prose'],
  [/(?:^|\/)(?:logs?\/[\w-]+|logfile_\w+\.\d|[\w.-]*[_.-]log(?:\.txt|\.\d)?)$/, '-log'],
  [/(?:^|\/)(?:requirements[\w-]*\.txt|MANIFEST(?:\.in)?|DESCRIPTION|go\.mod|control|CODEOWNERS)$/, '-config'],
];

/** The names that Markdown fences and the samples of syntax highlighters go by, where they are no extension. */
const OTHER_NAMES: Readonly<Record<string, string>> = {
  terraform: 'hcl',
  docker: 'dockerfile',
  make: 'makefile',
  objc: 'objectivec',
  objective_c: 'objectivec',
  common_lisp: 'commonlisp',
  batchfile: 'batch',
  octave: 'matlab',
  pwsh: 'powershell',
  tclsh: 'tcl',
};

export const labelOfName = (name: string): string | undefined =>
  CLASSES.includes(name) ? name : (OTHER_NAMES[name] ?? BY_EXTENSION.get(name));

export const MARKDOWN_MARKS = /^#{1,6} ?[A-Za-z[`\d].*\n|^ *```|\]\([\w#./]|^\[.+\]: http|\*\*\w.*\*\*/m;
export const RST_MARKS = /^\.\. (?:[\w:-]+::|_.*:|\|)|:\w+:`|`_\b|[^`]``[^`\n]+``[^`']/m;

/** Extensions that several languages share are settled by a mark that only one of them has. */
function settle(label: string, extension: string, text: string): string | undefined {
  if (extension === 'm') {
    if (/^\s*(?:#\s*(?:import|include)|@(?:implementation|interface))/m.test(text)) return label;
    return /^:- |^\s*(?:\(\*|\/\*|\/\/)/m.test(text) ? undefined : 'matlab';
  }
  if (extension === 'v')
    return /^\s*(?:Require|Lemma|Theorem|Definition|From) /m.test(text)
      ? '-logic'
      : /\bendmodule\b|^\s*(?:module |`)/m.test(text)
        ? label
        : undefined;
  if (extension === 'pl' && /^:- ?\w|\) :-/m.test(text)) return '-logic';
  if (extension === 'pp') return /^\s*(?:unit|program|begin)\b/im.test(text) ? label : undefined;
  if (extension === 'cls') return /\\(?:def|newcommand|ProvidesClass)/.test(text) ? label : undefined;
  if (extension === 't') return /^use /m.test(text) ? label : undefined;
  if (extension === 'd') return /^(?:import|module) /m.test(text) ? label : undefined;
  if (extension === 'js' && /@flow\b/.test(text)) return undefined;
  if (isLanguage(label)) return label !== 'php' && /^\s*<\?xml/.test(text) ? undefined : label;
  // A README or a `.txt` file that is written in a markup language is no example of plain text.
  const isText = label === '-prose' || label === '-changes';
  if (isText && (MARKDOWN_MARKS.test(text) || RST_MARKS.test(text))) return undefined;
  if (extension === 'txt' && (text.match(/[;{}=$\\]/g)?.length ?? 0) > text.length / 100) return undefined;
  return text.startsWith('#!') && label !== '-script' ? undefined : label;
}

const SAMPLE_OF_HIGHLIGHTER =
  /(?:rouge\/demos|visual\/samples)\/(\w+)$|testdata\/(?:\w+\/)?(\w+)\.actual$|test\/detect\/(\w+)\//;

/** The class of a file by its path, or `header` for a `.h` file, whose language only its package can tell. */
export function labelOf(path: string, text: () => string): string | undefined {
  const sampled = SAMPLE_OF_HIGHLIGHTER.exec(path)?.slice(1).join('');
  if (sampled) return labelOfName(sampled);
  const extension =
    /\.([^./]+)$/
      .exec(path.replace(/\.(?:template|tmpl|ejs)$/, (end) => (/\.(?:dart|tf)\.\w+$/.test(path) ? '' : end)))?.[1]
      ?.toLowerCase() ?? '';
  if (extension === 'h') return 'header';
  if (path.endsWith('.C') || path.endsWith('.CC')) return undefined;
  const label = BY_PATH.find(([pattern]) => pattern.test(path))?.[1] ?? BY_EXTENSION.get(extension);
  return label && settle(label, extension, text());
}
