# `make bench` times the project's own shaders, or those in the folder given as SHADERS=.

SHADERS = $(srcdir)/examples/shaders

if HAVE_SHADERC
EXTRA_PROGRAMS += bench/bench
bench_bench_SOURCES = bench/bench.c test/runner/support.c test/runner/support.h
bench_bench_LDADD = libhlslc.la $(SHADERC_LIBS) $(LIBM)
bench_bench_LDFLAGS = -static
CLEANFILES += bench/bench$(EXEEXT)

bench: bench/bench$(EXEEXT)
	@echo "hlslc built by $(CC) $(CFLAGS)"
	$(AM_V_at)bench/bench $(BENCH_FLAGS) $(SHADERS)
else
bench:
	@echo "The benchmark needs shaderc: install libshaderc-dev and glslang-dev, then configure." >&2
	@exit 1
endif

.PHONY: bench

# The whole command on a small shader, beside an empty C program.
EXTRA_PROGRAMS += bench/launch
bench_launch_SOURCES = bench/launch.c
bench_launch_LDADD =
CLEANFILES += bench/launch$(EXEEXT) bench/small.spv

bench-start: bench/launch$(EXEEXT) hlslc$(EXEEXT)
	bench/launch 3000 -- bench/launch \
	    -- ./hlslc -T ps_6_0 $(srcdir)/examples/select.hlsl -Fo bench/small.spv

.PHONY: bench-start
