/* Checks attributes against attributes.def and evaluates their arguments. */
#include "sema/constexpr/constexpr.h"
#include "sema/decl/decl.h"
#include "sema/expr/expr.h"
#include "sema/index.h"

typedef struct AttributeRule {
    char spelling[36];
    char arguments[8];
    uint32_t sites;
} AttributeRule;

static const AttributeRule attribute_rules[ATTRIBUTE_KIND_COUNT] = {
#define ATTRIBUTE(kind, spelling, arguments, sites, ...) {spelling, arguments, sites},
#include "sema/attributes.def"
#undef ATTRIBUTE
};

/* Apart from the rules, so that memchr finds the few that are worth comparing. */
static const uint8_t attribute_lengths[] = {
#define ATTRIBUTE(kind, spelling, arguments, sites, ...) sizeof(spelling) - 1,
#include "sema/attributes.def"
#undef ATTRIBUTE
};

const char *attribute_spelling(AttributeKind kind)
{
    return attribute_rules[kind].spelling;
}

const char *stage_spelling(Stage stage)
{
    static const char spellings[STAGE_COUNT][14] = {
        [STAGE_VERTEX] = "vertex",
        [STAGE_HULL] = "hull",
        [STAGE_DOMAIN] = "domain",
        [STAGE_GEOMETRY] = "geometry",
        [STAGE_PIXEL] = "pixel",
        [STAGE_COMPUTE] = "compute",
        [STAGE_AMPLIFICATION] = "amplification",
        [STAGE_MESH] = "mesh",
        [STAGE_RAY_GENERATION] = "raygeneration",
        [STAGE_INTERSECTION] = "intersection",
        [STAGE_ANY_HIT] = "anyhit",
        [STAGE_CLOSEST_HIT] = "closesthit",
        [STAGE_MISS] = "miss",
        [STAGE_CALLABLE] = "callable",
        [STAGE_LIBRARY] = "library",
    };
    return spellings[stage];
}

enum { VK_PREFIX_LENGTH = sizeof "vk::" - 1 };

/* Attributes of DXC's that would change the module, so that they cannot be ignored. */
static const char unsupported_attributes[] = "shader_record_nv";

/* Those that only guide DXC's other back end, or a compiler of C++. */
static const char meaningless_attributes[] =
    "experimental wavesensitive GroupSharedLimit noreturn carries_dependency";

/* Whether a list of words with spaces between holds this one, in any case. */
static bool word_list_holds(const char *list, const char *word)
{
    while (*list) {
        size_t length = strcspn(list, " ");
        size_t same = 0;
        while (same < length && (list[same] | ' ') == (word[same] | ' ') && word[same])
            same++;
        if (same == length && !word[length])
            return true;
        list += length + (list[length] == ' ');
    }
    return false;
}

static bool rule_is_in_vk(const AttributeRule *rule)
{
    return rule->spelling[2] == ':';
}

static AttributeKind attribute_kind(const AstAttribute *syntax)
{
    if (syntax->scope && !name_is(syntax->scope, "vk"))
        return ATTRIBUTE_KIND_COUNT;
    uint32_t prefix_length = syntax->scope ? VK_PREFIX_LENGTH : 0;
    int length = (int)min_u32(prefix_length + syntax->name->length, UINT8_MAX);
    const uint8_t *end = attribute_lengths + COUNT_OF(attribute_lengths);
    for (const uint8_t *at = attribute_lengths; (at = memchr(at, length, (size_t)(end - at)));
         at++) {
        const AttributeRule *rule = &attribute_rules[at - attribute_lengths];
        const char *spelling = rule->spelling + prefix_length;
        if (rule_is_in_vk(rule) == (syntax->scope != NULL) &&
            (name_is(syntax->name, spelling) ||
             text_equal_ignoring_case(spelling, syntax->name->text)))
            return (AttributeKind)(at - attribute_lengths);
    }
    return ATTRIBUTE_KIND_COUNT;
}

static void report_unknown_attribute(Context *ctx, const AstAttribute *syntax)
{
    const char *text = syntax->name->text;
    if (word_list_holds(meaningless_attributes, text))
        return;
    const char *spelling =
        syntax->scope ? text_printf(ctx, "%s::%s", syntax->scope->text, text) : text;
    if (word_list_holds(unsupported_attributes, text)) {
        diag_error(ctx, syntax->span, DIAG_NOT_SUPPORTED, "the attribute '%s' is not supported",
                   spelling);
        return;
    }
    Diag *diag = diag_warning(ctx, syntax->span, DIAG_UNKNOWN_ATTRIBUTE,
                              "unknown attribute '%s' is ignored", spelling);
    Suggestion suggestion = {.wanted = spelling};
    for (size_t i = 0; i < COUNT_OF(attribute_rules); i++)
        suggestion_offer(&suggestion, attribute_rules[i].spelling);
    if (suggestion.best)
        diag_note(ctx, diag, syntax->span, "did you mean '%s'?", suggestion.best);
}

