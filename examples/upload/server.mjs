// Accepts images, PDFs and CSV files: node examples/upload/server.mjs [folder]
import { randomUUID } from 'node:crypto';
import { mkdir, rename } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import express from 'express';
import { createPolicy, UploadError } from 'filesniff/upload';
import { guardStorage } from 'filesniff/upload/multer';
import multer from 'multer';

const folder = process.argv[2] ?? join(tmpdir(), 'filesniff-uploads');

const policy = createPolicy({ allow: ['image/*', '.pdf', '.csv'], maxBytes: 10 * 1024 * 1024, verifyText: true });
const storage = guardStorage(policy, multer.diskStorage({ destination: join(folder, 'incoming') }));
const upload = multer({ storage, defParamCharset: 'utf8' });

const app = express();

app.post('/upload', upload.single('file'), async ({ file }, response) => {
  if (!file) return response.status(400).json({ error: { code: 'no-file', message: 'Send a field named "file".' } });
  const { type, safeName } = file.verdict;
  // A safe name is not unique, so each file gets a folder of its own.
  const id = randomUUID();
  await mkdir(join(folder, id));
  await rename(file.path, join(folder, id, safeName));
  response.status(201).json({ id, name: safeName, type: type.mime });
});

app.use((error, _request, response, next) => {
  if (!(error instanceof UploadError)) return next(error);
  response.status(error.status).json({ error: { code: error.code, message: error.message } });
});

const server = app.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Try: curl -F file=@photo.png http://127.0.0.1:${server.address().port}/upload`);
});
