// Asking for helper lanes needs the extension for demoting only if `discard` demotes.
// args(kills): -T ps_6_6
// args(demotes): -T ps_6_6 -fspv-extension=SPV_EXT_demote_to_helper_invocation
// args(new): -T ps_6_6 -fspv-target-env=vulkan1.3
float main([[vk::builtin("HelperInvocation")]] bool helps : HELPS) : SV_Target
{
    return helps + 2 * IsHelperLane();
}
// check-not(kills): OpExtension
// check-count(kills): 1 BuiltIn HelperInvocation
// check-count(demotes): 2 OpIsHelperInvocationEXT
// check(new): OpDecorate ... Volatile
