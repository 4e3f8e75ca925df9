# What `make install` adds to the library and the commands, and the amalgamation.

pkgconfigdir = $(libdir)/pkgconfig
cmakedir = $(libdir)/cmake/hlslc
completiondir = $(datadir)/bash-completion/completions

nodist_pkgconfig_DATA = packaging/hlslc.pc
nodist_cmake_DATA = packaging/hlslc-config.cmake packaging/hlslc-config-version.cmake
dist_cmake_DATA = packaging/hlslc-add-shader.cmake
dist_completion_DATA = packaging/completions/hlslc
nodist_man_MANS = packaging/hlslc.1
dist_man_MANS = packaging/hlslc-lsp.1 packaging/hlslc.3

filled_templates = $(nodist_pkgconfig_DATA) $(nodist_cmake_DATA)
CLEANFILES += $(filled_templates) $(nodist_man_MANS)
EXTRA_DIST += $(filled_templates:=.in) packaging/hlslc.1.in
EXTRA_DIST += packaging/amalgamate.awk packaging/manual.awk

# Make fills these in, because configure leaves the folders unexpanded. The last expression starts
# pkg-config's folders from ${prefix}, so that an installation can move.
$(filled_templates): %: %.in Makefile
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(SED) -e 's|[@]VERSION@|$(VERSION)|' \
	    -e 's|[@]prefix@|$(prefix)|' -e 's|[@]bindir@|$(bindir)|' -e 's|[@]libdir@|$(libdir)|' \
	    -e 's|[@]includedir@|$(includedir)|' -e 's|[@]cmakedir@|$(cmakedir)|' \
	    -e 's|[@]EXEEXT@|$(EXEEXT)|' -e 's|[@]LIBS@|$(strip $(LIBM) $(LIBS))|' \
	    -e 's|^\([a-z]*\)=$(prefix)/|\1=$${prefix}/|' $< >$@

packaging/hlslc.1: packaging/manual.awk driver/flags.def packaging/hlslc.1.in
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(AWK) -f $^ >$@.tmp && mv $@.tmp $@

amalgamation: amalgamation/hlslc.c amalgamation/hlslc.h

amalgamation/hlslc.h: include/hlslc.h
	$(AM_V_GEN)$(MKDIR_P) $(@D) && cat $< >$@

amalgamation/hlslc.c: packaging/amalgamate.awk $(libhlslc_la_SOURCES) $(generated_headers)
	$(AM_V_GEN)$(MKDIR_P) $(@D) && printf '%s\n' $(libhlslc_la_SOURCES) | $(AWK) -f $< \
	    -v source_folder='$(srcdir)' -v spirv_folder='$(SPIRV_GRAMMAR_DIR)' >$@.tmp && mv $@.tmp $@

CLEANFILES += amalgamation/hlslc.c amalgamation/hlslc.h
.PHONY: amalgamation

# With these in the tarball, CMakeLists.txt needs no tool but the C compiler.
EXTRA_DIST += CMakeLists.txt packaging/makefiles.cmake packaging/generate.cmake
dist-prebuilt: amalgamation
	$(MKDIR_P) '$(distdir)/prebuilt/spirv/unified1'
	cp amalgamation/hlslc.c amalgamation/hlslc.h '$(distdir)/prebuilt'
	cp '$(SPIRV_GRAMMAR_DIR)/spirv.h' '$(distdir)/prebuilt/spirv/unified1'

.PHONY: dist-prebuilt

# Hidden visibility means nothing to an archive, so the installed one holds a single object in which
# only the API is global. Only ELF objects can be merged into one: on Windows, merging spoils the
# tables that longjmp unwinds by. Elsewhere the object is the amalgamation.
if MERGES_OBJECTS
packaging/libhlslc.o: libhlslc.la
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(CC) -r -nostdlib -Wl,--whole-archive .libs/libhlslc.a -o $@.tmp
	$(AM_V_at)$(OBJCOPY) --wildcard --keep-global-symbol='hlslc_*' $@.tmp $@ && rm $@.tmp
else
packaging/libhlslc.o: amalgamation/hlslc.c amalgamation/hlslc.h
	$(AM_V_CC)$(MKDIR_P) $(@D) && $(CC) $(AM_CFLAGS) $(CFLAGS) -c $< -o $@
endif
CLEANFILES += packaging/libhlslc.o

if BUILDS_ARCHIVE
all-local: packaging/libhlslc.o

install-exec-hook: packaging/libhlslc.o
	rm '$(DESTDIR)$(libdir)/libhlslc.a' && $(AR) rcs '$(DESTDIR)$(libdir)/libhlslc.a' $<
endif

EXTRA_DIST += debian/changelog debian/control debian/copyright debian/rules debian/source/format
EXTRA_DIST += debian/hlslc.docs debian/hlslc.install debian/libhlslc-dev.install
EXTRA_DIST += debian/libhlslc0.install debian/libhlslc-dxcompiler.install debian/not-installed

check_DATA = amalgamation/hlslc.c amalgamation/hlslc.h

installcheck-local:
	SOURCE_DIR='$(abs_srcdir)' $(SHELL) '$(abs_srcdir)/test/packages/installed.sh' '$(DESTDIR)' \
	    '$(prefix)' '$(libdir)'
