# The client of the dxcompiler library, and a stand-in for DXC's. client.sh runs them.

if BUILDS_DXCOMPILER
check_PROGRAMS += test/dxcompiler/client
test_dxcompiler_client_SOURCES = tools/common/buffer.c $(thread_sources)
test_dxcompiler_client_SOURCES += test/dxcompiler/blobs.c
test_dxcompiler_client_SOURCES += test/dxcompiler/client.c
test_dxcompiler_client_SOURCES += test/dxcompiler/client.h
test_dxcompiler_client_SOURCES += test/dxcompiler/compiling.c
test_dxcompiler_client_SOURCES += test/dxcompiler/dxil.c
test_dxcompiler_client_SOURCES += test/dxcompiler/heaps.c
test_dxcompiler_client_SOURCES += test/dxcompiler/includes.c
test_dxcompiler_client_SOURCES += test/dxcompiler/objects.c
test_dxcompiler_client_SOURCES += test/dxcompiler/support.c
test_dxcompiler_client_SOURCES += test/dxcompiler/threads.c
test_dxcompiler_client_LDADD = $(DXCOMPILER_LIBS) $(LIBM)

EXTRA_LIBRARIES += test/dxcompiler/libstandin.a
test_dxcompiler_libstandin_a_SOURCES = test/dxcompiler/stand_in.c
test_dxcompiler_libstandin_a_CFLAGS = $(tools_dxcompiler_libparts_a_CFLAGS)

stand_in = test/dxcompiler/stand-in$(suffix $(DXCOMPILER))
EXTRA_test_dxcompiler_client_DEPENDENCIES = $(stand_in) $(DXCOMPILER) $(dxcompiler_PROGRAMS)
CLEANFILES += $(stand_in)

$(stand_in): $(test_dxcompiler_libstandin_a_OBJECTS) \
    $(filter-out %exports.$(OBJEXT),$(dxcompiler_objects)) libhlslc.la
	$(AM_V_CCLD)$(link_dxcompiler)
endif
