/* Finds the entry points of a file that has no profile, and their stages, from how they are
 * declared. */
#include <ctype.h>

#include "tools/lsp/lexing.h"
#include "tools/lsp/server.h"

enum { MOST_ENTRY_POINTS = 32 };

typedef struct Clue {
    const char *word, *stage;
} Clue;

/* In each table the first row that applies decides. */
static const Clue attribute_clues[] = {
    {"shader", "lib"},
    {"outputcontrolpoints", "hs"},
    {"domain", "ds"},
    {"maxvertexcount", "gs"},
    {"outputtopology", "ms"},
    {"numthreads", "cs"},
    {"earlydepthstencil", "ps"},
    {NULL, NULL},
};

static const Clue output_clues[] = {
    {"SV_Target", "ps"},
    {"SV_Depth", "ps"},
    {"SV_Position", "vs"},
    {NULL, NULL},
};

static const Clue parameter_clues[] = {
    {"SV_Target", "ps"},
    {"SV_VertexID", "vs"},
    {"SV_IsFrontFace", "ps"},
    {NULL, NULL},
};

static const Clue name_clues[] = {
    {"vs", "vs"},    {"vert", "vs"}, {"vertex", "vs"},   {"vsh", "vs"}, {"ps", "ps"}, {"fs", "ps"},
    {"pixel", "ps"}, {"frag", "ps"}, {"fragment", "ps"}, {"psh", "ps"}, {NULL, NULL},
};

/* The stage of the first clue that follows `sign` in the text. A semantic may go on after it. */
static const char *find_clue(const Clue *clues, char sign, const char *text, const char *end)
{
    for (; clues->word; clues++) {
        size_t length = strlen(clues->word);
        for (Lexeme at = lexeme_at(text); at.length && at.text < end; at = lexeme_after(at)) {
            Lexeme word = lexeme_after(at);
            if (*at.text == sign && (word.length == length || sign == ':') &&
                starts_with_any_case(word.text, clues->word, length))
                return clues->stage;
        }
    }
    return NULL;
}

/* Whether a word of a name starts here, as in "main_ps", "objectPS" and "PSMain". */
static bool is_word_boundary(const char *name, size_t at)
{
    const unsigned char *text = (const unsigned char *)name + at;
    return !at || !isalpha(text[0]) || !isalpha(text[-1]) ||
           (isupper(text[0]) && (islower(text[-1]) || islower(text[1])));
}

static const char *stage_in_name(const char *name)
{
    for (const Clue *clue = name_clues; clue->word; clue++) {
        size_t length = strlen(clue->word);
        for (size_t at = 0; name[at]; at++) {
            if (starts_with_any_case(name + at, clue->word, length) && is_word_boundary(name, at) &&
                is_word_boundary(name, at + length))
                return clue->stage;
        }
    }
    return NULL;
}

static bool is_named_main(const char *name)
{
    for (size_t at = 0; name[at]; at++) {
        if (starts_with_any_case(name + at, "main", 4) && is_word_boundary(name, at))
            return true;
    }
    return false;
}

static const char *find_sign(const char *text, const char *signs)
{
    Lexeme at = lexeme_at(text);
    while (at.length && !strchr(signs, *at.text))
        at = lexeme_after(at);
    return at.text;
}

/* The parts of a function's text, each of which ends where the next begins. */
typedef struct FunctionText {
    const char *attributes, *name, *semantic, *body, *end;
    const char *spelling, *file; /* the name and the whole text of its file */
} FunctionText;

static FunctionText split_function(const Unit *unit, const hlslc_item *function)
{
    const char *file = hlslc_analysis_text(unit->analysis, function->range->file, NULL);
    FunctionText text = {.spelling = function->range->file,
                         .file = file,
                         .attributes = file + function->definition->offset,
                         .name = file + function->range->offset,
                         .end = file + function->definition->end_offset};
    text.semantic = text.name;
    text.body = find_sign(text.name, "{;");
    for (const char *at = text.name; (at = find_sign(at, ")")) < text.body;)
        text.semantic = ++at;
    return text;
}

static const hlslc_item *meaning_at(const Unit *unit, FunctionText text, const char *at)
{
    return *hlslc_ask(unit->analysis, HLSLC_ASK_SYMBOL, text.spelling, (size_t)(at - text.file));
}

/* `name` is any place in the name of a type. */
static const char *stage_of_output_struct(const Unit *unit, FunctionText text, const char *name)
{
    const hlslc_item *type = meaning_at(unit, text, name);
    if (!type || type->kind != HLSLC_ITEM_STRUCT || !type->definition->file)
        return NULL;
    const char *members = hlslc_analysis_text(unit->analysis, type->definition->file, NULL) +
                          type->definition->offset;
    return find_clue(output_clues, ':', members, find_sign(members, "}"));
}

