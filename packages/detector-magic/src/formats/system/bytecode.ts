import { type DetectionInput, u8, u16be, u16le, u32le } from '@filesniff/core';
import type { MagicFormat } from '../../format.js';
import { everyByte, isBetween, isDigit } from '../archives/fields.js';

const FIRST_JAVA_VERSION = 45;
const MARSHALLED_CODE = 0x63;
const PYTHON_1_AND_2_MAGICS = [20121, 50428, 50823, 60202, 60717];

/** The version's number, then a header of 8, 12 or 16 bytes, then a marshalled code object. */
function isPythonBytecode({ head }: DetectionInput): boolean {
  const magic = u16le(head, 0);
  // The arguments of a module number zero.
  const hasCodeAt = (at: number): boolean =>
    (u8(head, at) & 0x7f) === MARSHALLED_CODE && head[at + 1] === 0 && head[at + 2] === 0;
  if (isBetween(magic, 62011, 62218) || PYTHON_1_AND_2_MAGICS.includes(magic)) return hasCodeAt(8);
  return magic < 5000 && (hasCodeAt(16) || hasCodeAt(12) || hasCodeAt(8));
}

/** Code for virtual machines, and the files that go with it. */
export const bytecodeFormats: readonly MagicFormat[] = [
  // The Java Virtual Machine Specification, 4.1
  {
    mime: 'application/java-vm',
    description: 'Java class',
    extensions: ['class'],
    aliases: [
      'application/x-java',
      'application/java',
      'application/java-byte-code',
      'application/x-java-class',
      'application/x-java-vm',
      'application/x-java-applet',
    ],
    alsoNamed: ['sig'],
    signature: 'CA FE BA BE',
    check: ({ head }) => isBetween(u16be(head, 6), FIRST_JAVA_VERSION, 255),
  },
  // JSR 200
  {
    mime: 'application/x-java-pack200',
    description: 'Pack200 Java archive',
    alsoNamed: ['pack'],
    signature: 'CA FE D0 0D',
  },
  // OpenJDK's JmodFile and ImageHeader
  {
    mime: 'application/x-java-jmod',
    description: 'Java module',
    extensions: ['jmod'],
    signature: '"JM" 01 00 "PK" 03 04',
  },
  {
    mime: 'application/x-java-jimage',
    description: 'Java run-time image',
    extensions: ['jimage'],
    signature: ['DA DA FE CA', 'CA FE DA DA'],
    text: false,
  },
  // https://webassembly.github.io/spec/core/binary/modules.html
  {
    mime: 'application/wasm',
    description: 'WebAssembly module',
    extensions: ['wasm'],
    alsoNamed: ['o', 'so'],
    signature: '00 "asm"',
  },
  // https://source.android.com/docs/core/runtime/dex-format
  {
    mime: 'application/x-dex',
    description: 'Dalvik executable',
    extensions: ['dex', 'odex'],
    aliases: ['application/vnd.android.dex'],
    signature: ['"dex" 0A "0" ?? ?? 00', '"dey" 0A "0" ?? ?? 00', '"cdex001" 00'],
  },
  // ART's vdex_file.h and image.cc
  {
    mime: 'application/x-android-vdex',
    description: 'Android verified DEX file',
    extensions: ['vdex'],
    signature: '"vdex0" ?? ?? 00',
  },
  {
    mime: 'application/x-android-art',
    description: 'Android run-time image',
    alsoNamed: ['art'],
    signature: '"art" 0A ?? ?? ?? 00',
    check: ({ head }) => everyByte(head, 4, 7, isDigit),
  },
  // Android's ResourceTypes.h: the outer chunk's header, then that of a string pool.
  {
    mime: 'application/vnd.android.axml',
    description: 'Android binary XML',
    alsoNamed: ['xml', 'axml'],
    signature: '03 00 08 00 ?? ?? ?? ?? 01 00 1C 00',
  },
  {
    mime: 'application/vnd.android.arsc',
    description: 'Android resource table',
    extensions: ['arsc'],
    signature: '02 00 0C 00 ?? ?? ?? ?? ?? ?? 00 00 01 00 1C 00',
  },
  // PEP 552
  {
    mime: 'application/x-python-bytecode',
    description: 'Python bytecode',
    extensions: ['pyc', 'pyo'],
    aliases: ['application/x-python-code', 'application/x-bytecode.python'],
    signature: { offset: 2, bytes: '0D 0A' },
    check: isPythonBytecode,
  },
  // Lua's lundump.h and LuaJIT's lj_bcdump.h
  {
    mime: 'application/x-lua-bytecode',
    description: 'Lua bytecode',
    extensions: ['luac'],
    alsoNamed: ['lua', 'out'],
    signature: '1B "Lua"',
    check: ({ head }) => isBetween(u8(head, 4), 0x23, 0x5f),
  },
  {
    mime: 'application/x-luajit-bytecode',
    description: 'LuaJIT bytecode',
    alsoNamed: ['luac', 'lua', 'ljbc', 'raw'],
    signature: ['1B "LJ" 01', '1B "LJ" 02'],
  },
  // https://llvm.org/docs/BitCodeFormat.html, bare and wrapped
  {
    mime: 'application/x-llvm-bitcode',
    description: 'LLVM bitcode',
    alsoNamed: ['bc', 'o'],
    signature: ['"BC" C0 DE', 'DE C0 17 0B'],
    text: false,
  },
  // Erlang's beam_lib
  {
    mime: 'application/x-erlang-beam',
    description: 'Erlang bytecode',
    extensions: ['beam'],
    signature: '"FOR1" ?? ?? ?? ?? "BEAM"',
  },
  // Emacs's bytecomp.el
  {
    mime: 'application/x-elc',
    description: 'Emacs Lisp bytecode',
    extensions: ['elc'],
    signature: '";ELC" ?? 00 00 00',
  },
  // OCaml's utils/config: a letter for the kind of file, and a version.
  {
    mime: 'application/x-ocaml-object',
    description: 'Compiled OCaml',
    extensions: ['cmo', 'cmi', 'cmxa', 'cmti'],
    alsoNamed: ['cma', 'cmx', 'cmt'],
    signature: '"Caml1999" ?? "0"',
  },
  // Ruby's compile.c, ibf_header
  {
    mime: 'application/x-ruby-bytecode',
    description: 'Ruby bytecode',
    alsoNamed: ['yarb'],
    signature: '"YARB" ?? 00 00 00',
  },
  // Dart's pkg/kernel/binary.md
  {
    mime: 'application/x-dart-kernel',
    description: 'Dart kernel binary',
    extensions: ['dill'],
    signature: '90 AB CD EF 00 00',
  },
  {
    mime: 'application/x-applescript-compiled',
    description: 'Compiled AppleScript',
    extensions: ['scpt'],
    signature: '"FasdUAS "',
  },
  // Khronos, "SPIR-V Specification", 2.3
  {
    mime: 'application/x-spirv',
    description: 'SPIR-V module',
    extensions: ['spv'],
    signature: ['03 02 23 07', '07 23 02 03'],
  },
  {
    mime: 'application/x-directx-shader',
    description: 'DirectX shader bytecode',
    extensions: ['dxbc', 'dxil'],
    alsoNamed: ['cso', 'fxc'],
    signature: '"DXBC"',
    check: ({ head }) => u32le(head, 20) === 1,
  },
  {
    mime: 'application/x-metallib',
    description: 'Metal shader library',
    extensions: ['metallib'],
    signature: '"MTLB" 01',
  },
];
