# Each folder lists its own files in a module.mk, by adding to the variables set here.

AM_CPPFLAGS = -I$(srcdir)/include
AM_CFLAGS = $(PROJECT_CFLAGS)

library_sources =
command_sources =
scanners =
grammars =
generated_headers = $(grammars:.y=.h)

bin_PROGRAMS = hlslc
lib_LTLIBRARIES = libhlslc.la
include_HEADERS = include/hlslc.h
check_PROGRAMS =
EXTRA_PROGRAMS =
EXTRA_DIST = LICENSE $(scanners) $(grammars)
CLEANFILES =
MAINTAINERCLEANFILES = $(generated_sources) $(generated_headers)

include base/module.mk
include lexer/module.mk
include parser/module.mk
include sema/module.mk
include layout/module.mk
include codegen/module.mk
include driver/module.mk
include tools/module.mk
include test/module.mk
include bench/module.mk

generated_sources = $(scanners:.re=.c) $(grammars:.y=.c)

libhlslc_la_SOURCES = $(library_sources) $(generated_sources)
libhlslc_la_LIBADD = $(LIBM)
libhlslc_la_LDFLAGS = -version-info 0:0:0 -no-undefined -export-symbols-regex '^hlslc_'

# The command carries the library inside it, so it starts fast and runs from the build folder.
hlslc_SOURCES = $(command_sources)
hlslc_LDADD = libhlslc.la
hlslc_LDFLAGS = -static

EXTRA_DIST += $(generated_headers)
$(libhlslc_la_OBJECTS) $(hlslc_OBJECTS): | $(generated_headers)

%.c: %.re
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(RE2C) -W --no-version --no-generation-date -o $@ $<

%.c %.h: %.y
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(BISON) -Wall --defines=$*.h -o $*.c $<
