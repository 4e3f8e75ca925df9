# The libFuzzer targets, which `make fuzzers` builds. See README.md here.

fuzz_sources = test/fuzz/fuzz.c test/fuzz/fuzz.h
fuzz_link_flags = -static -fsanitize=fuzzer

fuzzers = test/fuzz/preprocess
test_fuzz_preprocess_SOURCES = test/fuzz/preprocess.c $(fuzz_sources)
test_fuzz_preprocess_LDFLAGS = $(fuzz_link_flags)

fuzzers += test/fuzz/compile
test_fuzz_compile_SOURCES = test/fuzz/compile.c test/fuzz/mutate.c $(fuzz_sources)
test_fuzz_compile_LDFLAGS = $(fuzz_link_flags)
test_fuzz_compile_LDADD = libhlslc.la $(VALIDATOR_LIBS)
VALIDATOR_LIBS = -lSPIRV-Tools -lstdc++

fuzzers += test/fuzz/flags
test_fuzz_flags_SOURCES = test/fuzz/flags.c $(fuzz_sources)
test_fuzz_flags_LDFLAGS = $(fuzz_link_flags)

fuzzers += test/fuzz/sharing
test_fuzz_sharing_SOURCES = test/fuzz/sharing.c test/fuzz/mutate.c test/api/same_result.h $(fuzz_sources)
test_fuzz_sharing_LDFLAGS = $(fuzz_link_flags)

if HAVE_JANSSON
fuzzers += test/fuzz/server
test_fuzz_server_SOURCES = test/fuzz/server.c test/fuzz/memory_disk.c test/fuzz/memory_disk.h \
    test/fuzz/mutate.c $(fuzz_sources) $(server_sources)
test_fuzz_server_LDFLAGS = $(fuzz_link_flags)
test_fuzz_server_LDADD = libhlslc.la -ljansson
endif

EXTRA_PROGRAMS += $(fuzzers)
CLEANFILES += $(fuzzers)

fuzzers: $(fuzzers)

.PHONY: fuzzers
