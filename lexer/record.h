/* What an editor needs to know of preprocessing. Kept only under Options.record_for_editor. */
#ifndef HLSLC_LEXER_RECORD_H
#define HLSLC_LEXER_RECORD_H

#include "base/source.h"
#include "lexer/preprocessor.h"

typedef struct MacroRecord {
    const Name *name;
    Span name_span;
    Span span; /* from the name to the end of the body */
    bool is_function;
} MacroRecord;

/* An expansion, or a mention in #ifdef, #ifndef, #undef or `defined`. */
typedef struct MacroUseRecord {
    const MacroRecord *definition; /* NULL for a predefined macro */
    const Name *name;
    Span name_span;
    Span span; /* with the arguments */
    /* What one step of expansion gave; empty for a mention. */
    const Token *tokens;
    uint32_t token_count;
} MacroUseRecord;

typedef struct IncludeRecord {
    Span span;              /* of the file's name */
    const SourceFile *file; /* also where a guard kept it out */
} IncludeRecord;

/* Each list is in the order of reading. */
typedef struct PreprocessorRecord {
    ARRAY(Span) skipped_regions; /* between the directives that bound each */
    ARRAY(const MacroRecord *) macros;
    ARRAY(MacroUseRecord) macro_uses;
    ARRAY(IncludeRecord) includes;
    struct Arena *arena; /* where the lists grow, if not in the context's own */
} PreprocessorRecord;

/* NULL unless the option is set. */
const PreprocessorRecord *preprocessor_record(const Preprocessor *pp);

#endif
