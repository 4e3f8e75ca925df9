/* Finds the entry points and exports. */
#include "sema/decl/decl.h"
#include "sema/spirv_type.h"

/* Finding functions by name */

static const Symbol *global_functions_named(Checker *checker, const char *text)
{
    const Symbol *symbol =
        scope_find_own(checker, checker->global_scope, name_from(checker->ctx, text));
    return symbol && symbol_is_callable(symbol) ? symbol : NULL;
}

static void note_nearest_function(Checker *checker, Diag *diag, const char *wanted)
{
    Suggestion suggestion = {.wanted = wanted};
    const Symbol *best = NULL;
    const Symbol *last_defined = NULL;
    for (const Symbol *symbol = checker->global_scope->newest; symbol; symbol = symbol->older) {
        if (symbol->kind != SYMBOL_FUNCTION || !symbol->function->body)
            continue;
        if (suggestion_offer(&suggestion, symbol->name->text))
            best = symbol;
        if (!last_defined && (symbol->function->semantic.name || symbol->function->attributes))
            last_defined = symbol;
    }
    best = best ? best : last_defined;
    if (best)
        diag_note(checker->ctx, diag, best->span, "did you mean %N?", best->name);
}

static bool is_tessellation_factor(Semantic semantic)
{
    return semantic.name && text_equal_ignoring_case(semantic.name->text, "SV_TessFactor");
}

static bool holds_tessellation_factor(const Type *type)
{
    for (uint32_t i = 0; type->kind == TYPE_STRUCT && i < type->record->fields.count; i++) {
        if (is_tessellation_factor(type->record->fields.items[i]->semantic))
            return true;
    }
    return false;
}

static bool sets_tessellation_factor(const Function *function)
{
    for (uint32_t i = 0; i < function->parameter_count; i++) {
        const Variable *parameter = function->parameters[i];
        if (parameter->modifiers & MODIFIER(OUT) && (is_tessellation_factor(parameter->semantic) ||
                                                     holds_tessellation_factor(parameter->type)))
            return true;
    }
    return holds_tessellation_factor(function->return_type);
}

/* Among overloads, the last one that looks like a patch constant function is meant. */
static Function *find_patch_function(Checker *checker, const Attribute *attribute)
{
    const char *name = attribute->arguments[0].string;
    Function *found = NULL;
    for (const Symbol *symbol = global_functions_named(checker, name); symbol;
         symbol = symbol->overload) {
        if (symbol->kind == SYMBOL_FUNCTION && symbol->function->body &&
            (!found || sets_tessellation_factor(symbol->function)))
            found = symbol->function;
    }
    if (!found) {
        Diag *diag = diag_error(checker->ctx, attribute->span, DIAG_BAD_ENTRY_POINT,
                                "the patch constant function '%s' is not defined", name);
        note_nearest_function(checker, diag, name);
    }
    return found;
}

/* Entry points */

static Stage stage_of_attribute(Context *ctx, const Attribute *attribute)
{
    for (Stage stage = STAGE_VERTEX; stage < STAGE_LIBRARY; stage++) {
        if (text_equal_ignoring_case(attribute->arguments[0].string, stage_spelling(stage)))
            return stage;
    }
    diag_error(ctx, attribute->span, DIAG_NOT_SUPPORTED,
               "node shaders, which make up work graphs, are not supported");
    return STAGE_NONE;
}

/* The stage that the profile, if `stage` is not STAGE_NONE, and every [shader] agree on. */
static Stage agreed_stage(Context *ctx, const Function *function, Stage stage)
{
    for (const Attribute *attribute = attribute_find(function->attributes, ATTRIBUTE_SHADER);
         attribute; attribute = attribute_find(attribute->next, ATTRIBUTE_SHADER)) {
        Stage named = stage_of_attribute(ctx, attribute);
        if (stage == STAGE_NONE)
            stage = named;
        else if (named != stage && named != STAGE_NONE)
            diag_error(ctx, attribute->span, DIAG_BAD_ENTRY_POINT,
                       "%N cannot be both a %s shader and a %s shader", function->name,
                       stage_spelling(stage), stage_spelling(named));
    }
    return stage;
}

/* A module knows an entry point by its stage and its name, without any namespace. */
static void require_own_name(Checker *checker, Function *function, Stage stage)
{
    Context *ctx = checker->ctx;
    const Function *other = map_get(&checker->entry_names, function->name, stage);
    if (other) {
        Diag *diag =
            diag_error(ctx, function->span, DIAG_BAD_ENTRY_POINT, "two %s shaders are named %N",
                       stage_spelling(stage), function->name);
        diag_note(ctx, diag, other->span, "the other is here");
    }
    map_put(ctx, &checker->entry_names, function->name, stage, function);
}

