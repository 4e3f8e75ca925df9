// Writes an indirect draw for each object whose bounding sphere meets the view frustum.
struct Object {
    float4 sphere;
    uint firstIndex, indexCount;
    int vertexOffset;
    uint flags;
};

struct Draw {
    uint indexCount, instanceCount, firstIndex;
    int vertexOffset;
    uint firstInstance;
};

cbuffer View : register(b0) {
    float4 planes[6];
    uint objectCount;
};

StructuredBuffer<Object> objects : register(t1);
RWStructuredBuffer<Draw> draws : register(u2);
RWStructuredBuffer<uint> drawCount : register(u3);

bool isVisible(float4 sphere)
{
    for (int i = 0; i < 6; i++) {
        if (dot(planes[i], float4(sphere.xyz, 1)) < -sphere.w)
            return false;
    }
    return true;
}

[numthreads(64, 1, 1)]
void main(uint3 id : SV_DispatchThreadID)
{
    if (id.x >= objectCount)
        return;
    Object object = objects[id.x];
    if (!isVisible(object.sphere))
        return;

    uint slot;
    InterlockedAdd(drawCount[0], 1, slot);
    Draw draw = {object.indexCount, 1, object.firstIndex, object.vertexOffset, id.x};
    draws[slot] = draw;
}
