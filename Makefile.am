# Each folder lists its own files in a module.mk, by adding to the variables set here.
# CMakeLists.txt reads the lists too, so they may hold only files and other variables.

ACLOCAL_AMFLAGS = -I build-aux/m4
AM_CPPFLAGS = -I$(srcdir)/include -DHLSLC_BUILDING
AM_CFLAGS = $(PROJECT_CFLAGS)

library_sources =
command_sources =
scanners =
grammars =
generated_tables =
generated_headers = $(grammars:.y=.h)

bin_PROGRAMS = hlslc
lib_LTLIBRARIES = libhlslc.la
include_HEADERS = include/hlslc.h
check_PROGRAMS =
EXTRA_PROGRAMS =
EXTRA_DIST = CONTRIBUTING.md LICENSE README.md bootstrap .clang-format .clang-tidy
EXTRA_DIST += $(scanners) $(grammars) parser/skeleton.m4
CLEANFILES =
MAINTAINERCLEANFILES = $(generated_sources) $(generated_headers)

include base/module.mk
include lexer/module.mk
include parser/module.mk
include sema/module.mk
include layout/module.mk
include codegen/module.mk
include driver/module.mk
include tools/common/module.mk
include tools/hlslc/module.mk
include tools/lsp/module.mk
include tools/dxcompiler/module.mk
include web/module.mk
include editors/module.mk
include test/module.mk
include test/lsp/module.mk
include test/dxcompiler/module.mk
include test/fuzz/module.mk
include examples/module.mk
include bench/module.mk
include packaging/module.mk

generated_sources = $(scanners:.re=.c) $(grammars:.y=.c) $(generated_tables)

libhlslc_la_SOURCES = $(library_sources) $(generated_sources)
libhlslc_la_LIBADD = $(LIBM)
libhlslc_la_LDFLAGS = -version-info 0:0:0 -no-undefined -export-symbols-regex '^hlslc_'

# The command carries the library inside it, so it starts fast and runs from the build folder.
hlslc_SOURCES = $(command_sources)
hlslc_LDADD = libhlslc.la
hlslc_LDFLAGS = $(COMMAND_LDFLAGS)

# One position-independent object serves both libraries, so the archive can go into a plug-in too.
$(libhlslc_la_OBJECTS): private AM_CFLAGS += $(LIBRARY_OBJECT_FLAGS)

EXTRA_DIST += $(generated_headers)
$(libhlslc_la_OBJECTS) $(hlslc_OBJECTS): | $(generated_headers)

scanner_flags = -W --no-version --no-generation-date
grammar_flags = -Wall

%.c: %.re
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(RE2C) $(scanner_flags) -o $@ $<

%.c %.h: %.y $(srcdir)/parser/skeleton.m4
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(BISON) $(grammar_flags) --defines=$*.h -o $*.c $<

# These folders keep no lists. What a build in the source tree leaves in them stays behind.
dist-hook: dist-prebuilt
	cd $(srcdir) && for folder in docs examples test; do \
	    test ! -d $$folder || find $$folder -name '.*' -prune -o -type f ! -name '*.o' \
	        \( ! -perm -u+x -o -name '*.sh' -o -name make-corpus \) -print; \
	done | tar -cf - -T - | tar -xf - -C '$(abs_builddir)/$(distdir)'

# Each file has a target of its own, so `make -j lint` uses every core.
lint_sources = $(filter-out $(generated_sources) $(generated_headers),$(sort $(DIST_SOURCES)))
tidy_targets = $(addprefix tidy/,$(filter %.c,$(lint_sources)))

lint: lint-format lint-shell $(tidy_targets)

lint-format:
	cd $(srcdir) && clang-format --dry-run --Werror $(filter %.c %.h,$(lint_sources))

lint-shell:
	cd $(srcdir) && shellcheck bootstrap packaging/completions/hlslc test/fuzz/make-corpus \
	    $$(find . -name '*.sh' ! -path '*/node_modules/*' \
	        ! -path './build*' -o -path './.ci/*' ! -name judge-failures)

tidy/%: | $(generated_headers)
	@echo "  TIDY     $*"
	$(AM_V_at)clang-tidy --quiet $(srcdir)/$* -- -std=c11 -fno-caret-diagnostics $(DEFS) \
	    -DHLSLC_ASSERTIONS $(DEFAULT_INCLUDES) $(AM_CPPFLAGS) $(CPPFLAGS)

.PHONY: lint lint-format lint-shell