static void check_signature_type(Context *ctx, const Type *type, Span span)
{
    if (UNLIKELY(type->has_spirv))
        refuse_shared_cooperative_matrix(ctx, type, span);
    if (type_has_long_vector(type))
        diag_error(ctx, span, DIAG_BAD_ENTRY_POINT,
                   "a shader's inputs and outputs can hold no vector of more than four components, "
                   "found %T",
                   type);
}

static void check_signature_types(Context *ctx, const Function *function)
{
    check_signature_type(ctx, function->return_type, function->span);
    for (uint32_t i = 0; i < function->parameter_count; i++)
        check_signature_type(ctx, function->parameters[i]->type, function->parameters[i]->span);
}

static void add_entry_point(Checker *checker, Function *function, Stage profile_stage)
{
    EntryPoint entry = {function, agreed_stage(checker->ctx, function, profile_stage), NULL};
    if (entry.stage == STAGE_NONE)
        return;
    if (function->has_this)
        diag_error(checker->ctx, function->span, DIAG_BAD_ENTRY_POINT,
                   "a method can be an entry point only if it is 'static'");
    if (profile_stage == STAGE_NONE)
        require_own_name(checker, function, entry.stage);
    if (entry.stage >= STAGE_RAY_GENERATION)
        check_ray_signature(checker->ctx, function, entry.stage);
    const Attribute *patch = attribute_find(function->attributes, ATTRIBUTE_PATCH_CONSTANT_FUNC);
    if (patch && entry.stage == STAGE_HULL)
        entry.patch_function = find_patch_function(checker, patch);
    check_signature_types(checker->ctx, function);
    if (entry.patch_function)
        check_signature_types(checker->ctx, entry.patch_function);
    ARRAY_PUSH(checker->ctx, &checker->program->entry_points, entry);
}

static void find_named_entry_point(Checker *checker)
{
    Context *ctx = checker->ctx;
    const char *name = ctx->options.entry_name;
    Function *found = NULL;
    for (const Symbol *symbol = global_functions_named(checker, name); symbol;
         symbol = symbol->overload) {
        if (symbol->kind != SYMBOL_FUNCTION || !symbol->function->body)
            continue;
        if (found) {
            Diag *diag = diag_error(ctx, symbol->function->span, DIAG_BAD_ENTRY_POINT,
                                    "the entry point '%s' is ambiguous, as it is overloaded", name);
            diag_note(ctx, diag, found->span, "another definition is here");
            return;
        }
        found = symbol->function;
    }
    if (found) {
        add_entry_point(checker, found, ctx->options.stage);
    } else if (!ctx->diagnostics.error_count) {
        Diag *diag = diag_error(ctx, NO_SPAN, DIAG_BAD_ENTRY_POINT,
                                "the entry point '%s' is not defined; -E names another", name);
        note_nearest_function(checker, diag, name);
    }
}

static void find_marked_entry_points(Checker *checker)
{
    for (uint32_t i = 0; i < checker->library_functions.count; i++) {
        Function *function = checker->library_functions.items[i];
        if (function->body && attribute_find(function->attributes, ATTRIBUTE_SHADER))
            add_entry_point(checker, function, STAGE_NONE);
    }
}

static void find_exports(Checker *checker, bool is_library)
{
    for (uint32_t i = 0; i < checker->library_functions.count; i++) {
        Function *function = checker->library_functions.items[i];
        bool is_entry = is_library && attribute_find(function->attributes, ATTRIBUTE_SHADER);
        if (function->body && function->modifiers & MODIFIER(EXPORT) && !is_entry)
            ARRAY_PUSH(checker->ctx, &checker->program->exports, function);
    }
}

void find_entry_points(Checker *checker)
{
    const Options *options = &checker->ctx->options;
    bool is_library = options->stage == STAGE_LIBRARY || options->stage == STAGE_NONE;
    if (is_library)
        find_marked_entry_points(checker);
    else
        find_named_entry_point(checker);
    /* Vulkan has no linking, so only the universal target keeps exports beside an entry point. */
    if (options->target == TARGET_UNIVERSAL_1_5 ||
        (is_library && !checker->program->entry_points.count))
        find_exports(checker, is_library);
}
