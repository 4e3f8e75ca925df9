// Coverage after the depth test needs that test to come first.
// args: -T ps_6_0
[[vk::post_depth_coverage]]
float main(uint covered : SV_Coverage) : SV_Target { return covered; }
// check: PostDepthCoverage
// check: EarlyFragmentTests
