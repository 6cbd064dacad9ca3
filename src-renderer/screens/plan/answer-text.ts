import type { PairingAnswer } from '../../../src-shared/api/why.ts';
import { formatMoney, plural } from '../../format.ts';

/** What a lock or a ban was found to cost, and how sure that is. `subject` is as in "Forbidding P4". */
export function answerText(subject: string, answer: PairingAnswer): { finding: string; certainty: string } {
  const { free, pinned, isProved, held, changed } = answer;
  if (!free || !pinned) return { finding: 'No plan was found in time.', certainty: 'One may still exist.' };
  const extra = pinned.cost - free.cost;
  const size = formatMoney(Math.abs(extra));
  const cost = size === '0' ? 'costs nothing' : extra > 0 ? `costs ${size} more` : `costs ${size} less`;
  const lost = pinned.uncovered - free.uncovered;
  const cover =
    lost === 0 ? '' : `leaves ${plural(Math.abs(lost), lost > 0 ? 'more leg' : 'fewer leg')} uncovered and `;
  const scope =
    held > 0
      ? `, with ${plural(held, 'pairing')} far from it held as they are and base shares left aside`
      : '';
  return {
    finding: `${subject} ${cover}${cost}: ${formatMoney(pinned.cost)} against ${formatMoney(free.cost)} for a free choice, with ${plural(changed, 'new pairing')}.`,
    certainty: isProved ? 'Proved: both plans are optimal.' : `Best found, not proved${scope}.`,
  };
}
