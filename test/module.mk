# The tests and their runner. Shaders and scripts are found by walking this folder.

# C programs, each with its _SOURCES. They are linked with the library.
test_programs =
test_programs += test/api/callback
test_api_callback_SOURCES = test/api/callback.c test/api/check.h test/api/heap.h
test_programs += test/api/diagnostics
test_api_diagnostics_SOURCES = test/api/diagnostics.c test/api/check.h
test_programs += test/api/files
test_api_files_SOURCES = test/api/files.c test/api/check.h
test_programs += test/api/includes
test_api_includes_SOURCES = test/api/includes.c test/api/check.h
test_programs += test/api/memory
test_api_memory_SOURCES = test/api/memory.c test/api/check.h test/api/heap.h
test_programs += test/api/questions
test_api_questions_SOURCES = test/api/questions.c test/api/check.h
test_programs += test/api/reflection
test_api_reflection_SOURCES = test/api/reflection.c test/api/check.h test/api/reflect.h
test_programs += test/api/sharing
test_api_sharing_SOURCES = test/api/sharing.c test/api/check.h test/api/heap.h test/api/same_result.h
test_programs += test/api/threads
test_api_threads_SOURCES = test/api/threads.c test/api/check.h
test_programs += test/compatibility/host
test_compatibility_host_SOURCES = test/compatibility/host.c test/api/check.h
test_programs += test/api/usage
test_api_usage_SOURCES = test/api/usage.c test/api/check.h test/api/reflect.h
test_programs += test/api/warnings
test_api_warnings_SOURCES = test/api/warnings.c test/api/check.h
test_programs += test/api/request
test_api_request_SOURCES = test/api/request.c test/api/check.h

# A filter that test/cli/disassembler.sh runs.
check_PROGRAMS += test/cli/disassemble
test_cli_disassemble_SOURCES = test/cli/disassemble.c tools/common/buffer.c $(disassembler_sources)
test_cli_disassemble_LDADD =

# What runs a module on Vulkan. A benchmark uses it too.
device_sources =
device_sources += test/runner/acceleration.c
device_sources += test/runner/commands.c
device_sources += test/runner/device.c
device_sources += test/runner/device.h
device_sources += test/runner/draw.c
device_sources += test/runner/job.c
device_sources += test/runner/job.h
device_sources += test/runner/module.c
device_sources += test/runner/module.h
device_sources += test/runner/objects.c
device_sources += test/runner/pipeline.c
device_sources += test/runner/pipeline.h
device_sources += test/runner/stage.c
device_sources += test/runner/stage.h
device_sources += test/runner/support.c
device_sources += test/runner/support.h
device_sources += test/runner/trace.c

# What the runner and the generator share.
harness_sources = $(device_sources)
harness_sources += test/runner/validate.c
harness_sources += test/runner/validate.h
harness_sources += test/runner/workers.c
harness_sources += test/runner/workers.h

runner_sources = $(harness_sources)
runner_sources += test/runner/cells.c
runner_sources += test/runner/cells.h
runner_sources += test/runner/diagnostics.c
runner_sources += test/runner/diagnostics.h
runner_sources += test/runner/directive.c
runner_sources += test/runner/directive.h
runner_sources += test/runner/main.c
runner_sources += test/runner/patterns.c
runner_sources += test/runner/patterns.h
runner_sources += test/runner/plan.c
runner_sources += test/runner/plan.h
runner_sources += test/runner/scalar.c
runner_sources += test/runner/scalar.h
runner_sources += test/runner/scene.c
runner_sources += test/runner/scene.h
runner_sources += test/runner/shader.c
runner_sources += test/runner/shader.h
runner_sources += test/runner/shape.c
runner_sources += test/runner/shape.h
runner_sources += test/runner/values.c
runner_sources += test/runner/values.h
runner_sources += test/runner/variable.c
runner_sources += test/runner/variable.h

