# The files of lexer/.
library_sources += lexer/literal.h
library_sources += lexer/preprocessor.h
library_sources += lexer/token.h
