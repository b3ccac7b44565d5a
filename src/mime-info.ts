export {
  loadMimeInfo,
  type MimeInfoLimits,
  type MimeInfoOptions,
  parseMimeInfo,
  type SystemMimeInfoOptions,
  systemMimeInfo,
} from '@filesniff/detector-mime-info';
