import { Autosave, Editor } from '../../../src/model/index.ts';

const editor = new Editor();
Object.assign(window, { editor, autosave: await Autosave.start(editor) });
