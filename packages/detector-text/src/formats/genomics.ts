import { MARK_OPTIONAL, type TextFormat, type TextSample } from '../format.js';
import { everyLine, leadingLines } from '../lines.js';

const FASTQ_LINES = 64;
const FASTA_CHARACTERS = 4096;

/** The bases may be wrapped over several lines, and their qualities then are too. */
function checkFastq(sample: TextSample): boolean {
  const lines = leadingLines(sample, sample.body, FASTQ_LINES);
  const plus = lines.findIndex((line) => line[0] === '+');
  const bases = lines.slice(1, plus).join('');
  let qualities = 0;
  for (let at = plus + 1; plus > 0 && at < lines.length && qualities < bases.length; at++) {
    qualities += (lines[at] as string).length;
  }
  if ((plus < 0 || qualities < bases.length) && /^@.*\n[ACGTN]{60}/i.test(sample.body)) sample.askForMore();
  return plus > 1 && qualities === bases.length && /^[A-Za-z.]+$/.test(bases);
}

const isShortSequences = everyLine(/^(?:>\S.*|[A-Z*.-]+)$/, 4);

/** Alignments mark gaps with `-` and `.`, and insertions with lower case. A quoted mail has no such long word. */
const checkFasta = (sample: TextSample): boolean =>
  /^>.+\n(?:;.*\n)*(?:(?=[a-z.-]*[A-Z])[A-Za-z*.-]{20,}|[a-z]{40,}|[A-Z*-]{20,}|[ACGTUNacgtun-]{8,}|[.-]{40,}) *(?:\n|$)/.test(
    sample.body.slice(0, FASTA_CHARACTERS),
  ) || isShortSequences(sample);

/** Sequences, their alignments and their annotations. */
export const genomics: readonly TextFormat[] = [
  {
    mime: 'text/x-fasta',
    description: 'FASTA sequences',
    extensions: ['fasta', 'fa', 'fna', 'faa'],
    aliases: ['chemical/x-fasta'],
    alsoNamed: ['a2m', 'a3m', 'ffn', 'frn', 'fas', 'fsa', 'mfa'],
    ...MARK_OPTIONAL,
    opens: '>',
    comments: [';'],
    check: checkFasta,
    confidence: 'likely',
  },
  {
    mime: 'text/x-fastq',
    description: 'FASTQ reads',
    extensions: ['fastq', 'fq'],
    ...MARK_OPTIONAL,
    opens: '@',
    check: checkFastq,
  },
  { mime: 'text/x-variant-call', description: 'Variant calls', alsoNamed: ['vcf'], opens: '##fileformat=VCFv' },
  {
    mime: 'text/x-sam',
    description: 'Sequence alignment map',
    alsoNamed: ['sam'],
    opens: ['@HD\t', '@SQ\t', '@RG\t', '@PG\t'],
    pattern: /^@..\t[A-Z]{2}:/,
  },
  {
    mime: 'text/gff3',
    description: 'Genome features',
    extensions: ['gff3', 'gff'],
    aliases: ['text/x-gff3'],
    ...MARK_OPTIONAL,
    opens: '##gff-version',
  },
  {
    mime: 'chemical/x-genbank',
    description: 'GenBank sequences',
    extensions: ['gbk', 'genbank'],
    alsoNamed: ['gb'],
    opens: ['LOCUS  ', 'GB'],
    pattern: /^LOCUS +(?:\S+ +)?\d+ (?:bp|aa|rc)|^LOCUS .*\nDEFINITION |^GB\w+\.SEQ +Genetic Sequence Data Bank/,
  },
  {
    mime: 'chemical/x-embl-dl-nucleotide',
    description: 'EMBL sequences',
    extensions: ['embl'],
    opens: 'ID   ',
    pattern:
      /^ID {3}.*(?: BP\.\n|; \d+ SQ\n|\nXX\n)|^ID {3}\S+ +(?!Reviewed|Unreviewed|STANDARD|PRELIMINARY)(?:[^;\n]+;){3} +\d+ AA\./,
  },
  { mime: 'text/x-stockholm', description: 'Stockholm alignment', alsoNamed: ['sto', 'stk'], opens: '# STOCKHOLM 1.' },
  {
    mime: 'text/x-clustal',
    description: 'Clustal alignment',
    alsoNamed: ['aln'],
    // Other aligners write the format under their own names.
    opens: ['CLUSTAL', 'MUSCLE ', 'PROBCONS ', 'MSAPROBS ', 'Kalign ', 'Biopython '],
    pattern:
      /^CLUSTAL.* (?:alignment|format|FORMAT)|^.* (?:multiple sequence alignment|alignment in ClustalW format) *\n\n/,
  },
  {
    mime: 'text/x-nexus',
    description: 'NEXUS phylogenetic data',
    alsoNamed: ['nex', 'nxs'],
    opens: '#NEXUS',
    pattern: /^#nexus *\n/i,
  },
  // https://genome.ucsc.edu/FAQ/FAQformat.html
  {
    mime: 'text/x-maf',
    description: 'Multiple alignment',
    extensions: ['maf'],
    opens: ['##maf', 'track '],
    pattern: /^(?:track .*\n)?##maf\s/,
  },
  {
    mime: 'text/x-psl',
    description: 'BLAT alignments',
    extensions: ['psl', 'pslx'],
    ...MARK_OPTIONAL,
    opens: 'psLayout version ',
  },
  {
    mime: 'text/x-msf',
    description: 'GCG multiple sequences',
    extensions: ['msf'],
    opens: ['!!AA_MULTIPLE_ALIGNMENT', '!!NA_MULTIPLE_ALIGNMENT', 'PileUp', 'MSF:'],
    contains: /MSF: +\d+ +Type: /,
  },
  {
    mime: 'text/x-ace-assembly',
    description: 'ACE sequence assembly',
    extensions: ['ace'],
    opens: 'AS ',
    pattern: /^AS +\d+ +\d+\s+(?:CO \S+ \d|[A-Z]{2}\{)/,
  },
  { mime: 'text/x-phd', description: 'Phred base calls', extensions: ['phd'], opens: 'BEGIN_SEQUENCE ' },
  {
    mime: 'text/x-xmfa',
    description: 'Mauve alignment',
    extensions: ['xmfa'],
    ...MARK_OPTIONAL,
    opens: '#FormatVersion Mauve',
  },
  {
    mime: 'text/x-pir',
    description: 'NBRF/PIR sequences',
    extensions: ['pir'],
    ...MARK_OPTIONAL,
    opens: ['>P1;', '>F1;', '>DL;', '>DC;', '>RL;', '>RC;', '>N1;', '>N3;', '>XX;'],
  },
  // https://geneontology.org/docs/go-annotation-file-gaf-format-2.2/
  {
    mime: 'text/x-gaf',
    description: 'Gene Ontology annotations',
    extensions: ['gaf', 'gpad', 'gpa', 'gpi'],
    ...MARK_OPTIONAL,
    opens: ['!gaf-version:', '!gpa-version:', '!gpad-version:', '!gpi-version:'],
  },
];
