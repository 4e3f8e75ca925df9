// Only an array of resources can be a parameter without a length.
// args: -T lib_6_6
Texture2D<int> Images[4];
int texel(Texture2D<int> images[]) { return images[2][uint2(0, 0)]; }
int second(int list[]) { return list[1]; }       // error: a parameter of type 'int[]' is not supported
export int first(int list[]) { return list[0]; } // error: a parameter of type 'int[]' is not supported
int never_called(int list[]) { return list[0]; }

export int sum()
{
    int pair[2] = {1, 2};
    return texel(Images) + second(pair);
}
