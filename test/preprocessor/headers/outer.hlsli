#include "inner/nested.hlsli"
