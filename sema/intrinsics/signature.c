/* Parses the signature of an intrinsic. */
#include "sema/intrinsics/signature.h"

typedef struct SignatureWord {
    char text[32];
    uint8_t length, pattern, scalar;
} SignatureWord;

#define SIGNATURE_WORD(text, pattern)                                                              \
    {                                                                                              \
        text, sizeof(text) - 1, PATTERN_##pattern, 0                                               \
    }
#define SIGNATURE_SCALAR(text, scalar)                                                             \
    {                                                                                              \
        text, sizeof(text) - 1, PATTERN_NUMERIC, SCALAR_##scalar                                   \
    }

/* The first that starts the text wins, so a word stands before its prefixes. */
static const SignatureWord signature_words[] = {
    SIGNATURE_WORD("Type", TEMPLATE),
    SIGNATURE_WORD("Transposed", TRANSPOSED),
    SIGNATURE_WORD("ThreadNodeOutputRecords", THREAD_RECORDS),
    SIGNATURE_WORD("T", GENERIC),
    SIGNATURE_SCALAR("float16_t", FLOAT16),
    SIGNATURE_SCALAR("float", FLOAT),
    SIGNATURE_WORD("Element", ELEMENT),
    SIGNATURE_WORD("Scalar", GENERIC_SCALAR),
    SIGNATURE_WORD("SamplerState", SAMPLER),
    SIGNATURE_WORD("void", VOID),
    SIGNATURE_WORD("Any", ANY),
    SIGNATURE_SCALAR("uint64_t", UINT64),
    SIGNATURE_SCALAR("uint16_t", UINT16),
    SIGNATURE_SCALAR("uint8_t4_packed", UINT8X4),
    SIGNATURE_SCALAR("uint", UINT),
    SIGNATURE_SCALAR("int64_t", INT64),
    SIGNATURE_SCALAR("int16_t", INT16),
    SIGNATURE_SCALAR("int8_t4_packed", INT8X4),
    SIGNATURE_SCALAR("int", INT),
    SIGNATURE_SCALAR("bool", BOOL),
    SIGNATURE_SCALAR("half", FLOAT16),
    SIGNATURE_SCALAR("double", DOUBLE),
    SIGNATURE_WORD("SamplerComparisonState", COMPARISON_SAMPLER),
    SIGNATURE_WORD("Sampler", EITHER_SAMPLER),
    SIGNATURE_WORD("RaytracingAccelerationStructure", ACCELERATION_STRUCTURE),
    SIGNATURE_WORD("RayDesc", RAY),
    SIGNATURE_WORD("RayQuery", RAY_QUERY),
    SIGNATURE_WORD("HitObject", HIT),
    SIGNATURE_WORD("GroupNodeOutputRecords", GROUP_RECORDS),
    SIGNATURE_WORD("BuiltInTrianglePositions", TRIANGLE_POSITIONS),
    SIGNATURE_WORD("Struct", STRUCT),
    SIGNATURE_WORD("Writable", WRITABLE),
    SIGNATURE_WORD("string", STRING),
    SIGNATURE_WORD("...", VARIADIC),
    SIGNATURE_WORD("", ANY), /* a word that only describes, in a row checked by a function */
};

static bool text_begins_with(const char *text, const char *prefix)
{
    while (*prefix && *text == *prefix) {
        text++;
        prefix++;
    }
    return !*prefix;
}

static const char *skip_signature_word(const char *at)
{
    while (*at != ' ' && *at != ',' && *at != '(' && *at != ')' && *at != ']')
        at++;
    return at;
}

static void parse_extent(const char *at, Formal *formal)
{
    if (*at == '<') {
        formal->extent = at[1] == 'D'   ? EXTENT_DIMENSIONS
                         : at[1] == 'C' ? EXTENT_COORDINATE
                         : at[2] == '>' ? EXTENT_GENERIC
                                        : EXTENT_TEXEL;
    } else if (*at >= '1' && *at <= '4') {
        bool is_matrix = at[1] == 'x';
        formal->rows = is_matrix ? (uint8_t)(at[0] - '0') : 0;
        formal->columns = (uint8_t)(at[is_matrix ? 2 : 0] - '0');
    }
}

