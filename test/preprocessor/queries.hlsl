// What a header may ask about the compiler and about its own place.
// args: -P
warnings: __has_warning("-Wconversion") __has_warning("-Wabsent"); // check: warnings: 1 0;
features: __has_feature(hlsl_vk_buffer_pointer) __has_builtin(__builtin_expect); // check: features: 1 0;
level: __INCLUDE_LEVEL__; // check: level: 0;
# 20 "folder\\made.hlsl"
file: __FILE__ __LINE__; // check: file: "folder\\made.hlsl" 20;
