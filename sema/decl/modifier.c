/* Which modifiers go with which types, declarations and other modifiers. */
#include "sema/decl/decl.h"

#define SMOOTH_MODIFIERS                                                                           \
    (MODIFIER(LINEAR) | MODIFIER(CENTROID) | MODIFIER(NO_PERSPECTIVE) | MODIFIER(SAMPLE) |         \
     MODIFIER(CENTER))
#define INTERPOLATING_MODIFIERS (SMOOTH_MODIFIERS | MODIFIER(NO_INTERPOLATION))
#define TOPOLOGY_MODIFIERS                                                                         \
    (MODIFIER(POINT) | MODIFIER(LINE) | MODIFIER(TRIANGLE) | MODIFIER(LINE_ADJACENCY) |            \
     MODIFIER(TRIANGLE_ADJACENCY))
#define MESH_OUTPUT_MODIFIERS (MODIFIER(VERTICES) | MODIFIER(INDICES) | MODIFIER(PRIMITIVES))
#define MESH_MODIFIERS (MESH_OUTPUT_MODIFIERS | MODIFIER(PAYLOAD))

/* The modifiers that only some sites take. */
static const struct {
    Modifiers modifiers;
    uint32_t sites;
} modifier_sites[] = {
    {MODIFIER(CONST), ~(uint32_t)ON_FIELD},
    {MODIFIER(STATIC), ON_GLOBAL | ON_LOCAL | ON_STATIC_MEMBER | ON_FUNCTION | ON_METHOD},
    {MODIFIER(CONSTEXPR), ON_GLOBAL | ON_LOCAL | ON_STATIC_MEMBER | ON_FUNCTION | ON_METHOD},
    {MODIFIER(EXTERN), ON_GLOBAL},
    {MODIFIER(UNIFORM), ON_GLOBAL | ON_PARAMETER},
    {MODIFIER(VOLATILE), ON_LOCAL | ON_TYPEDEF},
    {MODIFIER(SHARED), ON_GLOBAL},
    {MODIFIER(GROUPSHARED), ON_GLOBAL | ON_PARAMETER},
    {MODIFIER(INLINE), ON_FUNCTION | ON_METHOD},
    {MODIFIER(EXPORT), ON_FUNCTION},
    {MODIFIER(IN) | MODIFIER(OUT) | TOPOLOGY_MODIFIERS | MESH_MODIFIERS, ON_PARAMETER},
    {INTERPOLATING_MODIFIERS, ON_PARAMETER | ON_FIELD | ON_STATIC_MEMBER | ON_FUNCTION},
};

/* No modifier of the first set goes with a different one of the second. */
static const Modifiers modifier_conflicts[][2] = {
    {MODIFIER(STATIC), MODIFIER(EXTERN) | MODIFIER(UNIFORM) | MODIFIER(SHARED) | MODIFIER(EXPORT)},
    {MODIFIER(CONSTEXPR),
     MODIFIER(EXTERN) | MODIFIER(UNIFORM) | MODIFIER(SHARED) | MODIFIER(GROUPSHARED)},
    {MODIFIER(GROUPSHARED), MODIFIER(EXTERN) | MODIFIER(IN) | MODIFIER(OUT)},
    {MODIFIER(UNIFORM), MODIFIER(OUT) | INTERPOLATING_MODIFIERS | TOPOLOGY_MODIFIERS},
    {MODIFIER(NO_INTERPOLATION), SMOOTH_MODIFIERS},
    {TOPOLOGY_MODIFIERS, TOPOLOGY_MODIFIERS | INTERPOLATING_MODIFIERS},
    {MESH_MODIFIERS, MESH_MODIFIERS},
    {MODIFIER(ROW_MAJOR), MODIFIER(COLUMN_MAJOR)},
    {MODIFIER(SNORM), MODIFIER(UNORM)},
};

const char *site_description(uint32_t sites)
{
    static const char descriptions[][24] = {"a global variable",
                                            "a local variable",
                                            "a parameter",
                                            "a field",
                                            "a static member",
                                            "a typedef",
                                            "a function",
                                            "a method",
                                            "a struct",
                                            "an enum",
                                            "a cbuffer or tbuffer",
                                            "a loop",
                                            "an 'if' statement",
                                            "a 'switch' statement",
                                            "this statement"};
    size_t index = 0;
    while (!(sites >> index & 1))
        index++;
    return descriptions[index];
}

