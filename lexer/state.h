/* The preprocessor's state, and what its parts call in one another. */
#ifndef HLSLC_LEXER_STATE_H
#define HLSLC_LEXER_STATE_H

#include "base/warning_level.h"
#include "lexer/record.h"
#include "lexer/scanner.h"

typedef ARRAY(Token) TokenList;

typedef struct Macro {
    const Name *name;
    Span name_span;
    Span body_span;
    const Token *body;
    Name **parameters;
    const MacroRecord *record;
    uint32_t body_length;
    uint16_t parameter_count;
    uint8_t predefined; /* 1 + its row among the predefined macros, which have no body; or 0 */
    bool is_function;
    bool is_variadic;
    bool needs_substitution; /* the body has parameters or ## */
    bool is_expanding;
} Macro;

/* A list that returns to a pool after use, so that expansion rarely allocates. */
typedef struct TokenBuffer {
    TokenList tokens;
    struct TokenBuffer *next_free;
} TokenBuffer;

/* Tokens that are read before the file goes on. */
typedef struct TokenFrame {
    const Token *next, *end;
    Macro *macro;        /* without one the frame is a fence: its end gives TOKEN_END */
    TokenBuffer *buffer; /* released with the frame; may be NULL */
    uint32_t shift;      /* added to each span */
} TokenFrame;

/* Indices into the buffers of one macro call. */
typedef struct MacroArgument {
    uint32_t begin, end;
    uint32_t expanded_begin, expanded_end;
    enum { ARGUMENT_UNEXAMINED, ARGUMENT_WITHOUT_MACROS, ARGUMENT_EXPANDED } state;
} MacroArgument;

typedef struct Header {
    SourceFile *file;
    Name *guard; /* while this is defined, the file gives nothing */
    bool is_once;
} Header;

typedef struct OpenedFile {
    Header *header;
    SourceFile *inclusion;
    Scanner paused; /* while it includes another */
    uint32_t outer_conditionals;
} OpenedFile;

typedef struct OpenConditional {
    Span opening;
    Name *guard; /* if it opens the file, tests that this is undefined, and has one group */
    bool is_taken;
    bool has_else;
} OpenConditional;

typedef enum DirectiveWord {
    DIRECTIVE_UNKNOWN = 1,
    DIRECTIVE_IF,
    DIRECTIVE_IFDEF,
    DIRECTIVE_IFNDEF,
    DIRECTIVE_ELIF,
    DIRECTIVE_ELSE,
    DIRECTIVE_ENDIF,
    DIRECTIVE_DEFINE,
    DIRECTIVE_UNDEF,
    DIRECTIVE_INCLUDE,
    DIRECTIVE_PRAGMA,
    DIRECTIVE_LINE,
    DIRECTIVE_ERROR,
    DIRECTIVE_WARNING,
    DIRECTIVE_COUNT
} DirectiveWord;

typedef struct PushedLevels {
    const WarningLevels *levels;
    const struct PushedLevels *below;
} PushedLevels;

/* What earlier text leaves to later text, besides macros. Nothing that it points to changes. */
typedef struct PragmaState {
    bool packs_rows;
    uint32_t counter; /* the next __COUNTER__ */
    const WarningLevels *warning_levels;
    const PushedLevels *pushed_levels;
} PragmaState;

/* A name with the definition that it had or got, which may be NULL. */
typedef struct MacroBinding {
    Name *name;
    Macro *macro;
} MacroBinding;

typedef ARRAY(Name *) NameList;
typedef ARRAY(MacroBinding) MacroBindingList;

/* What is noted of the stretch being read, if it is to be replayed; see stretch.h. */
typedef struct StretchNotes {
    bool is_recording;
    bool is_unrepeatable; /* it depends on something that is not noted */
    bool marks_once;
    bool has_unshareable_tokens; /* reading them gave a message */
    Name *guard;
    MacroBindingList reads;
    TokenList tokens; /* under TOKENS_RECORDED */
} StretchNotes;

/* What preprocessor_next does with the tokens of the current stretch. */
typedef enum TokenSharing { TOKENS_UNSHARED, TOKENS_RECORDED, TOKENS_REPLAYED } TokenSharing;

/* Name.lexer_word is 1 once the predefined macros were searched, or else a DirectiveWord + 1. */
enum { LEXER_WORD_EXAMINED = 1 };

struct Preprocessor {
    Context *ctx;
    Scanner scanner;
    TokenSharing token_sharing;
    const Token *replayed_next, *replayed_end; /* at least one, under TOKENS_REPLAYED */

    ARRAY(TokenFrame) frames;
    ARRAY(MacroArgument) arguments; /* of all the calls under way */
    TokenBuffer *free_buffers;
    Text scratch;
    uint32_t expansion_cost;
    uint32_t argument_depth;  /* arguments that are being expanded */
    uint32_t call_file_depth; /* of the file that the arguments being read must end in */

