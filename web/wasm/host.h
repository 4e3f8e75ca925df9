/* What the WebAssembly modules import from JavaScript, and how they export to it. */
#ifndef HLSLC_WEB_WASM_HOST_H
#define HLSLC_WEB_WASM_HOST_H

#ifdef __wasm__
#define IMPORT(module, name) __attribute__((import_module(module), import_name(name)))
#define EXPORT(name) __attribute__((export_name(name)))
#else /* so that the linter can read these files as it does the others */
#define IMPORT(module, name)
#define EXPORT(name)
#endif

#endif
