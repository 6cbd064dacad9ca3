// Statistical detectors want prose, and a table of flights may hold three accented letters in all.
// So each code page is tried, and judged by how many of its characters fall in words that some
// language could have written.

const word = (letters: string): RegExp => new RegExp(`^[${letters}]+$`, 'iu');
const WESTERN = [
  'a-zäöüß',
  'a-zàâçéèêëîïôùûœ',
  'a-záéíñóúü',
  'a-záâãàçéêíóôõú',
  'a-zàèéìòù',
  'a-zåäöæøé',
  'a-záðéíóúýþæö',
];
const CENTRAL = ['a-ząćęłńóśźż', 'a-záčďéěíňóřšťúůýžľô', 'a-záéíóöőúüű', 'a-zăâîşţ', 'a-zčćđšž'];

interface CodePage {
  readonly name: string;
  readonly alphabets: readonly RegExp[];
  /** For double-byte pages: the lead bytes of the characters in everyday use. */
  readonly commonLeads?: readonly [number, number];
}

/** The first wins a tie. */
const CODE_PAGES: readonly CodePage[] = [
  { name: 'windows-1252', alphabets: WESTERN.map(word) },
  { name: 'windows-1250', alphabets: CENTRAL.map(word) },
  { name: 'windows-1254', alphabets: [word('a-zçğıİöşü')] },
  { name: 'macintosh', alphabets: WESTERN.map(word) },
  { name: 'windows-1251', alphabets: [/^[а-яёіїєґ]{2,}$/iu] },
  { name: 'windows-1253', alphabets: [/^[ά-ώ]{2,}$/iu] },
  { name: 'gb18030', alphabets: [word('A-Z\\p{sc=Han}')], commonLeads: [0xa1, 0xd7] },
  { name: 'shift_jis', alphabets: [word('A-Z\\p{sc=Han}ぁ-ー')], commonLeads: [0x81, 0x98] },
  { name: 'big5', alphabets: [word('A-Z\\p{sc=Han}')], commonLeads: [0xa1, 0xc6] },
];

export function guessCodePage(bytes: Uint8Array): string {
  const from = Math.max(0, bytes.findIndex((byte) => byte > 127) - 64);
  const sample = bytes.subarray(from, from + 65536);
  const scores = CODE_PAGES.map((page) => plausibility(sample, page));
  const most = Math.max(...scores);
  const best = CODE_PAGES.filter((_, at) => scores[at] === most).map(({ name }) => name);
  // Excel for the Mac writes its own code page and ends lines with a bare carriage return.
  return best.includes('macintosh') && sample.includes(13) && !sample.includes(10) ? 'macintosh' : best[0];
}

/** The share of the characters beyond ASCII that are believable, from 0 to 1. */
function plausibility(sample: Uint8Array, { name, alphabets, commonLeads }: CodePage): number {
  const text = new TextDecoder(name).decode(sample, { stream: true });
  let believed = 0;
  let all = 0;
  for (const [run] of text.matchAll(/(?:[A-Za-z]|[^\p{ASCII}\s€£¥–—’“”„，、；：（）])+|[^\p{ASCII}]/gu)) {
    const foreign = run.replace(/\p{ASCII}/gu, '').length;
    all += foreign;
    if (/^[\s€£¥°–—’“”„，、；：（）]$/.test(run)) believed++;
    else if (alphabets.some((alphabet) => alphabet.test(run)) && isWellFormed(run, foreign))
      believed += foreign;
  }
  return (believed / Math.max(1, all)) * (commonLeads ? commonShare(sample, commonLeads) : 1);
}

function isWellFormed(run: string, foreign: number): boolean {
  if (/\p{Ll}\p{Lu}|\p{Lu}{2}\p{Ll}|\p{Lo}\p{Ll}|\p{Ll}\p{Lo}/u.test(run)) return false;
  const isAllAccents = foreign === run.length && foreign > 1 && /^\p{sc=Latin}+$/u.test(run);
  return !isAllAccents;
}

function commonShare(sample: Uint8Array, [low, high]: readonly [number, number]): number {
  let common = 0;
  let all = 0;
  for (let at = 0; at < sample.length; at++) {
    if (sample[at] < 128) continue;
    all++;
    if (sample[at] >= low && sample[at] <= high) common++;
    at++;
  }
  return common / all;
}
