import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { mount } from 'svelte';
import { returnToPlace } from './actions/place.svelte.ts';
import App from './App.svelte';
import { preferences } from './state/preferences.svelte.ts';

// Drawing any sooner would flash the wrong theme, and leave a canvas in the wrong font.
void Promise.allSettled([preferences.load(), document.fonts.load('1em "Inter Variable"')])
  .then(returnToPlace)
  .then(() => mount(App, { target: document.body }));
