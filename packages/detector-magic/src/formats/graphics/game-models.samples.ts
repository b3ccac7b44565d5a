import { be32, bytes, hex, le32, padded } from '#test/bytes';

import type { Sample } from '#test/sample';

export const samples: Sample[] = [
  ['model/x-md2', padded(68, 'IDP2', 8)],
  ['model/x-md3', padded(108, 'IDP3', 15)],
  ['model/x-mdc', padded(112, 'IDPC', 2)],
  ['model/x-mdl', padded(244, 'IDST', 10), 'Half-Life'],
  ['model/x-mdl', padded(84, 'MDL7'), 'GameStudio'],
  ['model/x-3dgs-hmp', padded(84, 'HMP7')],
  ['model/x-terragen', padded(64, 'TERRAGENTERRAIN SIZE')],
  ['model/x-caligari', padded(64, 'Caligari V00.01BLH             \nBitM')],
  ['model/x-caligari', 'Caligari V00.01ALH             \nEND  V1.00 Id 0 Parent 0 Size 0\n', 'as text'],
  ['model/x-m3d', padded(64, '3DMO', le32(64), 'HEAD')],
  ['model/x-quick3d', padded(64, 'quick3Do30', 1)],
  ['model/x-silo', padded(64, 'HEAD', le32(4), le32(1), 'MATR')],
  ['model/x-nendo', padded(64, 'nendo 1.1')],
  ['model/x-assimp-binary', padded(512, 'ASSIMP.binary-dump.')],
  ['model/x-ogre-skeleton', padded(64, 0, 0x10, '[Serializer_v1.10]\n')],
  ['model/x-modo', padded(64, 'FORM', be32(56), 'LXOBVRSN')],
  ['model/x3d+fastinfoset', bytes(hex('E0000001 2010001E'), 'urn:web3d:x3d:fi-vocabulary-3.2')],
];
