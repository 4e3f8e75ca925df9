// Long vectors stay out of uniforms, images and a shader's inputs and outputs, and have no swizzles.
// args: -T ps_6_9
typedef vector<float, 5> float5;
struct Holder { float5 values[2]; };
vector<float, 1025> TooLong;   // error: must be from 1 to 1024, found 1025
float5 Global;                 // error: a uniform can hold no vector of more than four components
cbuffer Block { Holder held; } // error: a uniform can hold no vector
[[vk::push_constant]] Holder Pushed; // error: a uniform can hold no vector
ConstantBuffer<Holder> Constants;    // error: must hold no vector of more than four components
Texture2D<float5> Image;       // error: must fit in four 32-bit components
RaytracingAccelerationStructure Scene;

void patch(InputPatch<Holder, 3> points) {} // error: must hold no vector

void misuse(float5 v, Holder holder)
{
    v.x = 1;                    // error: a long vector has no swizzles
    v[5] = 1;                   // error: index 5 is out of bounds for 'vector<float, 5>'
    v = float4(1, 2, 3, 4);     // error: which has more components
    v = float5(1, 2, 3, 4);     // error: too few elements
    length(v);                  // error: 'length' takes no vector of more than four components
    cross(v, v);                // error: takes no vector of more than four
    mul(2, v);                  // error: but argument 2 is 'vector<float, 5>'
    NonUniformResourceIndex(v); // error: takes no vector of more than four
    printf("%f", v);            // error: takes no vector of more than four
    CallShader(0, holder);      // error: takes no vector of more than four
}

void main() {}
