// The module knows an entry point by its stage and its name, without namespaces.
// args: -T lib_6_6 -fspv-target-env=vulkan1.2
namespace near { [shader("raygeneration")] void cast() {} }
namespace far { [shader("raygeneration")] void cast() {} } // error: already has an entry point named 'cast'
