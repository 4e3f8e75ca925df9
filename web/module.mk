# The WebAssembly build, the npm package and the playground. They need Emscripten and npm, and no
# other target depends on them.

EMCC = emcc

wasm_runtime_sources =
wasm_runtime_sources += web/wasm/host.h
wasm_runtime_sources += web/wasm/posix.c
wasm_runtime_sources += web/wasm/runtime.c
wasm_runtime_sources += web/wasm/stack_probe.c

# One module holds the library, the command and the bridge to the JavaScript API.
wasm_sources = $(wasm_runtime_sources) web/wasm/bridge.c web/wasm/process.c
wasm_sources += $(filter-out tools/hlslc/interrupt.c $(thread_sources),$(command_sources))

wasm_objects_of = $(patsubst %.c,web/objects/%.o,amalgamation/hlslc.c $(filter %.c,$1))

wasm_flags = -O2 -sSUPPORT_LONGJMP=wasm -msign-ext -mnontrapping-fptoint -msimd128 -msse2
# -O2 alone inlines so much that the module is a quarter larger. -Os inlines nothing in Emscripten
# 3.1, and takes half as long again.
wasm_compile_flags = $(wasm_flags) -fno-unroll-loops -fno-vectorize -fno-slp-vectorize
wasm_compile_flags += -mllvm -inline-threshold=40 -mllvm -inlinehint-threshold=160
wasm_compile_flags += -std=c11 -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow
wasm_compile_flags += $(filter -Werror,$(PROJECT_CFLAGS)) -Wno-unused-const-variable
wasm_compile_flags += -DHLSLC_PROBES_STACK -Dmain=program_main
wasm_compile_flags += -I. -I$(srcdir) -I$(srcdir)/include -Iweb/include
wasm_link_flags = $(wasm_flags) -O3 --no-entry -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB
wasm_link_flags += -sTOTAL_STACK=2MB -sINITIAL_MEMORY=4MB -sERROR_ON_UNDEFINED_SYMBOLS=0 -sWARN_ON_UNDEFINED_SYMBOLS=0
wasm_link_flags += -Wl,--export=program_main,--export=malloc,--export=free,--export=fflush

# The rest of the folder that holds SPIRV-Headers may be the native system's, and must stay unseen.
web/include/spirv/unified1/spirv.h:
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cp '$(SPIRV_GRAMMAR_DIR)/spirv.h' $@

web/objects/%.o: %.c | web/include/spirv/unified1/spirv.h $(generated_headers) amalgamation/hlslc.h
	$(AM_V_CC)$(MKDIR_P) $(@D) && $(EMCC) $(wasm_compile_flags) -MMD -MP -c $< -o $@

-include $(shell find web/objects -name '*.d' 2>/dev/null)

wasm_api = version compile result_free result_status result_spirv result_preprocessed result_file
wasm_api += result_missing_file result_diagnostic result_messages result_output analyze
wasm_api += analysis_free analysis_result ask

web/hlslc.wasm: $(call wasm_objects_of,$(wasm_sources))
	$(AM_V_CCLD)$(EMCC) $(wasm_link_flags) $(wasm_api:%=-Wl,--export=hlslc_%) $^ -o $@

# The JavaScript tools, as web/package-lock.json pins them

node_tools = $(abs_srcdir)/web/node_modules/.bin
node_tools_stamp = $(srcdir)/web/node_modules/.package-lock.json
web_files = $(wildcard $(addprefix $(srcdir)/web/,$1))

$(node_tools_stamp): $(srcdir)/web/package-lock.json
	$(AM_V_GEN)cd $(srcdir)/web && npm ci --silent --ignore-scripts --no-audit --no-fund

lint-web: $(node_tools_stamp)
	cd $(srcdir) && $(node_tools)/tsc -p web && $(node_tools)/tsc -p editors/vscode
	cd $(srcdir) && $(node_tools)/eslint --max-warnings 0 -c web/eslint.config.js web editors
	cd $(srcdir)/web && $(node_tools)/prettier --log-level warn --check '**/*.{ts,js,css,html}'

# The package. Its files gather in web/package.

