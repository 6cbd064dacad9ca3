<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash';
  import Users from '@lucide/svelte/icons/users';
  import { tick } from 'svelte';
  import type { CrewMember } from '../../../src-shared/crew/crew.ts';
  import { RANK_NAMES } from '../../../src-shared/crew/seats.ts';
  import { DAY, lengthText } from '../../../src-shared/schedule/clock.ts';
  import { RANKS } from '../../../src-shared/schedule/schedule.ts';
  import Button from '../../components/Button.svelte';
  import EmptyState from '../../components/EmptyState.svelte';
  import Panel from '../../components/Panel.svelte';
  import Screen from '../../components/Screen.svelte';
  import SearchBox from '../../components/SearchBox.svelte';
  import { dayText } from '../../components/timeline/axis.ts';
  import type { Column } from '../../components/types.ts';
  import VirtualTable from '../../components/VirtualTable.svelte';
  import { formatCost, formatCount, plural } from '../../format.ts';
  import { runCommand } from '../../state/commands.ts';
  import { project } from '../../state/project.svelte.ts';
  import { deletePerson } from './edits.ts';
  import { activityWhen, personMatcher, RANK_CODES, RANK_TITLES } from './people.ts';
  import PersonDialog from './PersonDialog.svelte';

  let table = $state<{ reveal(): void }>();
  let query = $state('');
  let selectedId = $state<string | null>(null);
  let dialog = $state<'add' | 'change' | null>(null);

  const { crew } = $derived(project.data);
  const rows = $derived(crew.filter(personMatcher(query)));
  const selected = $derived(rows.find(({ id }) => id === selectedId));
  const subtitle = $derived.by(() => {
    if (crew.length === 0) return undefined;
    const byRank = RANKS.flatMap((rank) => {
      const count = crew.filter(({ ranks }) => ranks[0] === rank).length;
      return count === 0
        ? []
        : plural(count, RANK_NAMES[rank], rank === 'cabin' ? RANK_NAMES[rank] : undefined);
    });
    return [plural(crew.length, 'person', 'people'), ...byRank].join(' · ');
  });

  type Read<Value> = (person: CrewMember) => Value;
  const words = (title: string, width: string, text: Read<string>): Column<CrewMember> => ({
    title,
    width,
    text,
    sortBy: text,
  });
  const figure = (
    title: string,
    width: string,
    value: Read<number | null>,
    format: (value: number) => string,
  ): Column<CrewMember> => ({
    title,
    width,
    numeric: true,
    text(person) {
      const found = value(person);
      return found === null ? '' : format(found);
    },
    sortBy: (person) => value(person) ?? -1,
  });
  const COLUMNS = [
    words('Id', 'minmax(60px, 0.4fr)', ({ id }) => id),
    words('Name', 'minmax(130px, 1fr)', ({ name }) => name ?? ''),
    words('Base', '40px', ({ base }) => base),
    words('Rank', '96px', ({ ranks: [own, ...others] }) =>
      [RANK_TITLES[own], ...others.map((rank) => RANK_CODES[rank])].join(' + '),
    ),
    words('Fleets', 'minmax(48px, 0.4fr)', ({ fleets }) => fleets.join(', ')),
    figure(
      'Share',
      '52px',
      ({ share }) => share,
      (share) => `${Math.round(share * 100)}%`,
    ),
    figure('Pay', '52px', ({ payRate }) => payRate, formatCost),
    figure('Flown', '56px', ({ worked }) => worked.flying || null, lengthText),
    words('Leave and ground duty', 'minmax(190px, 2fr)', ({ activities }) =>
      activities.map((each) => `${each.label} ${activityWhen(each)}`).join('; '),
    ),
    words('Requested off', 'minmax(96px, 1fr)', ({ requestedOff }) =>
      requestedOff.map((day) => dayText(day * DAY)).join(', '),
    ),
  ];
  const columns = $derived(COLUMNS.filter(({ text }) => crew.some(text)));

  async function show(id: string): Promise<void> {
    selectedId = id;
    if (!selected) query = '';
    await tick();
    table?.reveal();
  }
</script>

<Screen title="Crew" {subtitle}>
  {#snippet actions()}
    {#if crew.length > 0}
      <Button icon={Plus} onclick={() => (dialog = 'add')}>Add person</Button>
      <Button icon={FileUp} onclick={() => runCommand('import')}>Import…</Button>
    {/if}
  {/snippet}
  <Panel grow>
    {#if crew.length === 0}
      <EmptyState
        icon={Users}
        title="There is no crew list yet"
        text="Import a table with each person's id, base and rank, or type people in. With a crew list, Tripwright gives the pairings to named people."
      >
        <Button variant="primary" icon={FileUp} onclick={() => runCommand('import')}>Import…</Button>
        <Button icon={Plus} onclick={() => (dialog = 'add')}>Add person</Button>
      </EmptyState>
    {:else}
      <div class="cluster toolbar">
        <SearchBox
          label="Name, base, rank or fleet"
          bind:value={query}
          onenter={() => rows[0] && show(rows[0].id)}
        />
        <span class="grow muted" role="status">
          {query.trim() ? `${formatCount(rows.length)} of ${plural(crew.length, 'person', 'people')}` : ''}
        </span>
        <Button icon={Pencil} disabled={!selected} onclick={() => (dialog = 'change')}>Change…</Button>
        <Button icon={Trash} disabled={!selected} onclick={() => selected && deletePerson(selected)}>
          Delete
        </Button>
      </div>
      <VirtualTable
        bind:this={table}
        label="Crew"
        {rows}
        {columns}
        empty="Nobody matches. Try part of a name, an id, a base or a rank."
        isSelected={({ id }) => id === selectedId}
        onselect={({ id }) => (selectedId = id)}
        onopen={() => (dialog = 'change')}
        ondelete={deletePerson}
      />
    {/if}
  </Panel>
</Screen>

{#if dialog}
  <PersonDialog
    person={dialog === 'change' ? (selected ?? null) : null}
    onsaved={show}
    onclose={() => (dialog = null)}
  />
{/if}
