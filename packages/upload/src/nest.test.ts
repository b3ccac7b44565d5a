import 'reflect-metadata';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import {
  Controller,
  HttpException,
  type INestApplication,
  Module,
  ParseFilePipe,
  Post,
  UploadedFiles,
  UseInterceptors,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FilesInterceptor } from '@nestjs/platform-express';
import multer from 'multer';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { html, png } from '#test/files';
import { temporaryFolder, writeTree } from '#test/folders';
import { policy, post, testAdapter } from '#test/uploads';
import { guardStorage } from './multer.js';
import { uploadPipe, uploadValidator } from './nest.js';

const folder = temporaryFolder();
const otherFolder = temporaryFolder();
const exceptionFactory = ({ reason }) => new HttpException(reason, reason.status);
const routes = {
  validator: [{}, new ParseFilePipe({ validators: [uploadValidator(policy)] })],
  pipe: [{ dest: folder }, uploadPipe(policy)],
  storage: [{ storage: guardStorage(policy, multer.diskStorage({ destination: folder })) }],
  factory: [{}, uploadPipe(policy, { exceptionFactory })],
};

// The decorators are applied by hand, so that the test needs no compiler settings.
function controllerFor([path, [options, ...pipes]]) {
  class Uploads {
    receive(files) {
      return files.map(({ mimetype, verdict, buffer, path }) => ({
        mime: mimetype,
        safeName: verdict.safeName,
        size: buffer?.length ?? statSync(path).size,
      }));
    }
  }
  const method = [Uploads.prototype, 'receive', Object.getOwnPropertyDescriptor(Uploads.prototype, 'receive')];
  UploadedFiles(...pipes)(Uploads.prototype, 'receive', 0);
  UseInterceptors(FilesInterceptor('files', 9, options))(...method);
  Post()(...method);
  Controller(path)(Uploads);
  return Uploads;
}

let app: INestApplication;
let url: string;

beforeAll(async () => {
  class App {}
  Module({ controllers: Object.entries(routes).map(controllerFor) })(App);
  app = await NestFactory.create(App, { logger: false, forceCloseConnections: true });
  await app.listen(0, '127.0.0.1');
  url = await app.getUrl();
});
afterAll(() => app.close());

describe('uploadValidator, in memory', () => testAdapter(() => `${url}/validator`));
describe('uploadPipe, on disk', () => testAdapter(() => `${url}/pipe`, folder));
describe('guardStorage', () => testAdapter(() => `${url}/storage`, folder));

it("throws the caller's own exception", async () => {
  expect(await post(`${url}/factory`, [html(), 'a.png'])).toMatchObject({
    status: 415,
    body: { code: 'name-mismatch' },
  });
});

it('takes one file, files by field, or none', async () => {
  const { transform } = uploadPipe(policy);
  const file = () => ({ originalname: 'a', mimetype: '', buffer: png() });
  expect(await transform(file(), { type: 'custom' })).toMatchObject({ mimetype: 'image/png' });
  expect(await transform({ photo: [file()] }, { type: 'custom' })).toMatchObject({
    photo: [{ mimetype: 'image/png' }],
  });
  expect(await transform(undefined, { type: 'custom' })).toBeUndefined();
});

it('fails on a file that it cannot read', async () => {
  await expect(uploadValidator(policy).isValid({ originalname: 'a.png' })).rejects.toThrow(/guardStorage/);
});

it('never follows a path in a request body', async () => {
  const path = join(writeTree(otherFolder, { kept: 'text' }), 'kept');
  await expect(uploadPipe(policy).transform({ originalname: 'a', path }, { type: 'body' })).rejects.toThrow(/body/);
  expect(existsSync(path)).toBe(true);
});
