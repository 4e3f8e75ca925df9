# The hlslc command.
command_sources += $(common_sources) $(thread_sources) $(disassembler_sources)
command_sources += tools/hlslc/batch.c
command_sources += tools/hlslc/batch.h
command_sources += tools/hlslc/command.c
command_sources += tools/hlslc/command.h
command_sources += tools/hlslc/deliver.c
command_sources += tools/hlslc/deliver.h
command_sources += tools/hlslc/fix.c
command_sources += tools/hlslc/fix.h
command_sources += tools/hlslc/interrupt.c
command_sources += tools/hlslc/interrupt.h
command_sources += tools/hlslc/main.c
command_sources += tools/hlslc/migration.c
command_sources += tools/hlslc/migration.h
command_sources += tools/hlslc/patch.c
command_sources += tools/hlslc/patch.h
command_sources += tools/hlslc/printout.c
command_sources += tools/hlslc/printout.h

EXTRA_DIST += tools/hlslc/flag_page.awk

flag-docs: hlslc$(EXEEXT)
	./hlslc --help-hidden | \
	  $(AWK) -f $(srcdir)/tools/hlslc/flag_page.awk $(srcdir)/docs/dxc.md - >dxc.md.tmp
	mv dxc.md.tmp $(srcdir)/docs/dxc.md

.PHONY: flag-docs
