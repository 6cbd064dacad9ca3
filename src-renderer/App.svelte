<script lang="ts">
  import { rememberPlace } from './actions/place.svelte.ts';
  import { screensFor } from './screens/screens.ts';
  import Commands from './shell/Commands.svelte';
  import FileIntake from './shell/FileIntake.svelte';
  import Messages from './shell/Messages.svelte';
  import Navigation from './shell/Navigation.svelte';
  import TopBar from './shell/TopBar.svelte';
  import { navigation } from './state/navigation.svelte.ts';
  import { shown } from './state/plan.svelte.ts';
  import { preferences } from './state/preferences.svelte.ts';
  import { project } from './state/project.svelte.ts';

  const screens = $derived(screensFor(project.id === null ? null : project.data));
  const screen = $derived(screens.find(({ id }) => id === navigation.screen) ?? screens.at(1) ?? screens[0]);

  shown.follow();
  rememberPlace();
  $effect.pre(() => {
    document.documentElement.dataset.theme = preferences.theme;
  });
</script>

<svelte:head><title>{project.id === null ? '' : `${project.name} – `}Tripwright</title></svelte:head>

<div class="app">
  <Navigation {screens} current={screen} />
  <TopBar />
  <main>
    {#key project.id}<screen.component />{/key}
  </main>
</div>
<Commands {screens} />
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
