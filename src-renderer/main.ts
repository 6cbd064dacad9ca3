import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { mount } from 'svelte';
import { returnToPlace } from './actions/place.svelte.ts';
import App from './App.svelte';
import { preferences } from './state/preferences.svelte.ts';

// The theme is a preference, so drawing any sooner would flash the wrong one.
void preferences
  .load()
  .then(returnToPlace)
  .then(() => mount(App, { target: document.body }));
