// A ray-tracing subobject is a global declaration, and never a value.
// args: -T lib_6_6
GlobalRootSignature Root = {"UAV(u0)"};
GlobalRootSignature Roots[2];                 // error: only a global variable can have the type
StructuredBuffer<GlobalRootSignature> Stored; // error: only a global variable can have the type
ByteAddressBuffer Bytes;

export void use()
{
    Bytes.Load<GlobalRootSignature>(0); // error: only a global variable can have the type
    (GlobalRootSignature)0;             // error: only a global variable can have the type
}
