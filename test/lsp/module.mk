# The language server's tests, and `make bench-editor SHADER=file`, which times it.

client_sources = test/lsp/client.c test/lsp/client.h $(common_sources) \
    tools/lsp/disk.c tools/lsp/file_kinds.c tools/lsp/json.c tools/lsp/lexing.c tools/lsp/paths.c \
    tools/lsp/pattern.c tools/lsp/positions.c tools/lsp/text.c tools/lsp/transport.c

if HAVE_JANSSON
check_LIBRARIES = test/lsp/libclient.a
test_lsp_libclient_a_SOURCES = $(client_sources)
client_libraries = test/lsp/libclient.a -ljansson

test_programs += test/lsp/features
test_lsp_features_LDADD = $(client_libraries)
test_programs += test/lsp/formatting
test_lsp_formatting_LDADD = $(client_libraries)
test_programs += test/lsp/navigation
test_lsp_navigation_LDADD = $(client_libraries)
test_programs += test/lsp/overlays
test_lsp_overlays_LDADD = $(client_libraries)
test_programs += test/lsp/paths
test_lsp_paths_LDADD = $(client_libraries)
test_programs += test/lsp/prefixes
test_lsp_prefixes_LDADD = $(client_libraries)
test_programs += test/lsp/projects
test_lsp_projects_LDADD = $(client_libraries)
test_programs += test/lsp/protocol
test_lsp_protocol_LDADD = $(client_libraries)
test_programs += test/lsp/variants
test_lsp_variants_LDADD = $(client_libraries)
test_programs += test/lsp/guesses
test_lsp_guesses_LDADD = $(client_libraries)
test_programs += test/lsp/workspace
test_lsp_workspace_LDADD = $(client_libraries)
test_programs += test/compatibility/project
test_compatibility_project_LDADD = $(client_libraries)

EXTRA_PROGRAMS += bench/latency
bench_latency_LDADD = $(client_libraries)
CLEANFILES += bench/latency$(EXEEXT)

SHADER = $(srcdir)/examples/shaders/lighting.frag

bench-editor: bench/latency$(EXEEXT) hlslc-lsp$(EXEEXT)
	@echo "hlslc-lsp built by $(CC) $(CFLAGS)"
	$(AM_V_at)shader=$$(realpath '$(SHADER)') && cd "$${shader%/*}" && \
	  BUILD_DIR='$(abs_builddir)' '$(abs_builddir)/bench/latency' "$$shader"
endif

.PHONY: bench-editor