/* Whether it only asks for warnings. Its message is for the reader, and is not checked. */
static bool attribute_is_remark(AttributeKind kind)
{
    return kind == ATTRIBUTE_NO_DISCARD || kind == ATTRIBUTE_DEPRECATED;
}

/* A misplaced hint is only a warning. */
static void report_misplaced_attribute(Context *ctx, AttributeKind kind, Site site, Span span)
{
    const AttributeRule *rule = &attribute_rules[kind];
    Text wanted = {0};
    for (uint32_t sites = rule->sites; sites; sites &= sites - 1) {
        const char *joint = !wanted.count ? "" : sites & (sites - 1) ? ", " : " or ";
        text_format(ctx, &wanted, "%s%s", joint, site_description(sites));
    }
    const char *message =
        text_printf(ctx, "the attribute '%s' belongs on %s, not on %s", rule->spelling,
                    text_finish(ctx, &wanted), site_description(site));
    bool is_hint = rule->sites >= ON_LOOP || (kind == ATTRIBUTE_NO_INLINE && site < ON_LOOP);
    if (is_hint || attribute_is_remark(kind))
        diag_warning(ctx, span, DIAG_IGNORED_ATTRIBUTE, "%s", message);
    else
        diag_error(ctx, span, DIAG_BAD_ATTRIBUTE, "%s", message);
}

static const char *shader_choices(Context *ctx)
{
    Text text = {0};
    for (Stage stage = STAGE_VERTEX; stage < STAGE_LIBRARY; stage++)
        text_format(ctx, &text, "%s ", stage_spelling(stage));
    text_append_string(ctx, &text, "node");
    return text_finish(ctx, &text);
}

static const char *attribute_choices(Context *ctx, AttributeKind kind)
{
    switch (kind) {
    case ATTRIBUTE_DOMAIN: return "tri quad isoline";
    case ATTRIBUTE_PARTITIONING: return "integer fractional_even fractional_odd pow2";
    case ATTRIBUTE_OUTPUT_TOPOLOGY: return "point line triangle triangle_cw triangle_ccw";
    case ATTRIBUTE_NODE_LAUNCH: return "broadcasting coalescing thread";
    case ATTRIBUTE_SHADER: return shader_choices(ctx);
    default: return NULL;
    }
}

static bool check_string_argument(Context *ctx, Attribute *attribute, const AstExpr *syntax)
{
    const char *spelling = attribute_rules[attribute->kind].spelling;
    while (syntax->kind == AST_PARENS)
        syntax = syntax->left;
    if (syntax->kind != AST_STRING) {
        if (syntax->kind != AST_EXPR_ERROR)
            diag_error(ctx, syntax->span, DIAG_BAD_ATTRIBUTE,
                       "the attribute '%s' needs a string literal", spelling);
        return false;
    }
    const char *choices = attribute_choices(ctx, attribute->kind);
    if (choices && !word_list_holds(choices, syntax->string)) {
        Diag *diag =
            diag_error(ctx, syntax->span, DIAG_BAD_ATTRIBUTE,
                       "\"%s\" is not a value of the attribute '%s'", syntax->string, spelling);
        diag_note(ctx, diag, syntax->span, "expected one of: %s", choices);
        return false;
    }
    attribute->arguments[attribute->argument_count].string = syntax->string;
    return true;
}

