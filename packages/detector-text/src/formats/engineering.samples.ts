import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['application/vnd.gerber', '%FSLAX26Y26*%\n%MOMM*%\n'],
  ['application/x-excellon', '; Holes\nM48\nMETRIC\n'],
  ['text/x.gcode', '; Sliced\nG21\nG28 ; home\nG1 X10 Y10 F300\n'],
  ['text/x-gcode-gx', 'xgcode 1.0\n\0\0\0\0\0'],
  ['application/x-kicad-pcb', '(kicad_pcb (version 20240108))\n'],
  ['application/x-kicad-schematic', '(kicad_sch (version 20231120))\n'],
  ['text/x-vcd', '$timescale 1ns $end\n$scope module top $end\n'],
  ['text/x-hex', ':020000000102FB\n:00000001FF\n'],
  ['text/x-srecord', 'S10500000102F7\nS9030000FC\n'],
  ['text/x-uuencode', 'begin 644 a\n!80``\n`\nend\n'],
  ['application/mac-binhex40', '(This file must be converted with BinHex 4.0)\n:!!!!:\n'],
  ['text/x-yenc', '=ybegin line=128 size=1 name=a\nk\n=yend size=1\n'],
];
