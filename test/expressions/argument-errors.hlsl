// An argument that does not fit says what would.
// args: -T lib_6_6
struct Base { int weight; };
struct Derived : Base {};
Texture2D Image;
RWByteAddressBuffer Bytes;
void halve(out float2 result) { result = 0; }

void use(Derived derived, vk::BufferPointer<int> pointer, float4 wide)
{
    Bytes.Store(0, Image);   // error: data without resources
    printf("%d", derived);   // error: a scalar, vector, matrix or string
    Texture2D all = ResourceDescriptorHeap; // error: cannot convert a whole descriptor heap
    pointer + 0.5;           // error: a pointer moves by an integer count
    float(wide);             // error: too many elements for 'float'
    derived.wieght;          // error: no member named 'wieght' // fix: wieght -> weight
    vk::reinterpret_pointer_cast<int, int>(pointer); // error: expected an alignment, but found a type
}
