// The forms of `register` and `packoffset`.
// args: -T lib_6_6
Texture2D a : register(u0);                // error: expected a 't' register here
Texture2D b : register(x0);                // error: expected a register such as
Texture2D c : register(t0, spaceX);        // error: space
Texture2D d : register(t1) : register(t2); // error: conflicting registers: t1 and t2
float e : packoffset(c0);                  // error: only be used inside a cbuffer
cbuffer Block : register(t0) {             // error: expected a 'b' register here
    float3 f : packoffset(c0.z);           // error: 'float3' cannot start at component 'z'
    float g : packoffset(c1.q);            // error: expected one of the components
}