web/package/node/index.js: $(call web_files,api/*.ts node/*.ts) $(node_tools_stamp)
	$(AM_V_GEN)$(node_tools)/tsc -p $(srcdir)/web/npm --outDir web/package

web/package/api/hlslc.wasm: web/hlslc.wasm
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cp $< $@

web/package/package.json: web/npm/package.json.in web/npm/README.md LICENSE web/NOTICES Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cp $(filter-out $< Makefile,$^) $(@D) && \
	    $(SED) 's|[@]VERSION@|$(VERSION)|' $< >$@

# The licences of what is linked into a module: Emscripten's libc, and the tables of SPIRV-Headers.
web/NOTICES: web/include/spirv/unified1/spirv.h web/module.mk
	$(AM_V_GEN){ echo 'hlslc holds parts of these works.' && \
	    printf '\n== SPIRV-Headers\n\n' && $(SED) -n '1,/^\*\//s/^\*\* \{0,1\}//p' $< && \
	    printf '\n== Emscripten\n\nCopyright (c) The Emscripten Authors\n' && \
	    $(SED) -n '/^Copyright/,$$p' $(srcdir)/LICENSE | $(SED) 1d && printf '\n== musl\n\n' && \
	    cat "$$(em-config EMSCRIPTEN_ROOT)/system/lib/libc/musl/COPYRIGHT"; } >$@.tmp && mv $@.tmp $@

package_files = web/package/package.json web/package/node/index.js web/package/api/hlslc.wasm

npm: hlslc-$(VERSION).tgz

hlslc-$(VERSION).tgz: $(package_files)
	$(AM_V_GEN)npm pack --silent ./web/package >/dev/null

# The language server that the VS Code extension carries. Its files gather in web/server.

JANSSON_SOURCE = jansson

jansson/src/jansson.h:
	$(AM_V_GEN)$(srcdir)/bootstrap source jansson jansson

web/include/jansson.h: $(JANSSON_SOURCE)/src/jansson.h
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cp $< $@ && : >$(@D)/jansson_private_config.h && \
	    $(SED) 's/@json_inline@/inline/; s/@json_have_long_long@/1/; s/@json_[a-z_]*@/0/' \
	    $(<D)/jansson_config.h.in >$(@D)/jansson_config.h

web/objects/jansson.o: web/include/jansson.h
	$(AM_V_CC)$(MKDIR_P) $(@D) && $(EMCC) $(wasm_flags) -w -DHAVE_STDINT_H -Iweb/include -r \
	    $(JANSSON_SOURCE)/src/*.c -o $@

wasm_server_sources = tools/lsp/main.c tools/lsp/disk.c web/wasm/programs.c
wasm_server_sources += $(filter-out tools/lsp/process.c,$(server_sources))
wasm_server_objects = $(call wasm_objects_of,$(wasm_runtime_sources) $(wasm_server_sources))
$(filter web/objects/tools/lsp/%,$(wasm_server_objects)): web/include/jansson.h

web/server/hlslc-lsp.wasm: $(wasm_server_objects) web/objects/jansson.o
	$(AM_V_CCLD)$(MKDIR_P) $(@D) && $(EMCC) $(wasm_link_flags) $^ -o $@

web/server/hlslc-lsp.js: $(call web_files,api/*.ts node/*.ts) web/NOTICES web/include/jansson.h \
  $(node_tools_stamp)
	$(AM_V_GEN)$(node_tools)/esbuild --log-level=warning --bundle --platform=node --format=esm \
	    --target=node18 --outdir=$(@D) $(addprefix $(srcdir)/web/node/,hlslc-lsp.ts worker.ts)
	$(AM_V_at)echo '{ "type": "module" }' >$(@D)/package.json && \
	    printf '\n== Jansson\n\n' | cat web/NOTICES - $(JANSSON_SOURCE)/LICENSE >$(@D)/NOTICES

wasm_server_files = web/server/hlslc-lsp.js web/server/hlslc-lsp.wasm

# The playground. web/site holds all that a web server needs.

web/site/main.js: $(call web_files,api/*.ts playground/*.* playground/examples/*) web/NOTICES \
  $(node_tools_stamp)
	$(AM_V_GEN)$(node_tools)/esbuild --log-level=warning --bundle --minify --format=esm \
	    --target=es2022 --loader:.hlsl=text --loader:.html=copy --outdir=$(@D) \
	    $(addprefix $(srcdir)/web/playground/,main.ts worker.ts style.css index.html)
	$(AM_V_at)cat web/NOTICES >$(@D)/NOTICES && for name in $(bundled_packages); do \
	    printf '\n== %s\n\n' $$name && cat $(srcdir)/web/node_modules/$$name/LICENSE || exit; \
	done >>$(@D)/NOTICES

bundled_packages = $(addprefix @codemirror/,autocomplete commands language lint state view)
bundled_packages += @lezer/common @lezer/highlight @marijn/find-cluster-break crelt style-mod
bundled_packages += w3c-keyname

web/site/hlslc.wasm: web/hlslc.wasm
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cp $< $@

playground: web/site/main.js web/site/hlslc.wasm

# Tests and the benchmark. The tests need Chromium too.

check-web: npm playground hlslc$(EXEEXT)
	BUILD_DIR='$(abs_builddir)' node --test --test-reporter=spec \
	    $(call web_files,test/*.test.js test/browser/*.test.js)

EXTRA_PROGRAMS += web/bench/native-times
web_bench_native_times_SOURCES = web/bench/native_times.c $(common_sources)
web_bench_native_times_LDADD = libhlslc.la $(LIBM)
web_bench_native_times_LDFLAGS = -static
CLEANFILES += web/bench/native-times$(EXEEXT)

bench-web: $(package_files) web/bench/native-times$(EXEEXT)
	$(AM_V_at)node $(srcdir)/web/bench/bench.js web/package web/bench/native-times $(SHADERS)

playground-picture: playground
	node $(srcdir)/web/test/browser/picture.js web/site $(srcdir)/docs/playground.png

EXTRA_hlslc_SOURCES = $(wasm_runtime_sources) web/wasm/bridge.c web/wasm/process.c web/wasm/programs.c
EXTRA_DIST += web/api web/node web/npm web/playground web/test web/bench/bench.js web/serve.js
EXTRA_DIST += web/eslint.config.js web/package.json web/package-lock.json web/tsconfig.json
EXTRA_DIST += editors/vscode/tsconfig.json web/wasm/.clang-tidy
CLEANFILES += hlslc-$(VERSION).tgz web/hlslc.wasm web/NOTICES

clean-web:
	rm -rf web/include web/objects web/package web/server web/site

clean-local: clean-web

.PHONY: lint-web npm playground check-web bench-web playground-picture clean-web