/* By the semantics of the result and of the `out` parameters, and with `reads_structs` by those of
 * their members too. */
static const char *stage_by_outputs(const Unit *unit, FunctionText text, bool reads_structs)
{
    const char *stage = find_clue(output_clues, ':', text.semantic, text.body);
    if (!stage && reads_structs)
        stage = stage_of_output_struct(
            unit, text, last_lexeme_before(lexeme_at(text.attributes), text.name).text);
    for (Lexeme at = lexeme_at(text.name); !stage && at.text < text.semantic;
         at = lexeme_after(at)) {
        if (!lexeme_is(at, "out"))
            continue;
        stage = find_clue(output_clues, ':', at.text, find_sign(at.text, ",)"));
        if (!stage && reads_structs)
            stage = stage_of_output_struct(unit, text, lexeme_after(at).text);
    }
    return stage;
}

/* An attribute may come from a macro. */
static const char *stage_by_attributes(const Unit *unit, FunctionText text)
{
    const char *stage = find_clue(attribute_clues, '[', text.attributes, text.name);
    for (Lexeme at = lexeme_at(text.attributes); !stage && lexeme_after(at).text < text.name;
         at = lexeme_after(at)) {
        const hlslc_item *macro =
            isupper((unsigned char)*at.text) ? meaning_at(unit, text, at.text) : NULL;
        if (macro)
            stage =
                find_clue(attribute_clues, '[', macro->expansion, strchr(macro->expansion, '\0'));
    }
    return stage;
}

static bool is_called(const Unit *unit, const hlslc_item *function)
{
    const hlslc_item *const *use = hlslc_ask(unit->analysis, HLSLC_ASK_REFERENCES,
                                             function->range->file, function->range->offset);
    while (*use && (*use)->flags & HLSLC_ITEM_IS_DECLARATION)
        use++;
    return *use != NULL;
}

static bool dispatches_mesh(FunctionText text)
{
    Lexeme at = lexeme_at(text.body);
    while (at.length && at.text < text.end && !lexeme_is(at, "DispatchMesh"))
        at = lexeme_after(at);
    return lexeme_is(at, "DispatchMesh") && at.text < text.end;
}

/* Returns NULL for a function that does not look like an entry point. */
static const char *stage_of(const Unit *unit, const hlslc_item *function, bool is_named_by_flag)
{
    FunctionText text = split_function(unit, function);
    if (*text.body != '{')
        return NULL;
    const char *stage = stage_by_attributes(unit, text);
    if (stage)
        return strcmp(stage, "cs") == 0 && dispatches_mesh(text) ? "as" : stage;

    bool is_main_itself = is_named_by_flag || strcmp(function->name, "main") == 0;
    bool is_main = is_main_itself || is_named_main(function->name);
    stage = stage_by_outputs(unit, text, is_main || stage_in_name(function->name));
    if (!stage)
        stage = find_clue(parameter_clues, ':', text.name, text.semantic);
    if (!stage && is_main)
        stage = stage_in_name(function->name);
    if (!stage && is_main)
        stage = stage_in_name(path_base_name(unit->settings.path));
    return stage && (is_main_itself || !is_called(unit, function)) ? stage : NULL;
}

static void add_entry_points(json_t *stages, const Unit *unit, const char *spelling,
                             bool is_main_file)
{
    const char *wanted = arguments_value(unit->args, "E");
    for (const hlslc_item *const *item = hlslc_ask(unit->analysis, HLSLC_ASK_OUTLINE, spelling, 0);
         *item && json_object_size(stages) < MOST_ENTRY_POINTS; item++) {
        const char *name = (*item)->name;
        if ((*item)->kind != HLSLC_ITEM_FUNCTION || (*item)->depth ||
            (wanted ? strcmp(name, wanted) != 0 : !is_main_file && !is_named_main(name)))
            continue;
        const char *stage = stage_of(unit, *item, wanted != NULL);
        if (stage)
            json_object_set_new_nocheck(stages, name, json_string(stage));
    }
}

json_t *guess_entry_points(const Unit *unit)
{
    json_t *stages = json_object();
    const hlslc_result *result = hlslc_analysis_result(unit->analysis);
    size_t count = hlslc_result_file_count(result);
    if (count)
        add_entry_points(stages, unit, hlslc_result_file(result, 0), true);
    for (size_t i = 1; i < count && !json_object_size(stages); i++)
        add_entry_points(stages, unit, hlslc_result_file(result, i), false);
    return stages;
}
