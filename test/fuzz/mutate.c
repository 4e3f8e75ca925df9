/* Mutates HLSL by tokens, expressions and statements, since changed bytes seldom compile. */
#define _GNU_SOURCE
#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed);
size_t LLVMFuzzerCustomCrossOver(const uint8_t *data, size_t size, const uint8_t *other,
                                 size_t other_size, uint8_t *out, size_t capacity, unsigned seed);

typedef struct Piece {
    const char *begin, *end;
} Piece;

typedef struct Mutation {
    Piece text, donor; /* the donor gives the pieces that are copied */
    size_t capacity;
    unsigned seed;
} Mutation;

/* A token may be replaced by another of its row. */
static const char *const families[] = {
    "bool int uint half float double int16_t uint16_t int64_t uint64_t min16float min16int bool2 "
    "int2 uint2 float2 bool3 int3 uint3 half3 float3 double3 bool4 int4 uint4 half4 float4 double2 "
    "uint64_t2 int16_t4 float1 int1x1 float1x3 uint2x1 bool2x2 int2x3 float2x2 float3x3 float3x4 "
    "float4x4 half2x3 double2x2 void",
    "0 1 2 3 4 5 8 16 31 32 64 255 65536 0u 1u 0.0 0.5 1.0 2.5f 1.0h 1.0l 1ull 1e40 0x7fffffff "
    "0x80000000 0xffffffff -1 true false",
    "+ - * / % & | ^ << >> < > <= >= == != && ||",
    "= += -= *= /= %= &= |= ^= <<= >>=",
    "++ -- ! ~ -",
    "x y z w r xy yx zw xx xyz zyx rgb xyzw wzyx xxxx _m00 _m01_m10 _11_22",
    "in out inout const static uniform groupshared precise row_major column_major nointerpolation "
    "linear centroid sample noperspective globallycoherent unorm snorm export inline",
    "point line triangle lineadj triangleadj vertices indices primitives payload",
    "break continue discard return",
    "if while switch",
    "unroll loop branch flatten noinline earlydepthstencil",
    "struct class cbuffer tbuffer namespace",
    "Buffer RWBuffer StructuredBuffer RWStructuredBuffer AppendStructuredBuffer ConstantBuffer "
    "ConsumeStructuredBuffer TextureBuffer RasterizerOrderedStructuredBuffer ByteAddressBuffer "
    "RWByteAddressBuffer SubpassInput SubpassInputMS",
    "Texture1D Texture1DArray Texture2D Texture2DArray Texture2DMS Texture2DMSArray Texture3D "
    "TextureCube TextureCubeArray RWTexture1D RWTexture2D RWTexture2DArray RWTexture3D RWBuffer "
    "RasterizerOrderedTexture2D SamplerState SamplerComparisonState",
    "Sample SampleLevel SampleBias SampleGrad SampleCmp SampleCmpLevelZero Gather GatherRed "
    "GatherCmp Load Load2 Load4 Store Store3 GetDimensions CalculateLevelOfDetail Append Consume",
    "abs acos all any asfloat asint asuint asfloat16 asuint16 ceil countbits ddx ddy_fine degrees "
    "determinant exp f16tof32 f32tof16 firstbithigh firstbitlow frac fwidth isnan isinf length "
    "log10 normalize rcp reversebits round rsqrt saturate sign transpose NonUniformResourceIndex "
    "WaveActiveSum WaveActiveBitOr WaveActiveAllEqual WavePrefixProduct WaveReadLaneFirst "
    "WaveMatch "
    "QuadReadAcrossX EvaluateAttributeCentroid clip sizeof",
    "and or asdouble atan2 cross distance dot dst fmod frexp ldexp max min modf mul pow reflect "
    "step WaveReadLaneAt QuadReadLaneAt",
    "select clamp lerp mad fma smoothstep refract faceforward lit sincos",
    "InterlockedAdd InterlockedMin InterlockedXor InterlockedExchange InterlockedCompareStore "
    "InterlockedCompareExchange",
    "SV_Position SV_Target SV_Target1 SV_Depth SV_DepthLessEqual SV_Coverage SV_InnerCoverage "
    "SV_SampleIndex SV_IsFrontFace SV_VertexID SV_InstanceID SV_PrimitiveID SV_ClipDistance "
    "SV_CullDistance SV_RenderTargetArrayIndex SV_ViewportArrayIndex SV_ViewID SV_StencilRef "
    "SV_Barycentrics SV_ShadingRate SV_TessFactor SV_InsideTessFactor SV_DomainLocation "
    "SV_OutputControlPointID SV_GSInstanceID SV_DispatchThreadID SV_GroupID SV_GroupIndex TEXCOORD "
    "COLOR1 POSITION A B",
    "vs_6_6 hs_6_6 ds_6_6 gs_6_6 ps_6_6 cs_6_6 as_6_6 ms_6_6 lib_6_6 vs_6_0 ps_6_0 cs_6_0 hs_6_0 "
    "ds_6_0 gs_6_0 lib_6_3",
    "vertex pixel compute raygeneration closesthit anyhit intersection miss callable",
    "binding location index offset constant_id push_constant input_attachment_index",
};

