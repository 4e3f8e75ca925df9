// vk::builtin names what has no semantic.
// args: -T vs_6_0
// check: BuiltIn PointSize
// check: BuiltIn BaseVertex
// check: BuiltIn DrawIndex
// check: BuiltIn DeviceIndex
// check: OpCapability DrawParameters
// check: OpCapability DeviceGroup
// check-not: Location
[[vk::builtin("PointSize")]] float main([[vk::builtin("BaseVertex")]] uint base : A,
                                        [[vk::builtin("DrawIndex")]] uint draw : B,
                                        [[vk::builtin("DeviceIndex")]] uint device : C) : PSIZE
{
    return base + draw + device;
}
