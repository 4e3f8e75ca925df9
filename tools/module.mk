# The files of the hlslc command.
command_sources += tools/batch.c
command_sources += tools/batch.h
command_sources += tools/buffer.c
command_sources += tools/buffer.h
command_sources += tools/deliver.c
command_sources += tools/deliver.h
command_sources += tools/disassemble.c
command_sources += tools/disassemble.h
command_sources += tools/file.c
command_sources += tools/file.h
command_sources += tools/fix.c
command_sources += tools/fix.h
command_sources += tools/grammar.c
command_sources += tools/grammar.h
command_sources += tools/hlslc.c
command_sources += tools/id_table.c
command_sources += tools/id_table.h
command_sources += tools/migration.c
command_sources += tools/migration.h
command_sources += tools/pages.c
command_sources += tools/pages.h
command_sources += tools/patch.c
command_sources += tools/patch.h
command_sources += tools/printout.c
command_sources += tools/printout.h
command_sources += tools/system.c
command_sources += tools/system.h
command_sources += tools/threads.c
command_sources += tools/threads.h
command_sources += tools/unicode.c
command_sources += tools/unicode.h

generated_headers += tools/spirv_grammar.h
EXTRA_DIST += tools/spirv_grammar.awk

tools/spirv_grammar.h: tools/spirv_grammar.awk codegen/spirv_supplement.h
	$(AM_V_GEN)$(MKDIR_P) tools && $(AWK) -f $(srcdir)/tools/spirv_grammar.awk \
	  set=Op $(SPIRV_GRAMMAR_DIR)/spirv.core.grammar.json \
	  set=GlslStd450 $(SPIRV_GRAMMAR_DIR)/extinst.glsl.std.450.grammar.json \
	  set=DebugPrintf $(SPIRV_GRAMMAR_DIR)/extinst.nonsemantic.debugprintf.grammar.json \
	  set= $(srcdir)/codegen/spirv_supplement.h >$@.tmp && mv $@.tmp $@

EXTRA_DIST += tools/flag_page.awk

flag-docs: hlslc$(EXEEXT)
	./hlslc --help-hidden | $(AWK) -f $(srcdir)/tools/flag_page.awk $(srcdir)/docs/dxc.md - >dxc.md.tmp
	mv dxc.md.tmp $(srcdir)/docs/dxc.md

.PHONY: flag-docs
