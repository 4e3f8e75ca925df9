// Lints all the JavaScript and TypeScript. `make lint-web` runs it from the top of the sources.
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
    js.configs.recommended,
    { files: ['**/*.js'], languageOptions: { globals: globals.node } },
    // These hold functions that run in the page.
    { files: ['web/test/browser/*.js'], languageOptions: { globals: globals.browser } },
    { files: ['editors/**/*.js'], languageOptions: { sourceType: 'commonjs' } },
    {
        files: ['**/*.ts'],
        extends: [typescript.configs.strictTypeChecked],
        languageOptions: { parserOptions: { projectService: true } },
    },
);
