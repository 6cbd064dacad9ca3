<!-- @component What keys do. Several keys of one entry have spaces between. -->
<script lang="ts">
  let { entries }: { entries: readonly (readonly string[])[] } = $props();
</script>

<dl class="small">
  {#each entries as [keys, action] (keys)}
    <dt>
      {#each keys.split(' ') as key (key)}<kbd>{key}</kbd>{' '}{/each}
    </dt>
    <dd>{action}</dd>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 6px var(--space-3);
  }
</style>
