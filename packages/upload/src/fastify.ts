import { randomUUID } from 'node:crypto';
import { mkdir, open, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import type { GuardedStream, UploadPolicy } from './policy.js';
import { chunksOfPart, needsStoredCopy } from './stored.js';
import { type Accepted, acceptedOrThrow, UploadError } from './verdict.js';

interface FilePart {
  type: 'file';
  fieldname: string;
  filename: string;
  mimetype: string;
  file: Readable & { truncated: boolean };
}

/** The part of a Fastify request that `@fastify/multipart` provides. */
export interface MultipartRequest {
  raw: Readable;
  parts(options?: {
    limits?: { fileSize?: number };
  }): AsyncIterable<FilePart | { type: 'field'; fieldname: string; value: unknown }>;
}

export interface GuardedFile extends GuardedStream {
  type: 'file';
  fieldname: string;
  /** As the client sent them. */
  filename: string;
  mimetype: string;
}

export type GuardedPart = GuardedFile | { type: 'field'; fieldname: string; value: unknown };

export interface SavedFile {
  fieldname: string;
  /** A random name without an extension, in the given directory. The caller moves or removes the file. */
  path: string;
  verdict: Accepted;
}

/** The parser cuts a file short at its own limit and lets it end as if it were whole. */
async function* wholeChunks({ file }: FilePart): AsyncGenerator<Uint8Array> {
  yield* chunksOfPart(file);
  if (file.truncated) {
    throw Object.assign(new Error('The file is too large.'), { code: 'too-large', statusCode: 413 });
  }
}

/**
 * As `request.parts()`, with each file checked as it streams. Read each `stream` before the next part. A refusal is an
 * `UploadError`, from the loop or from the stream.
 */
export async function* guardParts(request: MultipartRequest, policy: UploadPolicy): AsyncGenerator<GuardedPart, void> {
  const options = Number.isFinite(policy.maxBytes) ? { limits: { fileSize: policy.maxBytes + 1 } } : undefined;
  try {
    for await (const part of request.parts(options)) {
      if (part.type === 'field') {
        yield part;
        continue;
      }
      const { fieldname, filename, mimetype } = part;
      const guarded = await policy
        .guard(wholeChunks(part), { name: filename, declaredType: mimetype })
        .catch((error) => {
          // A file input that was left blank is sent as an empty file with no name.
          if (filename || !(error instanceof UploadError) || error.code !== 'empty') throw error;
        });
      if (!guarded) continue;
      yield { type: 'file', fieldname, filename, mimetype, ...guarded };
      // A file that the caller skipped would stall the parser.
      for await (const _ of guarded.stream);
      part.file.resume();
    }
  } finally {
    // The client may read the answer only once it has sent the rest.
    request.raw.unpipe().resume();
  }
}

async function save(file: GuardedFile, path: string, policy: UploadPolicy): Promise<Accepted> {
  const target = await open(path, 'wx', 0o600);
  try {
    for await (const chunk of file.stream) await target.appendFile(chunk);
    return await file.verdict;
  } catch (error) {
    if (!needsStoredCopy(error)) throw error;
    return acceptedOrThrow(await policy.checkFile(path, { name: file.filename ?? '', declaredType: file.mimetype }));
  } finally {
    await target.close();
  }
}

/** Streams a request's files into a directory. If one is refused or the client goes away, none is left. */
export async function saveUploads(
  request: MultipartRequest,
  policy: UploadPolicy,
  directory: string,
): Promise<{ files: SavedFile[]; fields: { fieldname: string; value: unknown }[] }> {
  const files: SavedFile[] = [];
  const fields: { fieldname: string; value: unknown }[] = [];
  const paths: string[] = [];
  try {
    for await (const part of guardParts(request, policy)) {
      const { fieldname } = part;
      if (part.type === 'field') fields.push({ fieldname, value: part.value });
      else {
        const path = join(directory, randomUUID());
        await mkdir(directory, { recursive: true });
        paths.push(path);
        files.push({ fieldname, path, verdict: await save(part, path, policy) });
      }
    }
    return { files, fields };
  } catch (error) {
    await Promise.allSettled(paths.map((path) => rm(path, { force: true })));
    throw error;
  }
}
