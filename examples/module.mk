# The example hosts. `make examples` builds them, and so does `make check`.

example_programs = examples/embed/embed
examples_embed_embed_SOURCES = examples/embed/embed.c
examples_embed_embed_LDFLAGS = -static

if HAVE_VULKAN
if HAVE_PNG
example_programs += examples/render/render
examples_render_render_SOURCES = examples/render/render.c examples/render/gpu.c \
    examples/render/gpu.h examples/render/pipeline.c examples/render/pipeline.h \
    examples/render/watch.c examples/render/watch.h
examples_render_render_LDADD = libhlslc.la -lvulkan -lpng
examples_render_render_LDFLAGS = -static

check_PROGRAMS += test/examples/pixels
test_examples_pixels_SOURCES = test/examples/pixels.c
test_examples_pixels_LDADD = -lpng
endif
endif

check_PROGRAMS += $(example_programs)

examples: $(example_programs:=$(EXEEXT))
.PHONY: examples
