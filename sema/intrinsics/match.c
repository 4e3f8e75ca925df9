/* Matches a call's arguments against the signature of an intrinsic. */
#include "sema/intrinsics/match.h"

static bool fail_match(Match *match, Misfit misfit, uint32_t culprit)
{
    match->misfit = misfit;
    match->culprit = culprit;
    return false;
}

/* Deducing T */

static Scalar unpacked_scalar(const Type *type)
{
    bool is_packed = type->scalar == SCALAR_INT8X4 || type->scalar == SCALAR_UINT8X4;
    return is_packed ? SCALAR_UINT : (Scalar)type->scalar;
}

static Scalar combine_components(Scalar so_far, Scalar next)
{
    return so_far == SCALAR_COUNT || so_far == next ? next : common_scalar(so_far, next);
}

/* The narrowest type that holds the integer literals among the arguments. Where the result does
 * not show the choice, a literal that is not negative is unsigned, as in DXC. */
static Scalar scalar_for_integer_literals(Checker *checker, const Match *match, bool prefers_signed)
{
    bool fits_int = true, fits_uint = true;
    for (uint32_t i = 0; i < match->count; i++) {
        const Expr *argument = match->arguments[i];
        if (argument->type->scalar != SCALAR_LITERAL_INT ||
            match_formal(match, i)->pattern == PATTERN_NUMERIC)
            continue;
        const Bits *value = constant_value(argument);
        if (!value) {
            Scalar own = literal_natural_scalar(checker, argument);
            fits_int &= own == SCALAR_INT;
            fits_uint &= own == SCALAR_UINT;
            continue;
        }
        fits_int &= fold_wrap(SCALAR_INT, *value) == *value;
        fits_uint &= *value <= UINT32_MAX;
    }
    if (fits_uint && !(fits_int && prefers_signed))
        return SCALAR_UINT;
    return fits_int ? SCALAR_INT : SCALAR_INT64;
}

/* T's components: `found` if that is allowed, otherwise the most ordinary type that is. Returns
 * SCALAR_COUNT if there is none. */
static Scalar allowed_components(Checker *checker, Match *match, Scalar found, uint32_t allowed)
{
    static const uint8_t fallbacks[] = {SCALAR_FLOAT,   SCALAR_INT,    SCALAR_UINT,
                                        SCALAR_INT64,   SCALAR_UINT64, SCALAR_DOUBLE,
                                        SCALAR_FLOAT16, SCALAR_INT16,  SCALAR_UINT16};
    if (!checker->ctx->options.enable_16bit_types)
        allowed &= ~T_16_BITS;
    if (found == SCALAR_LITERAL_INT) {
        Pattern result = match->signature->result.pattern;
        match->literal = allowed & T_OF(INT) ? found : SCALAR_BOOL;
        found = scalar_for_integer_literals(checker, match,
                                            result != PATTERN_VOID && result != PATTERN_NUMERIC);
        if (found == SCALAR_INT64 && !(allowed & T_INT64))
            found = SCALAR_UINT;
    } else if (found == SCALAR_LITERAL_FLOAT && allowed & T_OF(FLOAT)) {
        match->literal = found;
    }
    if (allowed >> found & 1)
        return found;
    if (found == SCALAR_INT64 && allowed & T_OF(UINT64))
        return SCALAR_UINT64;
    for (size_t i = 0; i < COUNT_OF(fallbacks); i++) {
        if (allowed >> fallbacks[i] & 1)
            return (Scalar)fallbacks[i];
    }
    return SCALAR_COUNT;
}

/* The shape that both can be brought to, or NULL. A scalar widens; a larger shape is truncated. */
static const Type *combine_shapes(const Type *a, const Type *b)
{
    if (a == b || type_is_one_number(b))
        return a;
    if (type_is_one_number(a))
        return b;
    if (a->kind != b->kind)
        return NULL;
    if (a->kind == TYPE_VECTOR)
        return a->columns < b->columns ? a : b;
    return type_matrix(SCALAR_BOOL, min_u32(a->rows, b->rows), min_u32(a->columns, b->columns));
}

/* What an argument's shape becomes under the row's rule, or NULL. */
static const Type *allowed_shape(const Type *type, GenericShape rule)
{
    bool is_matrix = type->kind == TYPE_MATRIX;
    switch (rule) {
    case GENERIC_ANY: return type;
    case GENERIC_SCALAR: return type->scalar_count == 1 ? type_scalar(SCALAR_BOOL) : NULL;
    case GENERIC_VECTOR: return is_matrix ? NULL : type;
    case GENERIC_MATRIX:
    case GENERIC_SQUARE: {
        uint32_t side = min_u32(type->rows, type->columns);
        if (type->kind == TYPE_VECTOR)
            return NULL;
        return rule == GENERIC_MATRIX && is_matrix ? type : type_matrix(SCALAR_BOOL, side, side);
    }
    default: {
        uint32_t length = 2 + (uint32_t)(rule - GENERIC_VECTOR2);
        bool fits = type_is_one_number(type) || (!is_matrix && type->columns >= length);
        return fits ? type_vector(SCALAR_BOOL, length) : NULL;
    }
    }
}