static const char *const flags[] = {
    "-enable-16bit-types",
    "-HV 2018",
    "-Zi",
    "-fspv-debug=vulkan-with-source",
    "-Zpr",
    "-Gis",
    "-fspv-reflect",
    "-fspv-target-env=vulkan1.1",
    "-fspv-target-env=vulkan1.3",
    "-fvk-use-dx-layout",
    "-fvk-use-gl-layout",
    "-fvk-use-scalar-layout",
    "-fspv-use-replicated-composites",
    "-fspv-preserve-bindings",
    "-fspv-flatten-resource-arrays",
    "-fspv-preserve-interface",
    "-fvk-invert-y",
};

/* `@` stands for the piece that was there, and `$` for an expression from the donor. */
static const char *const expression_forms[] = {
    "$",       "$",      "$",         "@[$]",        "@[1]",
    "@.x",     "@.yx",   "(@, $)",    "($ ? @ : $)", "select($, @, @)",
    "(@ = $)", "@++",    "-@",        "(@ * $)",     "(@ && $)",
    "abs(@)",  "(int)@", "(float2)@", "@, $",
};

static const char *const statement_forms[] = {
    "",
    "@ @",
    "if ($) { @ }",
    "if ($) { @ } else return;",
    "if ($) discard; @",
    "for (int k = 0; k < 3; k++) { @ }",
    "[unroll] for (int k = 0; k < 2; k++) { if ($) break; @ }",
    "while ($) { @ if ($) continue; }",
    "do { @ } while ($);",
    "for (;; $) { @ break; }",
    "switch ($) { case 0: @ case 1: break; default: @ }",
    "@ $ = $;",
    "return $; @",
    "static @",
    "groupshared @",
    "[noinline] @",
    "const @",
};

static const char *const word_forms[] = {"", "@[2]", "@[40]", "@[]", "@ : 3", "@ : A"};

static size_t choose(Mutation *m, size_t count)
{
    return count ? (size_t)rand_r(&m->seed) % count : 0;
}

static size_t length_of(Piece piece)
{
    return (size_t)(piece.end - piece.begin);
}

static bool is_word(char c)
{
    return isalnum((unsigned char)c) || c == '_';
}

static bool is_operator(char c)
{
    return c && strchr("+-*/%&|^<>=!~", c);
}

/* A word or a run of operators, near a random place. */
static Piece pick_token(Mutation *m, Piece text, bool wants_word)
{
    const char *at = text.begin + choose(m, length_of(text));
    while (at < text.end && !is_word(*at) && (wants_word || !is_operator(*at)))
        at++;
    bool (*belongs)(char) = at < text.end && is_word(*at) ? is_word : is_operator;
    Piece token = {at, at};
    while (token.begin > text.begin && belongs(token.begin[-1]))
        token.begin--;
    while (token.end < text.end && belongs(*token.end))
        token.end++;
    return token;
}

/* Returns the place after the first of `enders` that is outside brackets, or before the bracket
 * that closes an outer one. */
static const char *skip_past(const char *at, const char *end, const char *enders)
{
    for (int depth = 0; at < end; at++) {
        depth +=
            (*at == '(' || *at == '[' || *at == '{') - (*at == ')' || *at == ']' || *at == '}');
        if (depth < 0)
            break;
        if (!depth && *at && strchr(enders, *at))
            return at + 1;
    }
    return at;
}

/* A word with its calls, subscripts and members. */
static Piece pick_expression(Mutation *m, Piece text)
{
    Piece piece = pick_token(m, text, true);
    for (int tries = 0; tries < 8; tries++) {
        const char *before = piece.begin - text.begin < 2 ? "  " : piece.begin - 2;
        if (before[1] == '(' || before[0] == ',' || is_operator(before[0]))
            break;
        piece = pick_token(m, text, true);
    }
    while (piece.end < text.end) {
        if (*piece.end == '(' || *piece.end == '[')
            piece.end = skip_past(piece.end, text.end, ")]");
        else if (*piece.end == '.' || is_word(*piece.end))
            piece.end++;
        else
            break;
    }
    return piece;
}

