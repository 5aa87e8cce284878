import 'nav-elements/stack';
import { mount } from 'svelte';
import Editor from './Editor.svelte';

window.addEditor = (target, props) => mount(Editor, { target, props });
