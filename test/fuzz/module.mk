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

EXTRA_PROGRAMS += $(fuzzers)
CLEANFILES += $(fuzzers)

fuzzers: $(fuzzers)

.PHONY: fuzzers
