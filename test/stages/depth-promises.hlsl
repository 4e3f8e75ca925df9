// A shader makes one promise about its depth.
// args: -T ps_6_0
[[vk::depth_unchanged]] // error: contradicts 'SV_DepthLessEqual'
float main() : SV_DepthLessEqual { return 0; }
