import { RANKS, type Rank } from '../../../src-shared/schedule/schedule.ts';
import { keyOf } from '../table/headers.ts';

const SENIORITY = /^(senior|junior|sr|jr|lead|chief)/;
const RANK_NAMES: Record<Rank, RegExp> = {
  captain:
    /^((training|line|check)?captain|tr[ei]|capt|cpt|cp|ca|c|pic|cmd|cdr|commander|pilot|(flug)?kapita?e?n(in)?|commandant(debord)?|cdb|comandante|capitan|gezagvoerder|正?机长)$/,
  'first-officer':
    /^((first|second|1st|2nd)officer|[sj]?fo|so|f|sic|co?pilot[aeo]?|kopilot|ersteroffizier|opl|primeroficial|primoufficiale|副驾驶?|副机长)$/,
  cabin:
    /^(cabin(crew|crewmember|attendant|manager|supervisor)?|(flight)?attendant|(air)?host(ess)?|fa|s?cc|s?ccm|purser|pu|steward(ess)?|flugbegleiter(in)?|kabine|pnc|hotesse|tcp|auxiliardevuelo|assistentedivolo|comissari[ao]|乘务[员长])$/,
};

export function readRanks(cell: string): Rank[] | null {
  const rankOf = (text: string): Rank | undefined =>
    RANKS.find((rank) => RANK_NAMES[rank].test(keyOf(text).replace(SENIORITY, '')));
  const text = cell.slice(0, 200).replace(/\bF\/([OA])\b/gi, 'F$1');
  const found = [[text], text.split(/[,;|/+&、]| and /), text.split(/[\s,;|/+&]+/)]
    .map((parts) => parts.map(rankOf))
    .find((ranks) => !ranks.includes(undefined));
  // The highest is the person's own.
  return found ? RANKS.filter((rank) => found.includes(rank)) : null;
}