generator_sources = $(harness_sources)
generator_sources += test/generator/arithmetic.c
generator_sources += test/generator/arithmetic.h
generator_sources += test/generator/check.c
generator_sources += test/generator/check.h
generator_sources += test/generator/choices.c
generator_sources += test/generator/copies.c
generator_sources += test/generator/effects.c
generator_sources += test/generator/evaluate.c
generator_sources += test/generator/expressions.c
generator_sources += test/generator/functions.c
generator_sources += test/generator/generate.c
generator_sources += test/generator/generator.h
generator_sources += test/generator/jumps.c
generator_sources += test/generator/layout.c
generator_sources += test/generator/layout.h
generator_sources += test/generator/main.c
generator_sources += test/generator/nodes.c
generator_sources += test/generator/non_uniform.c
generator_sources += test/generator/non_uniform.h
generator_sources += test/generator/operators.c
generator_sources += test/generator/places.c
generator_sources += test/generator/print.c
generator_sources += test/generator/program.h
generator_sources += test/generator/reduce.c
generator_sources += test/generator/reduce.h
generator_sources += test/generator/resources.c
generator_sources += test/generator/shader.c
generator_sources += test/generator/shader.h
generator_sources += test/generator/statements.c
generator_sources += test/generator/types.c
generator_sources += test/generator/types.h

LDADD = libhlslc.la
check_PROGRAMS += $(test_programs)

# What .ci/renderdoc captures. It exports `socket`, to keep RenderDoc off the network.
EXTRA_PROGRAMS += test/debug/capture
test_debug_capture_SOURCES = test/debug/capture.c $(device_sources)
test_debug_capture_CPPFLAGS = $(AM_CPPFLAGS) -DLEAST_VULKAN_VERSION=VK_API_VERSION_1_2
test_debug_capture_LDADD = -lvulkan -ldl $(LIBM)
test_debug_capture_LDFLAGS = -export-dynamic
CLEANFILES += test/debug/capture$(EXEEXT)

if HAVE_VULKAN
check_PROGRAMS += test/run-tests
test_run_tests_SOURCES = $(runner_sources)
test_run_tests_LDADD = libhlslc.la -lvulkan $(LIBM)
test_run_tests_LDFLAGS = -static

check_PROGRAMS += test/run-generated
test_run_generated_SOURCES = $(generator_sources)
test_run_generated_LDADD = libhlslc.la -lvulkan $(LIBM)
test_run_generated_LDFLAGS = -static

check-local: $(bin_PROGRAMS) $(check_PROGRAMS) $(check_DATA)
	$(AM_V_at)$(TEST_LAUNCHER) test/run-tests $(test_programs:%=-p %) $(srcdir) . $(ONLY)
else
check-local:
	@echo "The tests need Vulkan: install libvulkan-dev and configure again." >&2; exit 1
endif

# The library's lines that the tests run. Scanners and grammars count by their own sources.
# Threads race on the counters, which can leave a branch with a count that gcovr cannot parse.
library_folders = base lexer parser sema layout codegen driver
counts_coverage = $(filter --coverage,$(CFLAGS))
$(test_run_tests_OBJECTS): private AM_CPPFLAGS += $(if $(counts_coverage),-DCOUNTS_COVERAGE)
.PHONY: coverage coverage-report
coverage:
	@test -n '$(counts_coverage)' || \
	    { echo "Coverage needs a build configured with CFLAGS='-O0 --coverage'." >&2; exit 1; }
	$(AM_V_at)find . -name '*.gcda' -exec rm {} +
	$(AM_V_at)$(MAKE) $(AM_MAKEFLAGS) check
	$(AM_V_at)$(MAKE) $(AM_MAKEFLAGS) coverage-report
coverage-report:
	$(AM_V_at)cd $(srcdir) && gcovr --gcov-ignore-parse-errors --root . \
	    $(library_folders:%=--filter %/) $(generated_sources:%=--exclude %) \
	    --output '$(abs_builddir)/coverage.txt' --print-summary --fail-under-line 90 '$(abs_builddir)'
CLEANFILES += coverage.txt

# The reference page of the intrinsics.
check_PROGRAMS += test/intrinsics/reference
test_intrinsics_reference_SOURCES = test/intrinsics/reference.c
test_intrinsics_reference_LDFLAGS = -static
.PHONY: intrinsic-docs
intrinsic-docs: test/intrinsics/reference$(EXEEXT)
	$(AM_V_GEN)test/intrinsics/reference >intrinsics.md && mv intrinsics.md $(srcdir)/docs/
