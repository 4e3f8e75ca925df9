/* Prints a line for each pixel of a PNG file: x, y, red, green, blue and alpha. */
#include <png.h>
#include <stdio.h>
#include <stdlib.h>

int main(int argc, char **argv)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (argc != 2 || !png_image_begin_read_from_file(&image, argv[1]))
        return EXIT_FAILURE;
    image.format = PNG_FORMAT_RGBA;
    unsigned char(*pixels)[4] = calloc((size_t)image.width * image.height, sizeof *pixels);
    int is_read = pixels && png_image_finish_read(&image, NULL, pixels, 0, NULL);
    for (unsigned i = 0; is_read && i < image.width * image.height; i++)
        printf("%u %u %d %d %d %d\n", i % image.width, i / image.width, pixels[i][0], pixels[i][1],
               pixels[i][2], pixels[i][3]);
    free(pixels);
    return is_read ? EXIT_SUCCESS : EXIT_FAILURE;
}
