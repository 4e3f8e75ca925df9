# The dxcompiler library, and the command under the name dxc. Both go into lib/hlslc/.

dxcompiler_sources =
dxcompiler_sources += tools/dxcompiler/arguments.c
dxcompiler_sources += tools/dxcompiler/arguments.h
dxcompiler_sources += tools/dxcompiler/blob.c
dxcompiler_sources += tools/dxcompiler/blob.h
dxcompiler_sources += tools/dxcompiler/compiler.c
dxcompiler_sources += tools/dxcompiler/compiler.h
dxcompiler_sources += tools/dxcompiler/dxil.c
dxcompiler_sources += tools/dxcompiler/dxil.h
dxcompiler_sources += tools/dxcompiler/exports.c
dxcompiler_sources += tools/dxcompiler/includes.c
dxcompiler_sources += tools/dxcompiler/includes.h
dxcompiler_sources += tools/dxcompiler/interfaces.h
dxcompiler_sources += tools/dxcompiler/job.c
dxcompiler_sources += tools/dxcompiler/job.h
dxcompiler_sources += tools/dxcompiler/object.c
dxcompiler_sources += tools/dxcompiler/object.h
dxcompiler_sources += tools/dxcompiler/platform.c
dxcompiler_sources += tools/dxcompiler/platform.h
dxcompiler_sources += tools/dxcompiler/result.c
dxcompiler_sources += tools/dxcompiler/result.h
dxcompiler_sources += tools/dxcompiler/text.c
dxcompiler_sources += tools/dxcompiler/text.h
dxcompiler_sources += tools/dxcompiler/utils.c
dxcompiler_sources += tools/dxcompiler/utils.h
dxcompiler_sources += tools/dxcompiler/version.c
dxcompiler_sources += tools/dxcompiler/version.h
dxcompiler_sources += tools/common/buffer.c tools/common/unicode.c $(disassembler_sources)

if BUILDS_DXCOMPILER
dxcompilerdir = $(libdir)/hlslc
dxcompiler_DATA = $(DXCOMPILER)
CLEANFILES += $(DXCOMPILER) tools/dxcompiler/libparts.a

# Libtool would add to the library's name, and make none under --disable-shared. So this archive
# only has Automake compile the objects, and the rule below links them.
EXTRA_LIBRARIES = tools/dxcompiler/libparts.a
tools_dxcompiler_libparts_a_SOURCES = $(dxcompiler_sources)
tools_dxcompiler_libparts_a_CFLAGS = $(AM_CFLAGS) -fPIC
dxcompiler_objects = $(tools_dxcompiler_libparts_a_OBJECTS)
$(dxcompiler_objects): | $(generated_headers)

link_dxcompiler = $(CC) $(AM_CFLAGS) $(CFLAGS) $(DXCOMPILER_LDFLAGS) $(LDFLAGS) -o $@ \
    $(filter %.$(OBJEXT),$^) .libs/libhlslc.a $(DXCOMPILER_LIBS) $(LIBM) $(LIBS)

$(DXCOMPILER): $(dxcompiler_objects) libhlslc.la
	$(AM_V_CCLD)$(link_dxcompiler)

dxcompiler_PROGRAMS = tools/dxcompiler/dxc
tools_dxcompiler_dxc_SOURCES = tools/dxcompiler/dxc.c
tools_dxcompiler_dxc_LDADD = $(filter-out %main.$(OBJEXT),$(hlslc_OBJECTS)) $(hlslc_LDADD)
tools_dxcompiler_dxc_DEPENDENCIES = $(hlslc_OBJECTS) libhlslc.la
tools_dxcompiler_dxc_LDFLAGS = $(hlslc_LDFLAGS)
endif
