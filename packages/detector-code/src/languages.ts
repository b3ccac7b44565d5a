import type { TypeDefinition } from '@filesniff/core';

const SCRIPT = 'text/x-script';

/** Type, description, usual extension, and the parent where the type's name does not imply it. */
type Row = readonly [mime: string, description: string, extension: string, parent?: string];

/** By the names that the model knows them under. */
const ROWS = {
  assembly: ['text/x-asm', 'Assembly source', 'asm'],
  batch: ['application/x-bat', 'Windows batch file', 'bat', SCRIPT],
  c: ['text/x-csrc', 'C source', 'c'],
  clojure: ['text/x-clojure', 'Clojure source', 'clj'],
  cmake: ['text/x-cmake', 'CMake script', 'cmake'],
  commonlisp: ['text/x-common-lisp', 'Common Lisp source', 'lisp'],
  cpp: ['text/x-c++src', 'C++ source', 'cpp'],
  csharp: ['text/x-csharp', 'C# source', 'cs'],
  css: ['text/css', 'CSS style sheet', 'css'],
  dart: ['application/vnd.dart', 'Dart source', 'dart', SCRIPT],
  dockerfile: ['text/x-dockerfile', 'Dockerfile', 'dockerfile'],
  elisp: ['text/x-emacs-lisp', 'Emacs Lisp source', 'el', SCRIPT],
  elixir: ['text/x-elixir', 'Elixir source', 'ex', SCRIPT],
  erlang: ['text/x-erlang', 'Erlang source', 'erl', SCRIPT],
  fortran: ['text/x-fortran', 'Fortran source', 'f90'],
  go: ['text/x-go', 'Go source', 'go'],
  groovy: ['text/x-groovy', 'Groovy source', 'groovy', SCRIPT],
  haskell: ['text/x-haskell', 'Haskell source', 'hs', SCRIPT],
  hcl: ['text/x-hcl', 'HCL configuration', 'hcl'],
  java: ['text/x-java', 'Java source', 'java'],
  javascript: ['text/javascript', 'JavaScript source', 'js', SCRIPT],
  julia: ['text/julia', 'Julia source', 'jl', SCRIPT],
  kotlin: ['text/x-kotlin', 'Kotlin source', 'kt', SCRIPT],
  lua: ['text/x-lua', 'Lua script', 'lua', SCRIPT],
  makefile: ['text/x-makefile', 'Makefile', 'mk', SCRIPT],
  markdown: ['text/markdown', 'Markdown document', 'md'],
  matlab: ['text/x-matlab', 'MATLAB or Octave source', 'm', SCRIPT],
  objectivec: ['text/x-objcsrc', 'Objective-C source', 'm'],
  ocaml: ['text/x-ocaml', 'OCaml source', 'ml', SCRIPT],
  pascal: ['text/x-pascal', 'Pascal source', 'pas'],
  perl: ['text/x-perl', 'Perl script', 'pl', SCRIPT],
  php: ['application/x-php', 'PHP script', 'php', SCRIPT],
  powershell: ['application/x-powershell', 'PowerShell script', 'ps1', SCRIPT],
  protobuf: ['text/x-protobuf', 'Protocol Buffers schema', 'proto'],
  python: ['text/x-python', 'Python script', 'py', SCRIPT],
  r: ['text/x-r', 'R script', 'r', SCRIPT],
  rst: ['text/x-rst', 'reStructuredText document', 'rst'],
  ruby: ['application/x-ruby', 'Ruby script', 'rb', SCRIPT],
  rust: ['text/rust', 'Rust source', 'rs'],
  scala: ['text/x-scala', 'Scala source', 'scala', SCRIPT],
  scss: ['text/x-scss', 'SCSS style sheet', 'scss'],
  shell: ['application/x-sh', 'Shell script', 'sh', SCRIPT],
  sql: ['application/sql', 'SQL script', 'sql', 'text/plain'],
  swift: ['text/x-swift', 'Swift source', 'swift', SCRIPT],
  tcl: ['text/x-tcl', 'Tcl script', 'tcl', SCRIPT],
  tex: ['text/x-tex', 'TeX or LaTeX source', 'tex'],
  toml: ['application/toml', 'TOML document', 'toml', 'text/plain'],
  typescript: ['application/typescript', 'TypeScript source', 'ts', SCRIPT],
  verilog: ['text/x-verilog', 'Verilog source', 'v'],
  yaml: ['application/yaml', 'YAML document', 'yaml'],
  zig: ['text/x-zig', 'Zig source', 'zig'],
} as const satisfies Record<string, Row>;

export const LANGUAGES: ReadonlyMap<string, TypeDefinition> = new Map(
  Object.entries<Row>(ROWS).map(([name, [mime, description, extension, parent]]) => [
    name,
    // The extension is only `alsoNamed`, so that the plugin changes nothing of what a name stands for.
    { mime, description, alsoNamed: [extension], parent, content: 'sometimes' },
  ]),
);
