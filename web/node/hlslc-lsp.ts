// The language server that the VS Code extension carries.
import { launch } from './launch.js';

launch(new URL('./hlslc-lsp.wasm', import.meta.url), { pollsInput: true });
