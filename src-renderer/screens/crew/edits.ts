// A lock that names someone who has gone would make every run fail, so locks follow their person.
import type { CrewMember } from '../../../src-shared/crew/crew.ts';
import type { CrewLock } from '../../../src-shared/crew/roster.ts';
import type { Failure } from '../../../src-shared/failure.ts';
import { liftCrewLocks } from '../../actions/pins.ts';
import { plural } from '../../format.ts';
import { messages } from '../../state/messages.svelte.ts';
import { project } from '../../state/project.svelte.ts';
import { scenarios } from '../../state/scenarios.svelte.ts';
import { nameOf } from './people.ts';

/** `before` is null for a new person. */
export async function savePerson(member: CrewMember, before: CrewMember | null): Promise<Failure | null> {
  const failure = await project.edit({ kind: 'put-crew', member, replaces: before?.id ?? null });
  if (failure) return failure;
  const locking = scenarios.all.filter(({ settings }) =>
    settings.crewLocks.some(({ crew }) => crew === before?.id),
  );
  if (before === null)
    project.offerInverse(`Added ${nameOf(member)}.`, { kind: 'delete-crew', ids: [member.id] });
  else if (before.id === member.id || locking.length === 0)
    project.offerInverse(`Changed ${nameOf(member)}.`, {
      kind: 'put-crew',
      member: before,
      replaces: member.id,
    });
  else {
    const renamed = (lock: CrewLock): CrewLock =>
      lock.crew === before.id ? { ...lock, crew: member.id } : lock;
    for (const { id } of locking)
      await scenarios.update(({ crewLocks }) => ({ crewLocks: crewLocks.map(renamed) }), id);
    messages.toast({ tone: 'good', text: `Changed ${nameOf(member)}, whose locks follow the new id.` });
  }
  return null;
}

export async function deletePerson(person: CrewMember): Promise<void> {
  const failure = await project.edit({ kind: 'delete-crew', ids: [person.id] });
  if (failure) return messages.fail(failure);
  const { count, restore } = await liftCrewLocks(({ crew }) => crew === person.id);
  const also = count > 0 ? `, and lifted ${plural(count, 'lock')}` : '';
  project.offerUndo(`Deleted ${nameOf(person)}${also}.`, restore);
}
