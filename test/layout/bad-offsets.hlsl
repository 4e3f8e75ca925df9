// Explicit offsets may not overlap.
cbuffer Packed {
    float4 whole : packoffset(c0); // note: the other member is placed here
    float inside : packoffset(c0.z); // error: at byte 8 overlaps the 'float4' at bytes 0 to 15
};
float4 table[2] : register(c0); // note: the other member
float4 second : register(c1); // error: at byte 16 overlaps

[numthreads(1, 1, 1)]
void main() {}
