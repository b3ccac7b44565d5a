import { le16, le32, le64 } from '#test/bytes';
import type { Sample } from '#test/sample';
import { header, sf3 } from './header.fixtures.js';

export const samples: Sample[] = [
  ['model/gltf-binary', header('glTF', le32(2), le32(256))],
  ['application/x-blender', header('BLENDER-v405REND')],
  ['application/x-blender', header('BLENDER17-01v0500REND'), 'the long header'],
  ['application/x.autodesk.fbx', header('Kaydara FBX Binary  \0\x1a')],
  ['image/x-3ds', header('MM', le32(256), le16(2), le32(10), le32(3))],
  ['model/x-ply', header('ply\nformat binary_little_endian 1.0\nend_header\n')],
  ['model/x-ply', 'ply\r\nformat ascii 1.0\r\nelement vertex 0\r\nend_header\r\n', 'text'],
  ['model/x-usd-crate', header('PXR-USDC', [0, 8])],
  ['model/e57', header('ASTM-E57', le32(1))],
  ['application/vnd.google.draco', header('DRACO', [2, 2, 1, 1])],
  ['model/x.sf3', sf3(5)],
  ['model/x.sf3-physics', sf3(6)],
  ['model/u3d', header('U3D\0', le32(24))],
  ['application/x-alembic', header('Ogawa', [0xff, 0, 1])],
  ['application/x-openvdb', header(le64(0x56444220), le32(224))],
  ['model/x-openctm', header('OCTM', le32(5))],
  ['model/x-directx', 'xof 0303txt 0032\nMesh {}\n'],
  ['model/x-cinema4d', header('QC4DC4D6')],
  ['model/x-vox', header('VOX ', le32(150), 'MAIN')],
  ['model/x-milkshape', header('MS3D000000', le32(4))],
  ['model/x-iqm', header('INTERQUAKEMODEL\0', le32(2))],
  ['model/x-blitz3d', header('BB3D', le32(248), le32(1))],
  ['model/x-pmx', header('PMX ', le32(0x40000000))],
  ['model/x-ogre-mesh', header(le16(0x1000), '[MeshSerializer_v1.8]\n')],
  ['model/x-wings3d', header('#!WINGS-1.0\r\n\x1a\x04')],
  ['model/x-3d-tile', header('b3dm', le32(1), le32(256))],
  ['model/x-3d-tile', header('vctr', le32(1), le32(256)), 'vectors'],
];
