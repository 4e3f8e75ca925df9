// Each kind of type and of global is described.
// args: -O0 -fspv-debug=vulkan -T ps_6_6 -enable-16bit-types
enum Mode { OFF, ON };
struct Base { int2x2 cells; };
struct Packed : Base {
    uint red : 8;
    uint green : 8;
    half3x4 transform[2];
    Mode mode;
};

cbuffer Camera {
    float far : packoffset(c1);
    float near : packoffset(c0);
};
Texture2D<float4> Images[];
namespace stats { static bool is_seen; }

float4 main(uint index : INDEX) : SV_Target
{
    Packed packed = (Packed)index;
    Texture2D<float4> image = Images[index];
    stats::is_seen = true;
    return image[uint2(packed.red, 0)] * (far - near);
}

// check: OpExtension "SPV_KHR_non_semantic_info"
// check: OpString "Base"
// check: OpString "red|green"
// check: OpString "Mode"
// check: OpString "@Texture2D<float4>"
// check: OpString "stats::is_seen"
// check: OpString "far"
// check-next: OpString "near"
// check: %uint_128 %uint_32 ... DebugTypeMember
// check: %uint_3 %true ; DebugTypeMatrix
// check: %Camera ... DebugGlobalVariable
// check: %Images ... DebugGlobalVariable
// check: %packed ... DebugDeclare