static bool deduce_generic(Checker *checker, Match *match)
{
    uint32_t types = match->row->types;
    const Type *shape = type_scalar(SCALAR_BOOL);
    Scalar components = SCALAR_COUNT;
    for (uint32_t i = 0; i < match->count; i++) {
        const Formal *formal = match_formal(match, i);
        const Type *type = match->arguments[i]->type;
        if (formal->pattern != PATTERN_GENERIC && formal->pattern != PATTERN_GENERIC_SCALAR)
            continue;
        if (!type_holds_numbers(type))
            return fail_match(match, MISFIT_ARGUMENT, i);
        if (type_is_long_vector(type) && !(types & T_LONG))
            return fail_match(match, MISFIT_LONG_VECTOR, i);
        if (formal->passing != PASSING_OUT) {
            Scalar scalar = unpacked_scalar(type);
            if (types & T_EXACT && !(types >> scalar & 1) && !scalar_is_literal(scalar))
                return fail_match(match, MISFIT_ARGUMENT, i);
            components = combine_components(components, scalar);
        }
        if (formal->pattern == PATTERN_GENERIC) {
            const Type *own = allowed_shape(type, (GenericShape)(types >> T_SHAPE_SHIFT & 7));
            if (!own)
                return fail_match(match, MISFIT_ARGUMENT, i);
            shape = combine_shapes(shape, own);
            if (!shape)
                return fail_match(match, MISFIT_SHAPES, i);
        }
        if (formal->passing >= PASSING_INOUT)
            break; /* storage keeps its type, and the other arguments adapt */
    }
    if (components == SCALAR_COUNT)
        components = SCALAR_LITERAL_FLOAT;
    components = allowed_components(checker, match, components, types & T_ANY);
    if (components == SCALAR_COUNT)
        return fail_match(match, MISFIT_ARGUMENT, 0);
    match->generic = type_with_scalar(shape, components);
    return true;
}

/* Parameters */

const Type *match_wanted_type(Checker *checker, const Match *match, const Formal *formal)
{
    Context *ctx = checker->ctx;
    const Type *generic = match->generic;
    ObjectKind object = OBJECT_SAMPLER;
    switch (formal->pattern) {
    case PATTERN_VOID: return type_void();
    case PATTERN_GENERIC: return generic;
    case PATTERN_GENERIC_SCALAR:
        return generic ? type_vector(generic->scalar, formal->columns) : NULL;
    case PATTERN_TRANSPOSED:
        return generic ? type_matrix(generic->scalar, generic->columns, generic->rows) : NULL;
    case PATTERN_TEMPLATE: return match->template_type;
    case PATTERN_RAY: return builtin_struct(checker, "RayDesc");
    case PATTERN_TRIANGLE_POSITIONS: return builtin_struct(checker, "BuiltInTrianglePositions");
    case PATTERN_THREAD_RECORDS:
    case PATTERN_GROUP_RECORDS:
        object = formal->pattern == PATTERN_THREAD_RECORDS ? OBJECT_THREAD_OUTPUTS
                                                           : OBJECT_GROUP_OUTPUTS;
        return type_object(ctx, &checker->program->types, object, match->object->element, 0, 0);
    case PATTERN_HIT: object = OBJECT_HIT; break;
    case PATTERN_STRING: return type_string();
    case PATTERN_COMPARISON_SAMPLER: object = OBJECT_COMPARISON_SAMPLER; break;
    case PATTERN_ACCELERATION_STRUCTURE: object = OBJECT_ACCELERATION_STRUCTURE; break;
    case PATTERN_SAMPLER: break;
    default:
        if (formal->extent == EXTENT_GENERIC && generic)
            return type_with_scalar(generic, formal_scalar(ctx, formal));
        return formal_fixed_type(ctx, formal, match->object);
    }
    return type_object(ctx, &checker->program->types, object, NULL, 0, 0);
}

static const Type *without_block(const Type *type)
{
    return type_is_object_of(type, CLASS_BLOCK) ? type->element : type;
}

static bool is_plain_data(const Type *type)
{
    return type->kind >= TYPE_SCALAR && type->kind <= TYPE_POINTER && type->kind != TYPE_OBJECT &&
           !type->has_object;
}

