// Plain -WX leaves alone a warning that DXC does not give. Its name, or -Wall, promotes it.
// args(plain): -T ps_6_0 -WX
// args(named): -T ps_6_0 -WX -Wignored-initializer
// args(all): -T ps_6_0 -WX -Wall
float Gain = 2;
// warning(plain): ignored
// error(named): ignored
// error(all): ignored
float main() : SV_Target { return Gain; }