static bool check_number_argument(Checker *checker, Attribute *attribute, const AstExpr *syntax,
                                  bool is_real)
{
    Context *ctx = checker->ctx;
    const char *spelling = attribute_rules[attribute->kind].spelling;
    Expr *expr = expr_settle(checker, check_expr(checker, syntax));
    const Type *type = expr->type;
    if (type->kind == TYPE_ERROR)
        return false;
    bool is_number = type_holds_numbers(type) && type->scalar_count == 1;
    if (attribute->kind == ATTRIBUTE_UNROLL && expr->kind == EXPR_VARIABLE &&
        expr->variable->initializer)
        expr = expr->variable->initializer; /* only a hint, so a variable's first value will do */
    const Bits *constant = is_number ? constant_value(expr) : NULL;
    int64_t value = 0;
    if (!constant && is_number && !is_real && specializable_value(checker, expr, &value)) {
        if (attribute->kind == ATTRIBUTE_NUM_THREADS)
            attribute->arguments[FIRST_SPECIALIZED_SIZE + attribute->argument_count].expr = expr;
        else
            diag_warning(ctx, syntax->span, DIAG_IGNORED_ATTRIBUTE,
                         "the attribute '%s' takes the default value of a specialization constant",
                         spelling);
    } else if (!constant) {
        Diag *diag = diag_error(ctx, syntax->span, DIAG_BAD_ATTRIBUTE,
                                "the attribute '%s' needs a constant %s", spelling,
                                is_real ? "number" : "integer");
        note_why_not_constant(checker, diag, expr);
        return false;
    } else if (is_real) {
        attribute->arguments[attribute->argument_count].real = (float)fold_to_double(
            SCALAR_FLOAT, fold_convert(type->scalar, SCALAR_FLOAT, *constant));
        return true;
    } else {
        value = (int64_t)fold_convert(type->scalar, SCALAR_INT64, *constant);
    }
    if (attribute->kind == ATTRIBUTE_OUTPUT_CONTROL_POINTS && (value < 0 || value > 32)) {
        diag_error(ctx, syntax->span, DIAG_BAD_ATTRIBUTE,
                   "a patch has at most 32 control points, found %lld", (long long)value);
        return false;
    }
    if (value < INT32_MIN || value > UINT32_MAX) {
        diag_error(ctx, syntax->span, DIAG_BAD_ATTRIBUTE,
                   "the attribute '%s' needs a number that fits in 32 bits, found %lld", spelling,
                   (long long)value);
        return false;
    }
    if (value < 0 || scalar_is_float(type->scalar))
        diag_warning(ctx, syntax->span, DIAG_IGNORED_ATTRIBUTE,
                     "the attribute '%s' expects an unsigned integer", spelling);
    attribute->arguments[attribute->argument_count].integer = (uint32_t)value;
    return true;
}

static bool check_name_argument(Context *ctx, Attribute *attribute, const AstExpr *syntax)
{
    if (syntax->kind != AST_NAME) {
        diag_error(ctx, syntax->span, DIAG_BAD_ATTRIBUTE, "the attribute '%s' needs a name",
                   attribute_spelling(attribute->kind));
        return false;
    }
    attribute->arguments[attribute->argument_count].string = syntax->name->name->text;
    return true;
}

/* A clip plane is a float4 that is a global variable or a fixed part of one. */
static bool check_plane_argument(Checker *checker, Attribute *attribute, const AstExpr *syntax)
{
    Expr *plane = expr_settle(checker, check_expr(checker, syntax));
    if (expr_is_error(plane))
        return false;
    const Expr *root = plane;
    while (root->kind == EXPR_FIELD || root->kind == EXPR_DEREFERENCE ||
           (root->kind == EXPR_INDEX && root->left->type->kind == TYPE_ARRAY &&
            constant_value(root->right)))
        root = root->left;
    if (root->kind != EXPR_VARIABLE || root->variable->constant ||
        plane->type != type_vector(SCALAR_FLOAT, 4)) {
        diag_error(checker->ctx, syntax->span, DIAG_BAD_ATTRIBUTE,
                   "a clip plane must be a global 'float4', or a member or fixed element of a "
                   "global");
        return false;
    }
    attribute->arguments[attribute->argument_count].expr = plane;
    return true;
}

static bool check_id_argument(Checker *checker, Attribute *attribute, const AstExpr *syntax)
{
    Expr *id = expr_settle(checker, check_expr(checker, syntax));
    attribute->arguments[attribute->argument_count].expr = id;
    return !expr_is_error(id);
}

static bool check_attribute_arity(Context *ctx, const AttributeRule *rule,
                                  const AstAttribute *syntax)
{
    uint32_t least = 0;
    while (rule->arguments[least] && rule->arguments[least] != '|')
        least++;
    uint32_t most = rule->arguments[least] ? (uint32_t)strlen(rule->arguments) - 1 : least;
    uint32_t count = 0;
    for (const AstExpr *argument = syntax->arguments; argument; argument = argument->next)
        count++;
    if (count >= least && count <= most)
        return true;
    const char *bound = least == most ? "" : count < least ? "at least " : "at most ";
    uint32_t wanted = count < least ? least : most;
    diag_error(ctx, syntax->span, DIAG_BAD_ATTRIBUTE,
               "the attribute '%s' takes %s%u argument%s, found %u", rule->spelling, bound, wanted,
               wanted == 1 ? "" : "s", count);
    return false;
}