    ARRAY(OpenedFile) files;
    ARRAY(OpenConditional) conditionals;
    Map headers; /* by path; see header.c */
    uint32_t search_count;

    PragmaState pragmas;
    Map pushed_macros;

    uint32_t stamp;          /* of the current stretch; see Name.read_stamp */
    uint32_t boundary_count; /* #include directives and ends of files so far */
    bool stops_at_boundary;  /* it then gives TOKEN_END, and stays before it */
    StretchNotes stretch;
    bool shares_names; /* with later compiles, so their macros must be taken off again */
    NameList bound_names;

    PreprocessorRecord *record;
    struct SourcePrinter *printer;
};

/* Whatever a recorded stretch may point to lasts as long as the names do. */
static inline Arena *pp_lasting_arena(const Preprocessor *pp)
{
    return pp->ctx->names.arena ? pp->ctx->names.arena : &pp->ctx->arena;
}

/* stretch.c */
/* Returns a copy in the lasting arena, or NULL for no bytes. */
void *pp_lasting_copy(Preprocessor *pp, const void *bytes, size_t size);
void pp_note_first_read(Preprocessor *pp, Name *name);
void pp_bind(Preprocessor *pp, Name *name, Macro *macro);

static inline Macro *pp_macro(Preprocessor *pp, Name *name)
{
    if (UNLIKELY(name->read_stamp != pp->stamp))
        pp_note_first_read(pp, name);
    return name->macro;
}

/* predefined.c */
void pp_examine_name(Preprocessor *pp, Name *name);
/* Gives the token the value of a macro that is the same throughout a compile, if this is one. */
bool pp_predefined_constant(Preprocessor *pp, const Macro *macro, Token *token);
/* Turns the macro's name into its value. Returns false if it gives no token. */
bool pp_expand_predefined(Preprocessor *pp, const Macro *macro, Token *token);

/* preprocessor.c */
/* Gives the next token without expanding it. */
void pp_read(Preprocessor *pp, Token *token);
void pp_read_expanded(Preprocessor *pp, Token *token);
TokenBuffer *pp_take_buffer(Preprocessor *pp);
void pp_release_buffer(Preprocessor *pp, TokenBuffer *buffer);
void pp_push_frame(Preprocessor *pp, TokenFrame frame);
void pp_pop_frame(Preprocessor *pp);
/* Reports "expected ..., found ...". */
COLD void pp_expected(Preprocessor *pp, const char *wanted, const Token *found);

/* definition.c */
void pp_define(Preprocessor *pp);
void pp_undefine(Preprocessor *pp);
bool macros_equal(const Macro *a, const Macro *b);
/* Whether the identifier names a macro. Records the mention. */
bool pp_is_defined(Preprocessor *pp, const Token *name);

/* expansion.c */
/* Takes the name of a macro, and gives the first token that is not expanded further. */
void pp_expand(Preprocessor *pp, Token *token);
/* Makes a string token of the bytes. */
void pp_quote(Preprocessor *pp, const char *bytes, size_t length, Token *token);

/* directive.c */
DirectiveWord pp_directive_word(Preprocessor *pp, const Token *token);
const char *pp_directive_name(DirectiveWord word);
/* Starts after the '#', and ends on the line end before the next text that is not skipped. */
void pp_directive(Preprocessor *pp, const Token *hash);
void pp_skip_rest_of_directive(Preprocessor *pp);
/* Warns of further tokens, and skips them. */
void pp_end_directive(Preprocessor *pp, DirectiveWord word);

/* conditional.c */
void pp_conditional(Preprocessor *pp, DirectiveWord word, Span span);

/* condition.c */
/* Evaluates the rest of the line. If it is just `!defined(NAME)`, sets `*guard`. */
bool pp_evaluate_condition(Preprocessor *pp, Name **guard);

/* include.c */
void pp_open_main_file(Preprocessor *pp, SourceFile *file);
void pp_enter_file(Preprocessor *pp, Header *header, Span included_from);
/* Returns false at the end of the main file. */
bool pp_leave_file(Preprocessor *pp);
void pp_include(Preprocessor *pp);
/* Reads a file's name. Returns false after an error. */
bool pp_has_include(Preprocessor *pp, bool *exists);
void pp_mark_once(Preprocessor *pp);

/* pragma.c */
void pp_pragma_directive(Preprocessor *pp, Span span);
void pp_pragma_operator(Preprocessor *pp, const Token *string);
/* Records that the current warning levels hold from the scanner's place on. */
void pp_mark_warning_levels(Preprocessor *pp);

/* print.c */
/* Prints the tokens up to the fence as a #pragma line. */
void pp_print_pragma(Preprocessor *pp, Span span, bool expands);

#endif
