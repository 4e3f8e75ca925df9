# The files of lexer/.
library_sources += lexer/byte_vector.h
library_sources += lexer/condition.c
library_sources += lexer/conditional.c
library_sources += lexer/definition.c
library_sources += lexer/directive.c
library_sources += lexer/expansion.c
library_sources += lexer/header.c
library_sources += lexer/header.h
library_sources += lexer/include.c
library_sources += lexer/literal.c
library_sources += lexer/literal.h
library_sources += lexer/pragma.c
library_sources += lexer/predefined.c
library_sources += lexer/preprocessor.c
library_sources += lexer/preprocessor.h
library_sources += lexer/print.c
library_sources += lexer/real.c
library_sources += lexer/real.h
library_sources += lexer/record.h
library_sources += lexer/scanner.h
library_sources += lexer/state.h
library_sources += lexer/stray.c
library_sources += lexer/stray.h
library_sources += lexer/stretch.c
library_sources += lexer/stretch.h
library_sources += lexer/token.c
library_sources += lexer/token.h
library_sources += lexer/trivia.c
library_sources += lexer/trivia.h
scanners += lexer/scanner.re

generated_tables += lexer/bundled.c
# The folder is not named whole, as make would try to link it from bundled.c.
EXTRA_DIST += lexer/bundled.awk lexer/bundled/dx lexer/bundled/vk lexer/bundled/enable_if.hlsli
EXTRA_DIST += lexer/bundled/type_traits.hlsli lexer/bundled/vector_utils.hlsli

lexer/bundled.c: lexer/bundled.awk \
  lexer/bundled/dx/linalg.h.hlsli \
  lexer/bundled/enable_if.hlsli \
  lexer/bundled/type_traits.hlsli \
  lexer/bundled/vector_utils.hlsli \
  lexer/bundled/vk/khr/cooperative_matrix.h.hlsli \
  lexer/bundled/vk/opcode_selector.h.hlsli \
  lexer/bundled/vk/spirv.h.hlsli
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(AWK) -f $^ >$@.tmp && mv $@.tmp $@
