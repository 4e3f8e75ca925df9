# What the programs in tools/ share.

common_sources =
common_sources += tools/common/buffer.c
common_sources += tools/common/buffer.h
common_sources += tools/common/file.c
common_sources += tools/common/file.h
common_sources += tools/common/system.c
common_sources += tools/common/system.h
common_sources += tools/common/unicode.c
common_sources += tools/common/unicode.h

thread_sources =
thread_sources += tools/common/threads.c
thread_sources += tools/common/threads.h

disassembler_sources =
disassembler_sources += tools/common/disassemble.c
disassembler_sources += tools/common/disassemble.h
disassembler_sources += tools/common/grammar.c
disassembler_sources += tools/common/grammar.h
disassembler_sources += tools/common/id_table.c
disassembler_sources += tools/common/id_table.h

generated_headers += tools/common/spirv_grammar.h
EXTRA_DIST += tools/common/spirv_grammar.awk

tools/common/spirv_grammar.h: tools/common/spirv_grammar.awk codegen/spirv_supplement.h \
  tools/common/module.mk
	$(AM_V_GEN)$(MKDIR_P) $(@D) && $(AWK) -f $(srcdir)/tools/common/spirv_grammar.awk \
	  set=Op $(SPIRV_GRAMMAR_DIR)/spirv.core.grammar.json \
	  set=GlslStd450 $(SPIRV_GRAMMAR_DIR)/extinst.glsl.std.450.grammar.json \
	  set=DebugPrintf $(SPIRV_GRAMMAR_DIR)/extinst.nonsemantic.debugprintf.grammar.json \
	  set=DebugInfo $(SPIRV_GRAMMAR_DIR)/extinst.nonsemantic.shader.debuginfo.100.grammar.json \
	  set= $(srcdir)/codegen/spirv_supplement.h >$@.tmp && mv $@.tmp $@
