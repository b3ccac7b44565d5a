export {
  type GuardedFile,
  type GuardedPart,
  guardParts,
  type MultipartRequest,
  type SavedFile,
  saveUploads,
} from '@filesniff/upload/fastify';
