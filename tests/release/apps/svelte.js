import { mount } from 'svelte';
import Brush from './Brush.svelte';
import Export from './Export.svelte';

const target = document.querySelector('main');
mount({ 'svelte-slider': Brush, 'svelte-linked': Export }[target.dataset.app], { target });
