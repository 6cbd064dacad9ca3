<script lang="ts">
  let { label, value, hint }: { label: string; value: string; hint?: string } = $props();
</script>

<div title={hint} data-stat={label}>
  <dt class="small muted">{label}</dt>
  <dd class="numeric">{value}</dd>
</div>

<style>
  div {
    flex: 1;
    white-space: nowrap;
  }
  dd {
    font-size: var(--text-title);
    font-weight: 600;
    letter-spacing: -0.02em;
  }
</style>