/* Parses "out float<Dim> name", of which only the type must be there, and returns its end. */
static const char *parse_formal(const char *text, const char *at, Formal *formal)
{
    *formal = (Formal){0};
    formal->passing = text_begins_with(at, "out ")     ? PASSING_OUT
                      : text_begins_with(at, "inout ") ? PASSING_INOUT
                      : text_begins_with(at, "ref ")   ? PASSING_REFERENCE
                                                       : PASSING_IN;
    formal->is_constant = text_begins_with(at, "const ");
    if (formal->passing != PASSING_IN || formal->is_constant)
        at = skip_signature_word(at) + 1;

    const SignatureWord *word = signature_words;
    while (word->length && (*at != word->text[0] || !text_begins_with(at, word->text)))
        word++;
    formal->pattern = word->pattern;
    formal->scalar = word->scalar;
    parse_extent(at + word->length, formal);
    const char *end = skip_signature_word(at + word->length);
    formal->type = (Excerpt){(uint16_t)(at - text), (uint16_t)(end - at)};
    if (*end != ' ')
        return end;

    at = end + 1;
    end = skip_signature_word(at);
    formal->name = (Excerpt){(uint16_t)(at - text), (uint16_t)(end - at)};
    return end;
}

static bool holds_own_sampler(const Type *object)
{
    return object && object->kind == TYPE_OBJECT && object_info(object->object)->is_combined;
}

void signature_parse(const Intrinsic *row, const Type *object, Signature *signature)
{
    const char *text = intrinsic_signature(row);
    const char *at = parse_formal(text, text, &signature->result);
    signature->count = signature->required_count = 0;
    signature->is_variadic = false;
    signature->is_template = signature->result.pattern == PATTERN_TEMPLATE;

    bool is_optional = false;
    for (at++; *at != ')' && signature->count < MAX_FORMALS;) {
        if (*at == ',' || *at == ' ' || *at == '[' || *at == ']') {
            is_optional |= *at++ == '[';
            continue;
        }
        Formal *formal = &signature->formals[signature->count];
        at = parse_formal(text, at, formal);
        if (formal->pattern >= PATTERN_SAMPLER && formal->pattern <= PATTERN_EITHER_SAMPLER &&
            holds_own_sampler(object))
            continue;
        signature->is_template |= formal->pattern == PATTERN_TEMPLATE;
        signature->is_variadic |= formal->pattern == PATTERN_VARIADIC;
        signature->count++;
        if (!is_optional && !signature->is_variadic)
            signature->required_count++;
    }
}

const Signature *signature_of(Checker *checker, const Intrinsic *row, const Type *object)
{
    bool is_combined = holds_own_sampler(object);
    Signature *signature = map_get(&checker->signatures, row, is_combined);
    if (!signature) {
        signature = arena_take(checker->ctx, sizeof *signature);
        signature_parse(row, object, signature);
        map_put(checker->ctx, &checker->signatures, row, is_combined, signature);
    }
    return signature;
}

static uint32_t extent_in_image(Extent extent, const ObjectInfo *image)
{
    uint32_t count = image->shape == SHAPE_3D || image->shape == SHAPE_CUBE      ? 3
                     : image->shape == SHAPE_2D || image->shape == SHAPE_SUBPASS ? 2
                                                                                 : 1;
    bool has_levels = image->shape >= SHAPE_1D && image->shape <= SHAPE_3D && !image->is_writable &&
                      !image->is_multisampled;
    count += extent >= EXTENT_COORDINATE && image->is_arrayed;
    count += extent == EXTENT_TEXEL && has_levels;
    return count;
}

const Type *formal_fixed_type(const Context *ctx, const Formal *formal, const Type *object)
{
    if (formal->pattern == PATTERN_ELEMENT && object) {
        const Type *element = object->element;
        return formal->columns ? type_vector(element->scalar, formal->columns) : element;
    }
    if (formal->pattern != PATTERN_NUMERIC || formal->extent == EXTENT_GENERIC)
        return NULL;
    Scalar scalar = formal_scalar(ctx, formal);
    if (formal->extent == EXTENT_WRITTEN)
        return type_matrix(scalar, formal->rows, formal->columns);
    if (!object)
        return NULL;
    uint32_t count = extent_in_image(formal->extent, object_info(object->object));
    return count == 1 ? type_scalar(scalar) : type_vector(scalar, count);
}
