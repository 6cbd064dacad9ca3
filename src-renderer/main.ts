import '@fontsource-variable/inter/wght.css';
import './styles/tokens.css';
import './styles/base.css';
import { mount } from 'svelte';
import App from './App.svelte';
import { preferences } from './state/preferences.svelte.ts';

// The theme is a preference, so drawing any sooner would flash the wrong one.
void preferences.load().then(() => mount(App, { target: document.body }));