static void check_modifier_conflicts(Context *ctx, Modifiers modifiers, Span span)
{
    for (size_t i = 0; i < COUNT_OF(modifier_conflicts); i++) {
        Modifiers first = modifiers & modifier_conflicts[i][0];
        first &= ~first + 1;
        Modifiers second = modifiers & modifier_conflicts[i][1] & ~first;
        if (first && second)
            diag_error(ctx, span, DIAG_BAD_DECLARATION, "'%s' and '%s' cannot be used together",
                       modifier_spelling(first), modifier_spelling(second));
    }
}

static const Type *unsigned_type(Context *ctx, const Type *type, Span span)
{
    if (type_is_numeric(type) && scalar_is_unsigned(type->scalar))
        return type;
    if (type_is_numeric(type) && type->scalar >= SCALAR_MIN16INT && type->scalar <= SCALAR_INT64)
        return type_with_scalar(type, type->scalar - SCALAR_MIN16INT + SCALAR_MIN16UINT);
    diag_error(ctx, span, DIAG_BAD_TYPE, "'unsigned' needs an integer type, found %T", type);
    return type_error();
}

/* Reports and drops the modifiers of `group` unless the type fits them. */
static void require_for_modifiers(Context *ctx, ModifiedType *result, Modifiers group, bool fits,
                                  const char *wanted, Span span)
{
    if (fits || !(result->modifiers & group))
        return;
    diag_error(ctx, span, DIAG_BAD_TYPE, "'%s' needs %s, found %T",
               modifier_spelling(result->modifiers & group), wanted, result->type);
    result->modifiers &= ~group;
}

ModifiedType apply_modifiers(Checker *checker, ModifiedType base, const AstType *syntax)
{
    Context *ctx = checker->ctx;
    Modifiers written = syntax->modifiers;
    if (base.modifiers & MODIFIER(REFERENCE))
        written &= ~MODIFIER(CONST); /* a reference cannot be changed anyway */

    ModifiedType result = {base.type, (base.modifiers | written) & ~MODIFIER(UNSIGNED)};
    if (result.modifiers & (result.modifiers - 1))
        check_modifier_conflicts(ctx, result.modifiers, syntax->span);
    if (base.type->kind == TYPE_ERROR)
        return result;

    const Type *element = type_without_arrays(base.type);
    require_for_modifiers(ctx, &result, ORIENTATIONS, element->kind == TYPE_MATRIX, "a matrix type",
                          syntax->span);
    require_for_modifiers(ctx, &result, NORMALIZATIONS,
                          type_is_numeric(element) && scalar_is_float(element->scalar),
                          "a floating-point type", syntax->span);
    require_for_modifiers(ctx, &result, MODIFIER(GLOBALLY_COHERENT) | MODIFIER(REORDER_COHERENT),
                          element->kind == TYPE_OBJECT && object_info(element->object)->is_writable,
                          "a writable buffer or texture", syntax->span);
    if (written & MODIFIER(UNSIGNED))
        result.type = unsigned_type(ctx, base.type, syntax->span);
    return result;
}

static void check_parameter_modifiers(Context *ctx, Modifiers modifiers, Span span)
{
    if (modifiers & MESH_OUTPUT_MODIFIERS && !(modifiers & MODIFIER(OUT)))
        diag_error(ctx, span, DIAG_BAD_DECLARATION, "a parameter marked '%s' must also be 'out'",
                   modifier_spelling(modifiers & MESH_OUTPUT_MODIFIERS));
    if (modifiers & MODIFIER(PAYLOAD) && !(modifiers & MODIFIER(IN)))
        diag_error(ctx, span, DIAG_BAD_DECLARATION,
                   "a parameter marked 'payload' must also be 'in'");
}

void check_modifier_site(Checker *checker, const AstType *syntax, Site site)
{
    Context *ctx = checker->ctx;
    Modifiers modifiers = syntax->modifiers;
    for (size_t i = 0; i < COUNT_OF(modifier_sites); i++) {
        Modifiers misplaced = modifiers & modifier_sites[i].modifiers;
        if (misplaced && !(modifier_sites[i].sites & site))
            diag_error(ctx, syntax->span, DIAG_BAD_DECLARATION, "'%s' cannot be used on %s",
                       modifier_spelling(misplaced), site_description(site));
    }
    if (site == ON_PARAMETER)
        check_parameter_modifiers(ctx, modifiers, syntax->span);

    Modifiers locations = modifiers & (MODIFIER(SAMPLE) | MODIFIER(CENTROID) | MODIFIER(CENTER));
    if (locations & (locations - 1)) {
        Modifiers winner = locations & MODIFIER(SAMPLE) ? MODIFIER(SAMPLE) : MODIFIER(CENTROID);
        diag_warning(ctx, syntax->span, DIAG_SPECIFIER_OVERRIDE, "'%s' is overridden by '%s'",
                     modifier_spelling(locations & ~winner), modifier_spelling(winner));
    }
}
