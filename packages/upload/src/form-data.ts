import type { UploadPolicy } from './policy.js';
import type { Accepted, Refused } from './verdict.js';

export interface FormFile {
  fieldname: string;
  file: File;
  verdict: Accepted;
}

export type FormVerdict =
  | { ok: true; files: FormFile[] }
  | (Refused & {
      fieldname: string;
      /** The 413 or 415 to return, with `{ error: { code, message } }` as its body. */
      response: Response;
    });

/** Checks every file of a form, up to the first that is refused. */
export async function checkFormData(form: FormData, policy: UploadPolicy): Promise<FormVerdict> {
  const files: FormFile[] = [];
  for (const [fieldname, file] of form) {
    // A file input that was left blank is sent as an empty file with no name.
    if (typeof file === 'string' || (file.size === 0 && !file.name)) continue;
    const verdict = await policy.check(file);
    if (!verdict.ok) {
      const { status, ...error } = verdict.reason;
      return { ...verdict, fieldname, response: Response.json({ error }, { status }) };
    }
    files.push({ fieldname, file, verdict });
  }
  return { ok: true, files };
}
