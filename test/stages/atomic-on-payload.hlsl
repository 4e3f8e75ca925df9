// A ray's payload belongs to one invocation, and Vulkan has no atomics on it.
// args: -T lib_6_3 -fspv-target-env=vulkan1.2
struct Payload { uint hits; };

[shader("miss")]
void miss(inout Payload payload)
{
    InterlockedAdd(payload.hits, 1); // error: must be groupshared, in a writable buffer
}
