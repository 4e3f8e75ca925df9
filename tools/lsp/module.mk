# The language server.
server_sources = $(common_sources)
server_sources += tools/lsp/diagnostics.c
server_sources += tools/lsp/disk.h
server_sources += tools/lsp/documents.c
server_sources += tools/lsp/features.c
server_sources += tools/lsp/fixes.c
server_sources += tools/lsp/includers.c
server_sources += tools/lsp/lifecycle.c
server_sources += tools/lsp/paths.c
server_sources += tools/lsp/paths.h
server_sources += tools/lsp/pattern.c
server_sources += tools/lsp/pattern.h
server_sources += tools/lsp/positions.c
server_sources += tools/lsp/positions.h
server_sources += tools/lsp/project.c
server_sources += tools/lsp/project.h
server_sources += tools/lsp/references.c
server_sources += tools/lsp/server.c
server_sources += tools/lsp/server.h
server_sources += tools/lsp/transport.c
server_sources += tools/lsp/transport.h
server_sources += tools/lsp/unit.c

if HAVE_JANSSON
bin_PROGRAMS += hlslc-lsp
hlslc_lsp_SOURCES = tools/lsp/main.c tools/lsp/disk.c $(server_sources)
hlslc_lsp_LDADD = libhlslc.la -ljansson
hlslc_lsp_LDFLAGS = -static
endif