/* A statement or declaration. */
static Piece pick_statement(Mutation *m, Piece text)
{
    const char *at = text.begin + choose(m, length_of(text));
    while (at > text.begin && at[-1] != '\n')
        at--;
    return (Piece){at, skip_past(at, text.end, ";}")};
}

static Piece pick_relative(Mutation *m, Piece token)
{
    size_t start = choose(m, COUNT_OF(families)), length = length_of(token);
    for (size_t i = 0; length && i < COUNT_OF(families); i++) {
        const char *row = families[(start + i) % COUNT_OF(families)], *end = strchr(row, '\0');
        for (const char *at = row; at < end; at += strcspn(at, " ") + 1) {
            if (strcspn(at, " ") != length || memcmp(at, token.begin, length) != 0)
                continue;
            at = row + choose(m, (size_t)(end - row));
            while (at > row && at[-1] != ' ')
                at--;
            return (Piece){at, at + strcspn(at, " ")};
        }
    }
    return (Piece){NULL, NULL};
}

/* Writes the text to `out` with `old` replaced by `form`, in which `#` stands for `inserted`.
 * Returns the size, which is cut to the capacity. */
static size_t replace(Mutation *m, Piece old, const char *form, Piece inserted, uint8_t *out)
{
    char *bytes;
    size_t size;
    FILE *stream = open_memstream(&bytes, &size);
    if (!stream)
        abort();
    (void)fwrite(m->text.begin, 1, (size_t)(old.begin - m->text.begin), stream);
    for (; *form; form++) {
        Piece piece = *form == '@'   ? old
                      : *form == '#' ? inserted
                      : *form == '$' ? pick_expression(m, m->donor)
                                     : (Piece){form, form + 1};
        (void)fwrite(piece.begin, 1, length_of(piece), stream);
    }
    (void)fwrite(old.end, 1, (size_t)(m->text.end - old.end), stream);
    (void)fclose(stream);
    size = size < m->capacity ? size : m->capacity;
    memcpy(out, bytes, size);
    free(bytes);
    return size;
}

static size_t change_token(Mutation *m, uint8_t *out)
{
    for (int tries = 0; tries < 6; tries++) {
        Piece token = pick_token(m, m->text, false), relative = pick_relative(m, token);
        if (relative.begin)
            return replace(m, token, choose(m, 12) ? "#" : "# @", relative, out);
    }
    return replace(m, pick_token(m, m->text, true), "#", pick_token(m, m->donor, true), out);
}

static size_t add_flag(Mutation *m, uint8_t *out)
{
    const char *flag = flags[choose(m, COUNT_OF(flags))];
    const char *line = memmem(m->text.begin, length_of(m->text), "// args", strlen("// args"));
    const char *end = line ? memchr(line, '\n', (size_t)(m->text.end - line)) : NULL;
    const char *at = end ? end : m->text.begin;
    return replace(m, (Piece){at, at}, end ? " #" : "// args: #\n",
                   (Piece){flag, strchr(flag, '\0')}, out);
}

static size_t mutate(Mutation *m, uint8_t *out)
{
    Piece statement = pick_statement(m, m->text), other = pick_statement(m, m->donor);
    size_t roll = choose(m, 100);
    if (roll < 3)
        return add_flag(m, out);
    if (roll < 13)
        return replace(m, statement, choose(m, 3) ? "#\n@" : "#", other, out);
    if (roll < 28)
        return replace(m, statement, statement_forms[choose(m, COUNT_OF(statement_forms))], other,
                       out);
    if (roll < 50)
        return replace(m, pick_expression(m, m->text),
                       expression_forms[choose(m, COUNT_OF(expression_forms))], other, out);
    if (roll < 55)
        return replace(m, pick_token(m, m->text, true), word_forms[choose(m, COUNT_OF(word_forms))],
                       other, out);
    return change_token(m, out);
}

static Piece piece_of(const uint8_t *data, size_t size)
{
    return (Piece){(const char *)data, (const char *)data + size};
}

size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed)
{
    Mutation m = {piece_of(data, size), piece_of(data, size), capacity, seed};
    return choose(&m, 10) ? mutate(&m, data) : LLVMFuzzerMutate(data, size, capacity);
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *data, size_t size, const uint8_t *other,
                                 size_t other_size, uint8_t *out, size_t capacity, unsigned seed)
{
    Mutation m = {piece_of(data, size), piece_of(other, other_size), capacity, seed};
    if (choose(&m, 2))
        return mutate(&m, out);
    return replace(&m, pick_statement(&m, m.text), "#\n@", pick_statement(&m, m.donor), out);
}
