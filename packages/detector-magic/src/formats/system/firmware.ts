import type { MagicFormat } from '../../format.js';

/** Kernels, boot images and firmware. */
export const firmwareFormats: readonly MagicFormat[] = [
  // The Linux kernel's boot protocols for x86 and arm64. With an EFI stub it also starts as a PE file.
  {
    mime: 'application/x-linux-kernel',
    description: 'Linux kernel image',
    alsoNamed: ['efi', 'img', 'bin'],
    container: true,
    signature: [
      { offset: 510, bytes: '55 AA ?? ?? "HdrS"' },
      { offset: 56, bytes: '"ARM" 64', and: { offset: 32, bytes: '00 00 00 00 00 00 00 00' } },
    ],
  },
  // Devicetree Specification, 5.2
  {
    mime: 'text/x-devicetree-binary',
    description: 'Flattened device tree',
    extensions: ['dtb', 'dtbo'],
    alsoNamed: ['itb', 'fit', 'img'],
    parent: 'application/octet-stream',
    signature: 'D0 0D FE ED',
  },
  // U-Boot's include/image.h
  {
    mime: 'application/x-uboot-image',
    description: 'U-Boot image',
    extensions: ['uimage'],
    alsoNamed: ['img', 'bin', 'scr', 'ub'],
    signature: '27 05 19 56',
  },
  // Android's bootimg.h and avb_vbmeta_image.h
  {
    mime: 'application/x-android-boot-image',
    description: 'Android boot image',
    alsoNamed: ['img'],
    signature: ['"ANDROID!"', '"VNDRBOOT"'],
  },
  {
    mime: 'application/x-android-vbmeta',
    description: 'Android verified boot metadata',
    alsoNamed: ['img'],
    signature: '"AVB0" 00 00 00 01',
  },
  // UEFI Platform Initialization Specification, volume 3, 3.2.1
  {
    mime: 'application/x-uefi-firmware-volume',
    description: 'UEFI firmware volume',
    alsoNamed: ['fd', 'fv', 'rom', 'bin'],
    signature: { offset: 40, bytes: '"_FVH"', and: { offset: 54, bytes: '00 02' } },
  },
  // https://github.com/microsoft/uf2
  {
    mime: 'application/x-uf2',
    description: 'UF2 firmware image',
    extensions: ['uf2'],
    signature: '"UF2" 0A 57 51 5D 9E',
  },
  // STMicroelectronics UM0391
  { mime: 'application/x-dfuse', description: 'DfuSe firmware image', alsoNamed: ['dfu'], signature: '"DfuSe" 01' },
  // The volume header follows a 256-byte notice.
  {
    mime: 'application/x-ipod-firmware',
    description: 'iPod firmware',
    alsoNamed: ['bin'],
    signature: { bytes: '"{{~~"', and: { offset: 256, bytes: '"]ih["' } },
  },
];
