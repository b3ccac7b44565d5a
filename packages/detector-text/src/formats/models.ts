import { ALSO_BINARY, DEFINED_AS_BINARY, MARK_OPTIONAL, type TextFormat } from '../format.js';
import { everyLine } from '../lines.js';
import { hasNoPage } from '../syntax/page.js';

const OBJ_STATEMENT =
  /^(?:v[tnp]?\s+[-+.\d]|[flp]\s+-?\d|(?:[ogs]|mtllib|usemtl|usemap|maplib|cstype|deg|curv2?|surf|parm|end)(?:\s|$))/;

const OPENGEX_STRUCTURES =
  'Metric Node BoneNode GeometryNode CameraNode LightNode GeometryObject CameraObject LightObject Material Clip'.split(
    ' ',
  );

/** Three-dimensional models, scenes and motion. */
export const models: readonly TextFormat[] = [
  {
    mime: 'model/x.stl-ascii',
    description: 'STL model (text)',
    alsoNamed: ['stl'],
    alsoDeclared: ['model/stl', 'application/sla'],
    opens: 'solid',
    pattern: /^solid\b.*\n\s*(?:facet\s+normal|endsolid|color )/i,
  },
  // Autodesk DXF Reference: pairs of lines, a group code and a value
  {
    mime: 'image/vnd.dxf',
    description: 'AutoCAD exchange drawing',
    extensions: ['dxf'],
    ...ALSO_BINARY,
    opens: ['0', '999'],
    pattern: /^(?:999 *\n.*\n *)*0 *\n *SECTION *\n *2 *\n/,
    check: hasNoPage,
  },
  {
    mime: 'model/obj',
    description: 'Wavefront model',
    alsoNamed: ['obj'],
    aliases: ['application/prs.wavefront-obj'],
    ...MARK_OPTIONAL,
    opens: ['v ', 'v\t', 'vn ', 'vt ', 'o ', 'g ', 'g\n', 's ', 'mtllib ', 'usemtl '],
    comments: ['#'],
    contains: /^(?:v(?:[ \t]+[-+.\d][\d.eE+-]*){3}|mtllib .{1,256}\.mtl)/m,
    check: everyLine(OBJ_STATEMENT, 1),
  },
  {
    mime: 'model/mtl',
    description: 'Wavefront materials',
    extensions: ['mtl'],
    ...MARK_OPTIONAL,
    opens: 'newmtl ',
    comments: ['#'],
  },
  // ISO 10303-21
  {
    mime: 'model/step',
    description: 'STEP model',
    extensions: ['step', 'stp', 'p21'],
    ...MARK_OPTIONAL,
    opens: 'ISO-10303-21;',
    comments: ['//'],
    check: ({ body }) => (/FILE_SCHEMA ?\( ?\( ?'IFC/.test(body) ? 'application/x-ifc' : true),
  },
  { mime: 'application/x-ifc', description: 'IFC building model', alsoNamed: ['ifc'], parent: 'model/step' },
  // Every record has its section's letter in column 73, and then its number.
  {
    mime: 'model/iges',
    description: 'IGES model',
    extensions: ['igs', 'iges'],
    ...MARK_OPTIONAL,
    check: ({ text }) => text[72] === 'S' && /^.{72}S[ 0]{6}1(?:\n?.{72}[SG]|\n?$)/.test(text),
  },
  {
    mime: 'model/vrml',
    description: 'VRML world',
    extensions: ['wrl', 'vrml'],
    aliases: ['x-world/x-vrml'],
    ...MARK_OPTIONAL,
    opens: '#VRML V',
  },
  { mime: 'model/x3d-vrml', description: 'X3D world (classic encoding)', extensions: ['x3dv'], opens: '#X3D V' },
  {
    mime: 'application/x-inventor',
    description: 'Open Inventor scene',
    alsoNamed: ['iv'],
    opens: '#Inventor V',
    pattern: /^#Inventor V[\d.]+ ascii/,
  },
  {
    mime: 'model/vnd.usda',
    description: 'Universal Scene Description (text)',
    extensions: ['usda'],
    alsoNamed: ['usd'],
    opens: '#usda ',
  },
  {
    mime: 'model/x-off',
    description: 'Object File Format model',
    alsoNamed: ['off'],
    opens: ['OFF', 'COFF', 'NOFF'],
    comments: ['#'],
    pattern: /^[CN]?OFF\s+(?:#.*\n\s*)*\d+ +\d+ +\d+\s/,
  },
  {
    mime: 'model/x-bvh',
    description: 'Biovision motion capture',
    extensions: ['bvh'],
    opens: 'HIERARCHY',
    pattern: /^HIERARCHY\s+ROOT\s/,
  },
  { mime: 'model/x-gmsh', description: 'Gmsh mesh', alsoNamed: ['msh'], opens: '$MeshFormat\n' },
  {
    mime: 'application/x.autodesk.fbx',
    ...DEFINED_AS_BINARY,
    opens: ['; FBX ', 'FBXHeaderExtension:'],
    comments: [';'],
    pattern: /^; FBX \d\S* project file|^FBXHeaderExtension:\s*\{/,
  },
  { mime: 'model/x-3ds-ase', description: '3ds Max ASCII scene', extensions: ['ase'], opens: '*3DSMAX_ASCIIEXPORT' },
  {
    mime: 'model/x-ac3d',
    description: 'AC3D model',
    extensions: ['ac3d', 'ac', 'acc'],
    opens: 'AC3D',
    pattern: /^AC3D[\da-f]\s+(?:MAT|OBJECT)/,
  },
  {
    mime: 'model/x-doom-md5',
    description: 'Doom 3 mesh or animation',
    extensions: ['md5mesh', 'md5anim', 'md5camera'],
    opens: 'MD5Version ',
    comments: ['//'],
    pattern: /^MD5Version \d+\s/,
  },
  {
    mime: 'model/x-m3d-ascii',
    description: 'Model 3D (text)',
    extensions: ['a3d'],
    opens: '3dmodel ',
    pattern: /^3dmodel [\d.]+ *\n/,
  },
  {
    mime: 'image/x-lws',
    description: 'LightWave scene or motion',
    extensions: ['lws'],
    alsoNamed: ['mot'],
    opens: ['LWSC\n', 'LWMO\n'],
    pattern: /^LW..\n\d+ *\n/,
    check: hasNoPage,
  },
  // https://opengex.org: structures of OpenDDL, each with an optional name and properties
  {
    mime: 'model/vnd.opengex',
    description: 'OpenGEX scene',
    extensions: ['ogex'],
    ...MARK_OPTIONAL,
    opens: OPENGEX_STRUCTURES,
    comments: ['//'],
    pattern: /^[A-Z][A-Za-z]+\s*(?:[$%]\w+\s*)?(?:\([^()]*\)\s*)?(?:\/\/.*\s+)?\{/,
    contains: /\b(?:float(?:\[\d+\])?|string|ref)\s{0,32}\{/,
  },
  // Point Cloud Library: the points may be text, binary or compressed.
  {
    mime: 'model/x-point-cloud-data',
    description: 'PCD point cloud',
    extensions: ['pcd'],
    parent: undefined,
    opens: ['VERSION ', 'FIELDS ', 'COLUMNS '],
    comments: ['#'],
    pattern: /^(?:VERSION [v\d.]+\s+)?(?:FIELDS|COLUMNS) \w/,
    contains: /^DATA +(?:ascii|binary)/m,
    binaryTail: true,
  },
  {
    mime: 'model/x-valve-smd',
    description: 'Valve studio model source',
    extensions: ['smd', 'vta'],
    opens: 'version 1',
    comments: ['//'],
    pattern: /^version 1\s+nodes\s+(?:\d+\s+"|end\s)/,
  },
  {
    mime: 'model/x-csm',
    description: 'Character Studio motion capture',
    extensions: ['csm'],
    opens: ['$Filename', '$Date', '$Actor', '$Comments', '$FirstFrame'],
    contains: /^\$Order\s/im,
  },
];
