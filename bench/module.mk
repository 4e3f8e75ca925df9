# `make bench` times the project's own shaders, or those in the folder given as SHADERS=.

SHADERS = $(srcdir)/examples/shaders

if HAVE_SHADERC
EXTRA_PROGRAMS += bench/bench
bench_bench_SOURCES = bench/bench.c bench/chart.c bench/chart.h \
    test/runner/support.c test/runner/support.h
bench_bench_LDADD = libhlslc.la $(SHADERC_LIBS) $(LIBM)
bench_bench_LDFLAGS = -static
CLEANFILES += bench/bench$(EXEEXT) bench/speed.svg

bench: bench/bench$(EXEEXT)
	@echo "hlslc built by $(CC) $(CFLAGS)"
	$(AM_V_at)bench/bench $(BENCH_FLAGS) $(SHADERS) bench/speed.svg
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

# An engine's list of jobs, given as JOBS=, beside the compiler given as DXC=. With EVERY=10, that
# runs only each tenth job.
EXTRA_PROGRAMS += bench/engine
bench_engine_SOURCES = bench/engine.c test/api/same_result.h
bench_engine_LDFLAGS = -static
CLEANFILES += bench/engine$(EXEEXT)

bench-engine: bench/engine$(EXEEXT) hlslc$(EXEEXT)
	cd $(dir $(JOBS)) && '$(abs_builddir)/bench/engine' '$(abs_builddir)/hlslc' \
	    $(if $(findstring /,$(DXC)),$(abspath $(DXC)),$(DXC)) $(notdir $(JOBS)) $(EVERY)

.PHONY: bench-engine

# How fast the modules of hlslc run, beside those of the compiler given as DXC=.
DXC = dxc
EXTRA_DIST += bench/compare.sh bench/kernels
EXTRA_PROGRAMS += bench/run-time
bench_run_time_SOURCES = bench/run_time.c $(device_sources)
bench_run_time_LDADD = -lvulkan $(LIBM)
CLEANFILES += bench/run-time$(EXEEXT) bench/ours.spv bench/theirs.spv

bench-run: bench/run-time$(EXEEXT) hlslc$(EXEEXT)
	@for kernel in $(srcdir)/bench/kernels/*.hlsl; do \
	    ./hlslc -T cs_6_6 "$$kernel" -Fo bench/ours.spv && \
	    $(DXC) -spirv -T cs_6_6 "$$kernel" -Fo bench/theirs.spv && \
	    printf '%-14s' "$${kernel##*/}" && bench/run-time bench/ours.spv bench/theirs.spv || exit; \
	done

.PHONY: bench-run

# What the modules of the lists given as JOBS= cost on an AMD chip, beside those of DXC=. CHIP= is
# the driver's name for it: Mesa 22 knows navi31 as gfx1100.
CHIP = navi21
EXTRA_DIST += bench/gpu-cost.sh
EXTRA_PROGRAMS += bench/gpu-cost
bench_gpu_cost_SOURCES = bench/gpu_cost.c $(device_sources)
bench_gpu_cost_LDADD = -lvulkan $(LIBM)
CLEANFILES += bench/gpu-cost$(EXEEXT)

bench-gpu: bench/gpu-cost$(EXEEXT) hlslc$(EXEEXT)
	$(AM_V_at)$(srcdir)/bench/gpu-cost.sh bench/gpu-cost ./hlslc $(DXC) $(CHIP) $(JOBS)

.PHONY: bench-gpu
