import { STRATEGIES } from '@filesniff/core';

export const HELP: string = `Usage: filesniff [OPTION]... FILE...
       filesniff serve [OPTION]...
Tells what each FILE really is. FILE may be - for standard input, or a member of
an archive, as in zip:file:///a.zip!/b.txt.

Input
  -r, --recursive        identify the files inside folders
      --include PATTERN  with -r, only files that match (may be repeated)
      --exclude PATTERN  with -r, no files or folders that match (may be repeated)
  -L, --dereference      follow symbolic links
  -f, --files-from LIST  read names from LIST, one a line or NUL-separated
      --members          identify what each zip or tar holds
      --name NAME        the name to check standard input against

Output
      --json             one JSON object a line
      --csv              a table that is safe to open in a spreadsheet
      --summary          a count and a bar for each type
      --explain          every detector's verdict
      --mismatches       only files whose names lie; exit 1 if there are any
  -b, --brief            no file names
  -i, --mime             the type and charset, as file(1) prints them
      --mime-type        the type alone
      --mime-encoding    the charset alone
      --extension        the type's extensions

Extraction, of files or folders (needs @filesniff/extract)
      --text             the text
      --markdown         the text as Markdown
      --metadata         the title, author, dates and so on
      --language         the language of the text
      --password WORD    opens encrypted PDFs
      --workers N        processes that extract; one for each core by default
      --timeout MS       the longest time for one file
      --max-bytes N      the largest file

As in file(1). With any of these, a file that cannot be read gets a line of
output like the others, and the exit status is 0.
  -E, --fail-on-error    mark that line with ERROR, and exit 1
  -e, --exclude-test T   leave out a detector, or a test: ascii, cdf, compress,
                         csv, encoding, json, soft, tar. So does --exclude
                         without -r; --exclude-quiet passes over unknown names
  -F, --separator TEXT   what follows a name, in place of the colon
  -h, --no-dereference   do not follow symbolic links
  -k, --keep-going       the further types that match, too
  -n, --no-buffer        answer each name as soon as it is read
  -N, --no-pad           do not line the answers up
  -p, --preserve-date    keep the access time of each file
  -s, --special-files    read devices and named pipes
  -z, --uncompress       what a compressed file holds, then the compression
  -Z, --uncompress-noreport  only what it holds
  -0, --print0           a NUL after each name; -00, after each answer as well

Chain
      --strategy NAME    ${STRATEGIES.join(', ')}
      --code             also tell the language of source code by its content
      --config FILE      use this JSON config, and run the plugins that it names
      --profile NAME     its profile (default: $FILESNIFF_PROFILE)
      --chain            list the detectors in force, and exit

serve
      --host HOST        default 127.0.0.1
      --port PORT        default 9998; 0 takes a free one
      --max-bytes N      the largest request body
      --timeout MS       the longest request, and the longest extraction
      --workers N        processes that extract; one for each core by default
      --queue N          extractions that may wait; default 64

      --help             show this text, as -h does with no file
  -v, --version          show the version

Exit status: 0 all well, 1 mismatches found with --mismatches, 2 an error.
`;
