// The default export lets a config name the plugin as "filesniff/code".
export { codeDetector, codePlugin, codePlugin as default } from '@filesniff/detector-code';