static Attribute *check_attribute(Checker *checker, const AstAttribute *syntax, Site site)
{
    Context *ctx = checker->ctx;
    FOR_EDITOR(index_attribute, checker, syntax);
    AttributeKind kind = attribute_kind(syntax);
    if (kind == ATTRIBUTE_KIND_COUNT) {
        report_unknown_attribute(ctx, syntax);
        return NULL;
    }
    const AttributeRule *rule = &attribute_rules[kind];
    if (!(rule->sites & site)) {
        report_misplaced_attribute(ctx, kind, site, syntax->span);
        return NULL;
    }
    /* An alias hands its attributes on to the variables of its type, which are not deprecated. */
    if (kind == ATTRIBUTE_DEPRECATED && site == ON_TYPEDEF)
        return NULL;
    if (!attribute_is_remark(kind) && !check_attribute_arity(ctx, rule, syntax))
        return NULL;

    Attribute *attribute = NEW(ctx, Attribute);
    attribute->kind = kind;
    attribute->span = syntax->span;
    checker->program->has_inline_attributes |= kind >= ATTRIBUTE_EXT_INSTRUCTION;
    if (attribute_is_remark(kind))
        return attribute;
    const char *letter = rule->arguments;
    for (const AstExpr *argument = syntax->arguments; argument; argument = argument->next) {
        letter += *letter == '|';
        bool is_good = *letter == 's'   ? check_string_argument(ctx, attribute, argument)
                       : *letter == 'n' ? check_name_argument(ctx, attribute, argument)
                       : *letter == 'e' ? check_id_argument(checker, attribute, argument)
                       : *letter == 'p'
                           ? check_plane_argument(checker, attribute, argument)
                           : check_number_argument(checker, attribute, argument, *letter == 'f');
        if (!is_good)
            return NULL;
        letter++;
        attribute->argument_count++;
    }
    return attribute;
}

static void check_attribute_conflicts(Context *ctx, const Attribute *list)
{
    static const uint8_t conflicts[][2] = {
        {ATTRIBUTE_UNROLL, ATTRIBUTE_LOOP},
        {ATTRIBUTE_UNROLL, ATTRIBUTE_FAST_OPT},
        {ATTRIBUTE_NODE_DISPATCH_GRID, ATTRIBUTE_NODE_MAX_DISPATCH_GRID},
        {ATTRIBUTE_NODE_MAX_RECORDS, ATTRIBUTE_NODE_SHARED_MAX_RECORDS},
        {ATTRIBUTE_PUSH_CONSTANT, ATTRIBUTE_BINDING},
        {ATTRIBUTE_SHADER_RECORD, ATTRIBUTE_BINDING},
    };
    for (size_t i = 0; i < COUNT_OF(conflicts); i++) {
        const Attribute *first = attribute_find(list, conflicts[i][0]);
        if (first && attribute_find(list, conflicts[i][1]))
            diag_error(ctx, first->span, DIAG_BAD_ATTRIBUTE,
                       "the attributes '%s' and '%s' cannot be used together",
                       attribute_rules[conflicts[i][0]].spelling,
                       attribute_rules[conflicts[i][1]].spelling);
    }
}

const Attribute *check_attributes(Checker *checker, const AstAttribute *list, Site site)
{
    const Attribute *first = NULL;
    const Attribute **link = &first;
    for (const AstAttribute *syntax = list; syntax; syntax = syntax->next) {
        Attribute *attribute = syntax->name ? check_attribute(checker, syntax, site) : NULL;
        if (attribute) {
            *link = attribute;
            link = &attribute->next;
        }
    }
    if (first && first->next)
        check_attribute_conflicts(checker->ctx, first);
    return first;
}

const Attribute *join_attributes(Checker *checker, const Attribute *newer, const Attribute *older)
{
    if (!older)
        return newer;
    const Attribute *first = NULL;
    const Attribute **link = &first;
    for (; newer; newer = newer->next) {
        Attribute *copy = NEW(checker->ctx, Attribute);
        *copy = *newer;
        *link = copy;
        link = &copy->next;
    }
    *link = older;
    return first;
}

void warn_if_deprecated(Context *ctx, const Attribute *list, const Name *name, Span use)
{
    if (attribute_find(list, ATTRIBUTE_DEPRECATED))
        diag_warning(ctx, use, DIAG_DEPRECATED, "%N is deprecated", name);
}

void warn_of_ignored_decorations(Context *ctx, const Attribute *list, const char *what)
{
    for (; list; list = list->next) {
        if (list->kind >= ATTRIBUTE_EXT_DECORATE && list->kind <= ATTRIBUTE_EXT_DECORATE_STRING)
            diag_warning(ctx, list->span, DIAG_IGNORED_DECORATION,
                         "the attribute '%s' has no effect on %s", attribute_spelling(list->kind),
                         what);
    }
}
