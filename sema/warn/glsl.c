/* What HLSL has in place of GLSL's names. */
#include "sema/warn/warn.h"

/* Each entry is a name, `=` and its HLSL spelling; or a name, `:` and advice. */
/* clang-format off */
static const char glsl_names[] =
    "|mix=lerp|fract=frac|inversesqrt=rsqrt|roundEven=round|bitCount=countbits"
    "|dFdx=ddx|dFdy=ddy|dFdxFine=ddx_fine|dFdyFine=ddy_fine|dFdxCoarse=ddx_coarse"
    "|dFdyCoarse=ddy_coarse|findLSB=firstbitlow|findMSB=firstbithigh|bitfieldReverse=reversebits"
    "|floatBitsToInt=asint|floatBitsToUint=asuint|intBitsToFloat=asfloat|uintBitsToFloat=asfloat"
    "|barrier=GroupMemoryBarrierWithGroupSync|memoryBarrier=AllMemoryBarrier"
    "|memoryBarrierShared=GroupMemoryBarrier|groupMemoryBarrier=GroupMemoryBarrier"
    "|nonuniformEXT=NonUniformResourceIndex|subgroupElect=WaveIsFirstLane"
    "|subgroupBallot=WaveActiveBallot|subgroupAdd=WaveActiveSum|subgroupMin=WaveActiveMin"
    "|subgroupMax=WaveActiveMax|subgroupAny=WaveActiveAnyTrue|subgroupAll=WaveActiveAllTrue"
    "|subgroupBroadcastFirst=WaveReadLaneFirst|subgroupBroadcast=WaveReadLaneAt"
    "|atomicAdd=InterlockedAdd|atomicMin=InterlockedMin|atomicMax=InterlockedMax"
    "|atomicAnd=InterlockedAnd|atomicOr=InterlockedOr|atomicXor=InterlockedXor"
    "|atomicExchange=InterlockedExchange|atomicCompSwap=InterlockedCompareExchange"
    "|sampler2D=Texture2D|sampler3D=Texture3D|samplerCube=TextureCube"
    "|sampler2DArray=Texture2DArray|image2D=RWTexture2D|image3D=RWTexture3D"
    "|mod:'x - y * floor(x / y)', or 'fmod' if no operand is negative"
    "|packHalf2x16:'f32tof16' on each half|unpackHalf2x16:'f16tof32' on each half"
    "|texture2D:the type 'Texture2D', or its method 'Sample'"
    "|texture:the texture's method 'Sample'|textureLod:the texture's method 'SampleLevel'"
    "|textureGrad:the texture's method 'SampleGrad'|textureGather:the texture's method 'Gather'"
    "|texelFetch:the texture's method 'Load'|textureSize:the texture's method 'GetDimensions'"
    "|imageLoad:'image[position]'|imageStore:'image[position] = value'"
    "|lessThan:'<'|lessThanEqual:'<='|greaterThan:'>'|greaterThanEqual:'>='|equal:'=='"
    "|notEqual:'!='|gl_Position:the semantic 'SV_Position'|gl_FragCoord:the semantic 'SV_Position'"
    "|gl_FragColor:the semantic 'SV_Target'|gl_FragDepth:the semantic 'SV_Depth'"
    "|gl_FrontFacing:the semantic 'SV_IsFrontFace'|gl_VertexID:the semantic 'SV_VertexID'"
    "|gl_VertexIndex:the semantic 'SV_VertexID'|gl_InstanceID:the semantic 'SV_InstanceID'"
    "|gl_InstanceIndex:the semantic 'SV_InstanceID'|gl_WorkGroupID:the semantic 'SV_GroupID'"
    "|gl_PrimitiveID:the semantic 'SV_PrimitiveID'"
    "|gl_GlobalInvocationID:the semantic 'SV_DispatchThreadID'"
    "|gl_LocalInvocationID:the semantic 'SV_GroupThreadID'"
    "|gl_LocalInvocationIndex:the semantic 'SV_GroupIndex'|";
/* clang-format on */

static bool is_dimension(char digit)
{
    return digit >= '2' && digit <= '4';
}

/* Returns NULL unless the name is one such as `vec3`, `uvec2`, `mat4` or `dmat4x3`. */
static const char *translate_numeric_type(Context *ctx, const char *name)
{
    static const char prefixes[] = "iubd";
    static const uint8_t scalars[] = {SCALAR_INT, SCALAR_UINT, SCALAR_BOOL, SCALAR_DOUBLE};
    const char *prefix = *name ? strchr(prefixes, *name) : NULL;
    const char *scalar = scalar_spelling(prefix ? scalars[prefix - prefixes] : SCALAR_FLOAT);
    name += prefix != NULL;
    bool is_vector = strncmp(name, "vec", 3) == 0;
    if ((!is_vector && strncmp(name, "mat", 3) != 0) || !is_dimension(name[3]))
        return NULL;
    if (!name[4])
        return text_printf(ctx, is_vector ? "%s%c" : "%s%cx%c", scalar, name[3], name[3]);
    /* GLSL gives the columns first. */
    if (!is_vector && name[4] == 'x' && is_dimension(name[5]) && !name[6])
        return text_printf(ctx, "%s%cx%c", scalar, name[5], name[3]);
    return NULL;
}

bool suggest_for_glsl_name(Context *ctx, Diag *diag, const AstName *name)
{
    if (!diag || name->qualifier)
        return false;
    const char *text = name->name->text;
    const char *type = translate_numeric_type(ctx, text);
    diag_suggest(ctx, diag, name->span, type);
    size_t length = strlen(text);
    for (const char *bar = glsl_names; !type && bar[1]; bar = strchr(bar + 1, '|')) {
        if (strncmp(bar + 1, text, length) != 0 || !strchr("=:", bar[1 + length]))
            continue;
        const char *rest = bar + length + 2;
        const char *answer = arena_copy_text(ctx, rest, strcspn(rest, "|"));
        if (rest[-1] == '=')
            diag_suggest(ctx, diag, name->span, answer);
        else
            diag->message = text_printf(ctx, "%s; in HLSL, use %s", diag->message, answer);
        return true;
    }
    return type != NULL;
}