/* The type that an argument of `type` is passed as, or NULL if the formal takes no such thing. */
static const Type *parameter_for(Checker *checker, Match *match, const Formal *formal,
                                 const Type *type)
{
    switch (formal->pattern) {
    case PATTERN_TEMPLATE:
        if (!match->template_type && is_plain_data(without_block(type)))
            match->template_type = type_without_literal(without_block(type), SCALAR_UINT);
        return match->template_type;
    case PATTERN_EITHER_SAMPLER:
        if (type->kind == TYPE_HEAP)
            return match_wanted_type(checker, match, &(Formal){.pattern = PATTERN_SAMPLER});
        return type_is_object_of(type, CLASS_SAMPLER) ? type : NULL;
    case PATTERN_STRUCT:
        type = without_block(type);
        return type->kind == TYPE_STRUCT && !type->has_object ? type : NULL;
    case PATTERN_RAY_QUERY: return type_is_object_of(type, CLASS_RAY_QUERY) ? type : NULL;
    case PATTERN_WRITABLE:
        return type->kind == TYPE_OBJECT && (object_info(type->object)->is_writable ||
                                             type_is_object_of(type, CLASS_NODE))
                   ? type
                   : NULL;
    case PATTERN_VARIADIC:
        if (type->kind == TYPE_ENUM)
            return type_scalar(type->scalar);
        if (!type_is_numeric(type) && type->kind != TYPE_STRING)
            return NULL;
        return type_without_literal(type, SCALAR_INT);
    case PATTERN_ANY: return type_without_literal(type, SCALAR_INT);
    case PATTERN_NUMERIC:
    case PATTERN_GENERIC_SCALAR:
        /* A vector is truncated to a shorter vector, but not to what must be a scalar. */
        if (formal->extent == EXTENT_WRITTEN && !formal->columns && type->scalar_count > 1)
            return NULL;
        return match_wanted_type(checker, match, formal);
    default: return match_wanted_type(checker, match, formal);
    }
}

static bool deduce_parameters(Checker *checker, Match *match)
{
    if (match->row->types & T_ANY && !deduce_generic(checker, match))
        return false;
    for (uint32_t i = 0; i < match->count; i++) {
        const Formal *formal = match_formal(match, i);
        match->parameters[i] = parameter_for(checker, match, formal, match->arguments[i]->type);
        if (!match->parameters[i])
            return fail_match(match, MISFIT_ARGUMENT, i);
        /* Such an argument leaves the shader. */
        if ((formal->pattern == PATTERN_STRUCT || formal->pattern == PATTERN_VARIADIC) &&
            type_has_long_vector(match->parameters[i]))
            return fail_match(match, MISFIT_LONG_VECTOR, i);
    }
    if (!match->template_type)
        match->template_type = type_scalar(SCALAR_UINT);
    match->result = match_wanted_type(checker, match, &match->signature->result);
    return true;
}

/* A vector is a row on the left and a column on the right. The longer inner side is truncated. */
static bool deduce_product(Checker *checker, Match *match)
{
    const Type *left = match->arguments[0]->type, *right = match->arguments[1]->type;
    if (!type_holds_numbers(left) || !type_holds_numbers(right))
        return fail_match(match, MISFIT_ARGUMENT, type_holds_numbers(left));
    if (type_is_long_vector(left) || type_is_long_vector(right))
        return fail_match(match, MISFIT_LONG_VECTOR, !type_is_long_vector(left));
    Scalar scalar = combine_components(unpacked_scalar(left), unpacked_scalar(right));
    scalar = allowed_components(checker, match, scalar, T_NUMBER);

    if (type_is_one_number(left) || type_is_one_number(right)) {
        match->parameters[0] = type_with_scalar(left, scalar);
        match->parameters[1] = type_with_scalar(right, scalar);
        match->result = match->parameters[type_is_one_number(left)];
        return true;
    }
    uint32_t rows = left->kind == TYPE_MATRIX ? left->rows : 0;
    uint32_t columns = right->kind == TYPE_MATRIX ? right->columns : 0;
    uint32_t inner = min_u32(left->columns, columns ? right->rows : right->columns);
    match->parameters[0] = type_matrix(scalar, rows, inner);
    match->parameters[1] =
        columns ? type_matrix(scalar, inner, columns) : type_vector(scalar, inner);
    match->result =
        rows && columns ? type_matrix(scalar, rows, columns) : type_vector(scalar, rows + columns);
    return true;
}

static bool add_conversion_costs(Checker *checker, Match *match)
{
    for (uint32_t i = 0; i < match->count; i++) {
        const Type *argument = match->arguments[i]->type, *parameter = match->parameters[i];
        Passing passing = match_formal(match, i)->passing;
        if (argument == parameter || passing == PASSING_REFERENCE)
            continue;
        uint64_t cost = passing == PASSING_OUT ? conversion_cost(checker, parameter, argument)
                                               : conversion_cost(checker, argument, parameter);
        if (cost == CONVERSION_IMPOSSIBLE)
            return fail_match(match, MISFIT_ARGUMENT, i);
        match->cost += cost;
    }
    return true;
}

bool match_row(Checker *checker, Match *match)
{
    const Signature *signature = signature_of(checker, match->row, match->object);
    match->signature = signature;
    match->misfit = MISFIT_NONE;
    match->cost = 0;
    match->generic = NULL;
    match->literal = SCALAR_BOOL;
    uint32_t most = signature->is_variadic ? MAX_ACTUALS - 1U : signature->count;
    if (match->count < signature->required_count || match->count > most)
        return fail_match(match, MISFIT_COUNT, 0);

    switch (intrinsic_check(match->row)) {
    case CHECK_SIGNATURE:
        return deduce_parameters(checker, match) && add_conversion_costs(checker, match);
    case CHECK_MUL: return deduce_product(checker, match) && add_conversion_costs(checker, match);
    default: return true;
    }
}
