// An export can give back resources through parameters, and reads them all before it writes one.
// args: -T lib_6_6 -fspv-target-env=universal1.5
// args: -T lib_6_6 -fspv-target-env=universal1.5 -O0
// check: OpLoad
// check-next: OpLoad
// check-next: OpStore
// check-next: OpStore
// check-next: OpFunctionEnd
// check-next: OpFunctionEnd
// check-count: 3 OpStore
Texture2D Fallback;

export void swap(inout Texture2D a, inout Texture2D b)
{
    Texture2D first = a;
    a = b;
    b = first;
}

export void find(out Texture2D image) { image = Fallback; }
