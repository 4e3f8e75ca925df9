// A resource takes exactly the subscript of its shape.
Texture2D Image;
TextureCube Sky;
ByteAddressBuffer Bytes;
RWTexture2D<float> Target;

[numthreads(1, 1, 1)]
void main(uint3 id : SV_DispatchThreadID)
{
    Image[id];                   // error: is indexed by a 'uint2', but found 'uint3'
    Image[0];                    // error: is indexed by a 'uint2'
    Sky[id];                     // error: cannot be indexed
    Bytes[0];                    // error: 'ByteAddressBuffer' cannot be indexed
    Target.mips[0][id.xy];       // error: no member named 'mips'
    Image.Lod(id);               // error: did you mean 'Load'?
    ResourceDescriptorHeap[0].x; // error: has no type of its own
}
