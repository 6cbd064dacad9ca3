<script lang="ts">
  import { SCREENS } from './screens/screens.ts';
  import Commands from './shell/Commands.svelte';
  import FileIntake from './shell/FileIntake.svelte';
  import Messages from './shell/Messages.svelte';
  import Navigation from './shell/Navigation.svelte';
  import TopBar from './shell/TopBar.svelte';
  import { navigation } from './state/navigation.svelte.ts';
  import { shown } from './state/plan.svelte.ts';
  import { preferences } from './state/preferences.svelte.ts';
  import { project } from './state/project.svelte.ts';

  const screen = $derived(
    SCREENS.find(({ id }) => id === navigation.screen && project.id !== null) ?? SCREENS[0],
  );

  shown.follow();
  $effect.pre(() => {
    document.documentElement.dataset.theme = preferences.theme;
  });
</script>

<svelte:head><title>{project.id === null ? '' : `${project.name} – `}Tripwright</title></svelte:head>

<div class="app">
  <Navigation current={screen} />
  <TopBar />
  <main>
    {#key project.id}<screen.component />{/key}
  </main>
</div>
<Commands />
<FileIntake />
<Messages />

<style>
  .app {
    display: grid;
    grid-template: 48px minmax(0, 1fr) / 184px minmax(0, 1fr);
    height: 100vh;
  }
  main {
    position: relative;
    overflow: auto;
  }
</style>
