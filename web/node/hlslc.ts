#!/usr/bin/env node
// The hlslc command.
import { launch } from './launch.js';

launch(new URL('../api/hlslc.wasm', import.meta.url));
